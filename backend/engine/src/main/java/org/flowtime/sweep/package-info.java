/** Sweeps: many runs on common jobs, gathered into points with confidence intervals. Start with {@link org.flowtime.sweep.Sweep}. */
@NullMarked
package org.flowtime.sweep;

import org.jspecify.annotations.NullMarked;
