/** Looks for the instance on which a policy does worst. */
@NullMarked
package org.flowtime.search;

import org.jspecify.annotations.NullMarked;
