/**
 * Running kernels in double arithmetic on primitive arrays.
 *
 * <p>A run warns of rounding where {@link org.flowtime.fast.CloseCalls} sees a near tie. These near ties get no warning:
 *
 * <ul>
 *   <li>Those in input on a coarse grid, such as whole seconds with up to 10¹⁰ of them in a busy period. Distinct events lie
 *       far apart there, so these are true ties.
 *   <li>Equal ranks, and times that agree to their last digits, in such a log that has been rescaled by no simple fraction.
 *       They are taken for true ties, since anything else would be a rare chance.
 *   <li>Those in generated workloads, whose numbers are random to the last bit, so that either outcome is a fair sample.
 *       Empirical sizes are still watched, and so is a formula that adds numbers more than 10¹⁰ times apart or,
 *       on several machines, rises too steeply for the clock.
 *   <li>Those among SRPT's own jobs on one machine, whose order does not change its total.
 * </ul>
 *
 * <p>The warning can be a false alarm:
 *
 * <ul>
 *   <li>On several machines, for a rescaled log with a very fine clock, such as 10⁻⁷ s.
 *   <li>Under round robin, with a quantum that is tiny beside the log's span.
 *   <li>Under a formula that makes its own ties, as {@code rank(age / size)} does by ending all jobs at rank 1, if the numbers
 *       that it multiplies or divides have more than 13 digits together.
 * </ul>
 */
@NullMarked
package org.flowtime.fast;

import org.jspecify.annotations.NullMarked;
