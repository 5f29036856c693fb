package org.flowtime.policy.internal.predicted;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.PredictedJob;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;

/**
 * The rule of Gupta, Kumar, Panigrahi and Wang, "An Optimal Online Algorithm for Robust Flow Time Scheduling" (SODA 2026),
 * §4.1. It starts a job of a lower class only while enough jobs are unstarted, so that few are ever left half done. A
 * job's class is ⌊log₂ prediction⌋.
 */
public final class Balance extends Policy<PredictedJob> {
    static final Reason REASON =
            new Reason("last-started", "Of the started jobs, this one was started last, and has the lowest class.");

    public Balance() {
        super(
                "balance",
                "Runs the job started last, and starts one of a lower predicted size class only while a quarter of all jobs are unstarted.",
                Knowledge.PREDICTIONS,
                REASON);
    }

    static boolean enoughAreUnstarted(int unstarted, int started) {
        return 4L * unstarted >= unstarted + started;
    }

    @Override
    protected Scheduler<PredictedJob> scheduler(Options options) {
        return new Rule();
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(BalanceKernel::new);
    }

    private record Entry(PredictedJob job, int sizeClass) {}

    private static final class Rule implements Scheduler<PredictedJob> {
        private final Queue<Entry> unstarted = new PriorityQueue<>(
                Comparator.comparingInt(Entry::sizeClass).thenComparingInt(entry -> entry.job.index()));
        private final Deque<Entry> started = new ArrayDeque<>();
        private int released;

        @Override
        public Decision decide(List<PredictedJob> unfinished) {
            int releasedBefore = released;
            for (PredictedJob job : unfinished) {
                if (job.index() >= releasedBefore) {
                    unstarted.add(new Entry(job, job.prediction().floorLog2()));
                    released++;
                }
            }
            boolean topCompleted = unstarted.size() + started.size() > unfinished.size();
            if (topCompleted) {
                started.pop();
            }
            // A run that was only paused gives no second chance to start a job.
            if ((topCompleted || released > releasedBefore) && mayStart()) {
                started.push(unstarted.remove());
            }
            return Decision.run(started.element().job, REASON);
        }

        private boolean mayStart() {
            return started.isEmpty()
                    || (enoughAreUnstarted(unstarted.size(), started.size())
                            && unstarted.element().sizeClass < started.element().sizeClass);
        }
    }
}
