/** Rows of cells, as every format hands them on. */
@NullMarked
package org.flowtime.trace.internal.row;

import org.jspecify.annotations.NullMarked;
