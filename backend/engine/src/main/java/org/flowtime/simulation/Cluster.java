package org.flowtime.simulation;

import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;

/** What all runs on one instance and one number of machines share. */
final class Cluster {
    final int machines;
    final Baseline srpt;
    final Yardsticks exact;
    final Yardsticks fast;
    private final FastRuns fastRuns;

    Cluster(Instance instance, int machines, Supplier<Timeline> timeline, Limits limits, Executor secondCore) {
        this.machines = machines;
        RunSpec spec = RunSpec.of(RunSpec.DEFAULT_BASELINE, Options.DEFAULT.withMachines(machines));
        srpt = new Baseline(instance, spec, timeline, limits, secondCore);
        fastRuns = new FastRuns(instance, srpt, timeline);
        exact = new Yardsticks(instance, machines, new ExactRuns(instance, srpt, limits), fastRuns);
        fast = new Yardsticks(instance, machines, fastRuns, null);
    }

    /** Why the weighted ratio may be wrong in a run with these yardsticks. */
    Set<Doubt> doubtsOf(Yardsticks yardsticks) {
        return yardsticks.hasWeights && yardsticks.weightedFlowTime.get().exact() == null ? fastRuns.doubts : Set.of();
    }
}
