package org.flowtime.simulation;

import org.flowtime.model.Figure;
import org.flowtime.model.Statistics;

/**
 * How a policy did beside the optimum.
 *
 * @param peakBacklogRatio the largest |A(t)|/|O(t)|
 * @param slowdown of flow time over size
 */
public record Metrics(
        Figure totalFlowTime,
        Figure optimalFlowTime,
        Figure peakBacklogRatio,
        Statistics flowTime,
        Statistics slowdown) {
    /** The total flow time over the optimum's. */
    public Figure ratio() {
        return totalFlowTime.divide(optimalFlowTime);
    }
}
