package org.flowtime.simulation;

import org.flowtime.model.Figure;
import org.flowtime.model.Rational;

/** What can be read off a finished run and its baseline. Each is worked out when it is asked for. */
interface Readings {
    Outcome outcome();

    Figure baselineFlowTime();

    Figure peakBacklogRatio();

    JobValues flowTimes();

    JobValues slowdowns();

    JobValues waitingTimes();

    JobValues startDelays();

    Yardsticks yardsticks();

    /** Of the policy's machines. */
    Rational speed();
}
