package org.flowtime.simulation;

import java.util.OptionalLong;
import org.flowtime.model.Figure;

/** The totals of one policy's run, in either arithmetic. */
interface Outcome {
    Figure totalFlowTime();

    /** The time from the first release to the last completion. */
    Figure makespan();

    /** Only the dispatcher counts them. */
    default OptionalLong preemptions() {
        return OptionalLong.empty();
    }

    /** A job without a weight counts once. */
    Figure weightedFlowTime();
}
