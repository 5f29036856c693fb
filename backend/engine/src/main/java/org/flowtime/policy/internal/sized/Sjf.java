package org.flowtime.policy.internal.sized;

import java.util.Optional;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.exact.SizedJob;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rule.Least;

/** Shortest job first, without preemption. */
public final class Sjf extends Policy<SizedJob> {
    static final Reason REASON = new Reason(
            "smallest-at-start", "This job had the smallest size when the machine came free, and is never preempted.");

    public Sjf() {
        super("sjf", "Starts the job of the smallest size, and never preempts it.", Knowledge.SIZES, REASON);
    }

    @Override
    protected Scheduler<SizedJob> scheduler(Options options) {
        return unfinished -> Decision.run(
                unfinished.stream()
                        .filter(job -> job.served().signum() > 0)
                        .findFirst()
                        .orElseGet(() -> Least.by(unfinished, SizedJob::size)),
                REASON);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(SjfKernel::new);
    }

    @Override
    protected Optional<Formula> dispatcherFormula() {
        return Optional.of(Formula.parse("queue(size)"));
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(age == 0, size)");
    }
}
