/** The method behind a search. Nothing here is promised to stay. */
@NullMarked
package org.flowtime.search.internal;

import org.jspecify.annotations.NullMarked;
