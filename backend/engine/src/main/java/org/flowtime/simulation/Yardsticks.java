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
    /** The runs that the figures come from, in one arithmetic. */
    interface Runs {
        Figure totalFlowTime(RunSpec spec);

        Figure leastMakespan(int machines);

        Figure weightedFlowTime(RunSpec spec);

        /** The larger of Σ w·p and Σ w·(M + p/2 − r), where M is a job's mean time of service under {@code hdf} on one machine of this speed. */
        Figure serviceBound(int speed, boolean weighted);
    }

    final int machines;
    final boolean hasWeights;

    /** A total flow time that no schedule at speed 1 can beat. */
    final Supplier<Figure> lowerBound;

    final Supplier<Figure> optimalMakespan;

    /** That of {@code wsrpt}. */
    final Supplier<Figure> weightedFlowTime;

    final Supplier<Figure> weightedLowerBound;

    /** {@code fallback} stands in for a figure whose exact run would pass its limit. */
    Yardsticks(Instance instance, int machines, Runs runs, @Nullable Runs fallback) {
        this.machines = machines;
        this.hasWeights = instance.attribute(JobAttribute.WEIGHT) != null;
        Options options = Options.DEFAULT.withMachines(machines);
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
