package org.flowtime.simulation;

import org.flowtime.model.Figure;
import org.flowtime.model.Statistics;

/** What can be read off a finished run and its baseline. Each is worked out when it is asked for. */
interface Readings {
    Figure totalFlowTime();

    Figure baselineFlowTime();

    Figure peakBacklogRatio();

    Statistics flowTimes();

    Statistics slowdowns();
}
