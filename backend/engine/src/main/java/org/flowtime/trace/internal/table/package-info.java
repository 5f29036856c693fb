/** Tables as people save them: where they start, and what separates their cells. */
@NullMarked
package org.flowtime.trace.internal.table;

import org.jspecify.annotations.NullMarked;
