package org.flowtime.policy.internal.blind;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.queueing.Mg1Queue;

/** First come, first served. */
public final class Fcfs extends Policy<JobView> {
    static final Reason REASON = new Reason("earliest", "No waiting job is earlier.");

    public Fcfs() {
        super("fcfs", "Runs the earliest job to completion.", Knowledge.NOTHING, REASON);
    }

    @Override
    protected Scheduler<JobView> scheduler(Options options) {
        int machines = options.machines();
        return unfinished -> Decision.share(unfinished.subList(0, Math.min(machines, unfinished.size())), REASON)
                .onMachines(machines);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        int machines = options.machines();
        if (machines == 1) {
            return Optional.of(FcfsKernel::new);
        }
        return Optional.of(timeline -> timeline.isPlainSample()
                ? new DrawnFcfsKernel(timeline, machines)
                : new ParallelFcfsKernel(timeline, machines));
    }

    @Override
    public OptionalDouble meanFlowTime(Mg1Queue queue, Options options) {
        return OptionalDouble.of(queue.firstComeMean());
    }

    @Override
    protected Set<Feature> ownFeatures() {
        return Set.of(Feature.SEVERAL_MACHINES);
    }

    @Override
    protected Optional<Formula> dispatcherFormula() {
        return Optional.of(Formula.parse("queue(0)"));
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(0)");
    }
}
