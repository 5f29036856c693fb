package org.flowtime.simulation;

import java.util.function.Function;
import java.util.function.Supplier;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.internal.Once;
import org.jspecify.annotations.Nullable;

/**
 * What any policy on the same jobs and machines is measured against, besides its baseline. Each figure is worked out when it
 * is first needed, and kept.
 */
final class Yardsticks {
    /** The runs that the figures come from, in one arithmetic. On the one fast machine, a wide job's size is width times size. */
    interface Runs {
        /** Of a run on the one fast machine. */
        Figure totalFlowTime(RunSpec spec);

        Figure leastMakespan(int machines);

        Figure weightedFlowTime(RunSpec spec);

        /** The larger of Σ w·p and Σ w·(M + p/2 − r), where M is a job's mean time of service under {@code hdf} on one machine of this speed. */
        Figure serviceBound(int speed, boolean weighted);
    }

    final int machines;
    final boolean hasWeights;

    /** No least makespan is known for wide jobs. */
    final boolean wide;

    /** The sum of the sizes, each times its width where widths count. */
    final Supplier<Rational> work;

    /** A total flow time that no schedule at speed 1 can beat. */
    final Supplier<Figure> lowerBound;

    final Supplier<Figure> optimalMakespan;

    /** That of {@code wsrpt}. */
    final Supplier<Figure> weightedFlowTime;

    final Supplier<Figure> weightedLowerBound;

    /**
     * Works nothing out yet.
     *
     * @param pooled the jobs as the one fast machine sees them
     * @param fallback stands in for a figure whose exact run would pass its limit
     */
    Yardsticks(Instance pooled, Options options, Runs runs, @Nullable Runs fallback) {
        int machines = options.machines();
        this.machines = machines;
        this.wide = options.isWide();
        this.hasWeights = pooled.attribute(JobAttribute.WEIGHT) != null;
        this.work = new Once<>(pooled.sizes()::sum);
        RunSpec allInOne = RunSpec.of(Policies.SRPT, Options.DEFAULT.withSpeed(Rational.of(machines)));
        // On one machine SRPT is optimal.
        lowerBound = kept(
                runs,
                fallback,
                each -> machines == 1
                        ? each.totalFlowTime(allInOne)
                        : larger(each.serviceBound(machines, false), each.totalFlowTime(allInOne)));
        optimalMakespan = kept(runs, fallback, each -> each.leastMakespan(machines));
        weightedFlowTime =
                kept(runs, fallback, each -> each.weightedFlowTime(RunSpec.of(Policies.named("wsrpt"), options)));
        weightedLowerBound = kept(runs, fallback, each -> each.serviceBound(machines, true));
    }

    private static Supplier<Figure> kept(Runs runs, @Nullable Runs fallback, Function<Runs, Figure> read) {
        return new Once<>(() -> {
            try {
                return read.apply(runs);
            } catch (LimitExceededException tooMuchWork) {
                if (fallback == null) {
                    throw tooMuchWork;
                }
                return read.apply(fallback);
            }
        });
    }

    static Figure larger(Figure first, Figure second) {
        return first.exact() != null && second.exact() != null
                ? Figure.of(first.exact().max(second.exact()))
                : Figure.of(Math.max(first.value(), second.value()));
    }
}
