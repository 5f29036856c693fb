/** Reading jobs from files, and writing tables that read back the same. Start at {@link org.flowtime.trace.Traces}. */
@NullMarked
package org.flowtime.trace;

import org.jspecify.annotations.NullMarked;
