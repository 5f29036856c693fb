package org.flowtime.policy.internal.sized;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.exact.SizedJob;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rule.Least;
import org.flowtime.queueing.Mg1Queue;

/** Shortest remaining processing time first, which has the least total flow time on one machine (Schrage, 1968). */
public final class Srpt extends Policy<SizedJob> {
    static final Reason REASON = new Reason("least-remaining", "No waiting job has less work left.");

    public Srpt() {
        super(
                "srpt",
                "Runs the job with the least work left. On one machine this is the optimum.",
                Knowledge.SIZES,
                REASON);
    }

    @Override
    protected Scheduler<SizedJob> scheduler(Options options) {
        int machines = options.machines();
        return unfinished -> machines == 1
                ? Decision.run(Least.by(unfinished, SizedJob::remaining), REASON)
                : Decision.share(Least.several(unfinished, machines, SizedJob::remaining), REASON)
                        .onMachines(machines);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        int machines = options.machines();
        return Optional.of(machines == 1 ? SrptKernel::new : timeline -> new ParallelSrptKernel(timeline, machines));
    }

    @Override
    public Optional<Rational> guarantee(Options options) {
        return Optional.of(Rational.ONE);
    }

    @Override
    public OptionalDouble meanFlowTime(Mg1Queue queue, Options options) {
        return queue.alphaRuleMean(0);
    }

    @Override
    protected Set<Feature> ownFeatures() {
        return Set.of(Feature.SEVERAL_MACHINES);
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(remaining)");
    }
}
