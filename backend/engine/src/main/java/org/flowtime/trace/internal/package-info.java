/** How files are read. Nothing here or below is promised to stay. */
@NullMarked
package org.flowtime.trace.internal;

import org.jspecify.annotations.NullMarked;
