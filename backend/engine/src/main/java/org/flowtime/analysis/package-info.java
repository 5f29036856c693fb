/**
 * The borrow-graph analysis of the paper's §3, built and checked on a run. Start at {@link org.flowtime.analysis.Analyser}.
 *
 * <p>The paper leaves some boundary cases open, which are settled as follows.
 *
 * <ul>
 *   <li>The state at t includes that instant's completions and releases.
 *   <li>A job at exactly y = αp belongs to N(t), although the scheduler already acts on its signal. Otherwise Lemma D.5
 *       fails, for instance on the jobs (9, 4), (12, 4), (10, 2) with α = ½ at t = 15.
 *   <li>An edge needs a positive length of time.
 *   <li>1/(1−α) is rounded up where the paper takes it to be whole.
 *   <li>A path includes its ends, so a target can be its own bottleneck.
 *   <li>β is one path decomposition of one maximum flow. Others may exist.
 *   <li>Lemma 3.28 is checked on the largest flow that the segment could send, and not only on β.
 * </ul>
 */
@NullMarked
package org.flowtime.analysis;

import org.jspecify.annotations.NullMarked;
