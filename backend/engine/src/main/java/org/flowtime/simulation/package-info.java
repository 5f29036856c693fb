/** Running a policy beside the optimum, in either arithmetic. Start at {@link org.flowtime.simulation.Simulator}. */
@NullMarked
package org.flowtime.simulation;

import org.jspecify.annotations.NullMarked;
