/** From rows to jobs, and to an account of the rows left out. */
@NullMarked
package org.flowtime.trace.internal.job;

import org.jspecify.annotations.NullMarked;
