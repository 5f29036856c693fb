package org.flowtime.simulation;

import org.flowtime.model.Figure;

/** The totals of one policy's run, in either arithmetic. */
interface Outcome {
    Figure totalFlowTime();

    /** The time from the first release to the last completion. */
    Figure makespan();

    /** A job without a weight counts once. */
    Figure weightedFlowTime();
}
