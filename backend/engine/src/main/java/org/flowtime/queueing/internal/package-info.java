/** Numerical helpers of the theory, and whether a sample is large enough for its means and intervals. */
@NullMarked
package org.flowtime.queueing.internal;

import org.jspecify.annotations.NullMarked;
