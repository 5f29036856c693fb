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
import org.flowtime.queueing.Mg1Queue;

/** Round robin with a vanishing quantum. */
public final class ProcessorSharing extends Policy<JobView> {
    static final Reason REASON = new Reason("all-share", "All unfinished jobs are served at the same rate.");

    public ProcessorSharing() {
        super(
                "ps",
                "Shares the machine among all jobs: round robin with a vanishing quantum.",
                Knowledge.NOTHING,
                REASON);
    }

    @Override
    protected Scheduler<JobView> scheduler(Options options) {
        int machines = options.machines();
        return unfinished -> Decision.share(unfinished, REASON).onMachines(machines);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(timeline -> new ProcessorSharingKernel(timeline, options.machines()));
    }

    @Override
    public OptionalDouble meanFlowTime(Mg1Queue queue, Options options) {
        return OptionalDouble.of(queue.processorSharingMean());
    }

    @Override
    protected String insteadOnDispatcher() {
        return "Use rr, which shares a machine in turns of one quantum, or for wide jobs setf with a slice.";
    }

    @Override
    protected Set<Feature> ownFeatures() {
        return Set.of(Feature.QUEUEING_THEORY, Feature.SEVERAL_MACHINES);
    }
}
