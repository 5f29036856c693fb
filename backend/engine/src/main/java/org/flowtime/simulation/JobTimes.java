package org.flowtime.simulation;

import java.util.Set;
import java.util.function.Predicate;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Window;

/** A finished fast run, job by job, whether a fluid kernel or the dispatcher made it. Jobs are numbered from earlier to later. */
interface JobTimes extends Outcome {
    /** Runs the policy, and keeps at least this much of each job. */
    static JobTimes of(Instance hinted, RunSpec spec, SortedJobs sorted, Limits limits, DispatchKernel.Detail detail) {
        if (spec.usesDispatcher()) {
            return DispatchOutcome.of(hinted, sorted.order(), spec, limits, detail);
        }
        return detail == DispatchKernel.Detail.SIGNALS
                ? FastOutcome.forJobs(sorted.timeline(), hinted, spec)
                : FastOutcome.watched(sorted.timeline(), hinted, spec);
    }

    double flowTime(int job);

    double waitingTime(int job);

    double startDelay(int job);

    double signalDelay(int job);

    Set<Doubt> doubts();

    /** Runs again, and streams the maximal pieces in a window until the consumer answers false. */
    void schedule(Window window, Predicate<Piece> consumer);
}
