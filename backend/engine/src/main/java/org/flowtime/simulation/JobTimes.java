package org.flowtime.simulation;

import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Window;
import org.flowtime.simulation.internal.PieceJoiner;

/** A finished fast run, job by job, whether a fluid kernel or the dispatcher made it. Jobs are numbered from earlier to later. */
interface JobTimes extends Outcome {
    /** Runs the policy, and keeps at least this much of each job. */
    static JobTimes of(
            Instance hinted, RunSpec spec, Supplier<Timeline> timeline, Limits limits, DispatchKernel.Detail detail) {
        if (spec.usesDispatcher()) {
            return DispatchOutcome.of(hinted, spec, limits, detail);
        }
        Timeline jobs = timeline.get();
        FastOutcome outcome = detail == DispatchKernel.Detail.SIGNALS
                ? new FastOutcome(
                        FastRun.forJobs(
                                FastOutcome.kernel(jobs, hinted, spec),
                                spec.policy().knowsSignals()),
                        jobs)
                : FastOutcome.watched(jobs, hinted, spec);
        return new Fluid(outcome, () -> FastOutcome.kernel(jobs, hinted, spec));
    }

    double flowTime(int job);

    double waitingTime(int job);

    double startDelay(int job);

    double signalDelay(int job);

    Set<Doubt> doubts();

    /** Runs again, and streams the maximal pieces in a window until the consumer answers false. */
    void schedule(Window window, Predicate<Piece> consumer);

    record Fluid(FastOutcome outcome, Supplier<Kernel> kernel) implements JobTimes {
        @Override
        public Figure totalFlowTime() {
            return outcome.totalFlowTime();
        }

        @Override
        public Figure makespan() {
            return outcome.makespan();
        }

        @Override
        public Figure weightedFlowTime() {
            return outcome.weightedFlowTime();
        }

        @Override
        public double flowTime(int job) {
            return outcome.run().flowTime(job);
        }

        @Override
        public double waitingTime(int job) {
            return outcome.run().waitingTime(job);
        }

        @Override
        public double startDelay(int job) {
            return outcome.run().startDelay(job);
        }

        @Override
        public double signalDelay(int job) {
            return outcome.run().signalDelay(job);
        }

        @Override
        public Set<Doubt> doubts() {
            return outcome.run().doubts();
        }

        @Override
        public void schedule(Window window, Predicate<Piece> consumer) {
            PieceJoiner.join(steps -> FastRun.trace(kernel.get(), window, steps), consumer);
        }
    }
}
