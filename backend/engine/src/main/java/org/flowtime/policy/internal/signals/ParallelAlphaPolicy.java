package org.flowtime.policy.internal.signals;

import java.util.Optional;
import java.util.function.Function;
import org.flowtime.exact.JobView;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.RankPolicy;
import org.flowtime.policy.internal.rank.formula.Formula;

/** The paper's rule on several machines. It runs as its formula does, but drawn jobs have a {@link ParallelAlphaKernel}. */
public final class ParallelAlphaPolicy<J extends JobView> extends RankPolicy<J> {
    /** {@code rule} is the paper's rule, or SETF, which listens for no signals and is that rule at α = 1. */
    public ParallelAlphaPolicy(Policy<J> rule, String formula) {
        super(rule.name(), rule.summary(), rule.knowledge(), formula, Formula.parse(formula));
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        Rational alpha = knowsSignals() ? options.alpha() : Rational.ONE;
        int machines = options.machines();
        boolean hasFiniteSlope = Double.isFinite(1 / alpha.doubleValue());
        return super.kernel(options)
                .map(ofFormula -> timeline -> hasFiniteSlope && timeline.isPlainSample()
                        ? new ParallelAlphaKernel(timeline, alpha, machines)
                        : ofFormula.apply(timeline));
    }
}
