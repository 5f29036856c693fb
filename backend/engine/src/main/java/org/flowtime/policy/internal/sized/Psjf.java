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
import org.flowtime.policy.internal.rule.Least;

/** Preemptive shortest job first. */
public final class Psjf extends Policy<SizedJob> {
    static final Reason REASON = new Reason("smallest", "This job has the smallest size.");

    public Psjf() {
        super("psjf", "Runs the job of the smallest size, preemptively.", Knowledge.SIZES, REASON);
    }

    @Override
    protected Scheduler<SizedJob> scheduler(Options options) {
        return unfinished -> Decision.run(Least.by(unfinished, SizedJob::size), REASON);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(PsjfKernel::new);
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(size)");
    }
}
