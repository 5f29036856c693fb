package org.flowtime.policy.internal.predicted;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.flowtime.policy.internal.rule.Least;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is kept only so that old requests give the same results. It is not the published ZigZag: with true
 * predictions, the jobs (0, 4m), (1, m) and m unit jobs at the times 2 … m + 1 cost it (m + 7)/9 times the optimum. A job's
 * class is ⌊log₂ prediction⌋.
 */
public final class Zigzag extends Policy<PredictedJob> {
    static final Reason REASON = new Reason("lowest-marked", "Of the marked jobs, this one has the lowest class.");

    enum Mark {
        ZIG,
        ZAG,
        ZIGZAG;

        /** The mark for a job that preempts one with this mark. */
        Mark ofPreemptor() {
            return this == ZIG ? ZAG : ZIG;
        }
    }

    public Zigzag() {
        super(
                "zigzag",
                "Deprecated: use balance. Runs the marked job of the lowest predicted size class, and marks a smaller job only at every other chance.",
                Knowledge.PREDICTIONS,
                REASON);
    }

    @Override
    protected Scheduler<PredictedJob> scheduler(Options options) {
        return new Rule();
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(ZigzagKernel::new);
    }

    @Override
    public Optional<String> deprecation() {
        return Optional.of(
                "zigzag is deprecated. It is not the published rule of that name, and its ratio is unbounded even with true predictions. Use balance.");
    }

    private static final class Entry {
        final PredictedJob job;
        final int sizeClass;

        @Nullable
        Mark mark;

        Entry(PredictedJob job) {
            this.job = job;
            this.sizeClass = job.prediction().floorLog2();
        }
    }

    private static final class Rule implements Scheduler<PredictedJob> {
        private final Map<PredictedJob, Entry> entries = new HashMap<>();

        @Override
        public Decision decide(List<PredictedJob> unfinished) {
            List<Entry> marked = new ArrayList<>();
            List<Entry> unmarked = new ArrayList<>();
            for (PredictedJob job : unfinished) {
                Entry entry = entries.computeIfAbsent(job, Entry::new);
                (entry.mark == null ? unmarked : marked).add(entry);
            }
            marked.sort(Comparator.comparingInt(entry -> entry.sizeClass));
            return !unmarked.isEmpty() && markOne(marked, unmarked)
                    ? decide(unfinished)
                    : Decision.run(marked.get(0).job, REASON);
        }

        /** Changes one mark, if the rule calls for it. */
        private static boolean markOne(List<Entry> marked, List<Entry> unmarked) {
            Entry candidate = Least.by(unmarked, entry -> entry.sizeClass);
            if (marked.isEmpty()) {
                candidate.mark = Mark.ZIG;
                return true;
            }
            Entry lowest = marked.get(0);
            if (lowest.mark == Mark.ZAG) {
                int above = marked.get(1).sizeClass;
                boolean anyBetween = unmarked.stream()
                        .anyMatch(entry -> lowest.sizeClass <= entry.sizeClass && entry.sizeClass <= above);
                lowest.mark = anyBetween ? Mark.ZIGZAG : Mark.ZAG;
                return anyBetween;
            }
            candidate.mark = candidate.sizeClass < lowest.sizeClass
                    ? requireNonNull(lowest.mark).ofPreemptor()
                    : null;
            return candidate.mark != null;
        }
    }
}
