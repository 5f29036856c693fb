package org.flowtime.policy.internal.blind;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rule.LeastServed;
import org.flowtime.policy.internal.signals.AlphaKernel;
import org.flowtime.policy.internal.signals.ParallelAlphaPolicy;
import org.flowtime.queueing.Mg1Queue;

/** Shortest elapsed time first, also called LAS or FB. */
public final class Setf extends Policy<JobView> {
    private static final Reason REASON =
            new Reason("least-served", "These jobs have had the least service, so they share the machine.");

    public Setf() {
        super(
                "setf",
                "Shares the machine among the jobs with the least service. Also called LAS or FB.",
                Knowledge.NOTHING,
                REASON);
    }

    @Override
    protected Scheduler<JobView> scheduler(Options options) {
        return unfinished -> LeastServed.among(unfinished).share(REASON);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(timeline -> AlphaKernel.of(timeline, Rational.ONE, REASON));
    }

    @Override
    protected Policy<?> asFormula(String formula) {
        return new ParallelAlphaPolicy<>(this, formula);
    }

    @Override
    public OptionalDouble meanFlowTime(Mg1Queue queue, Options options) {
        return queue.alphaRuleMean(1);
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(age)");
    }
}
