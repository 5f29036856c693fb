package org.flowtime.fast;

import org.flowtime.model.Reason;

/** Is told of each step that a {@link Kernel} takes. Times are measured from the start of the busy period. */
interface StepListener {
    /** Whether the run is to go on with this job's release. */
    boolean goesOnTo(int job);

    void ran(int job, double start, double duration, Reason reason);

    void shared(double start, double duration, Reason reason);
}
