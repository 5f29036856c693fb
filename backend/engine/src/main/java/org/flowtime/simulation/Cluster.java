package org.flowtime.simulation;

import java.util.Set;
import java.util.concurrent.Executor;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;

/** What all runs share that have the same instance and machines, and either all heed the widths or all ignore them. */
final class Cluster {
    final Baseline srpt;
    final Yardsticks exact;
    final Yardsticks fast;

    private final Options options;
    private final FastRuns fastRuns;

    Cluster(Instance instance, Options ofRun, SortedJobs sorted, Limits limits, Executor secondCore) {
        options = Options.DEFAULT.withMachines(ofRun.machines()).with(Options.WIDE, ofRun.isWide());
        srpt = new Baseline(instance, RunSpec.of(RunSpec.DEFAULT_BASELINE, options), sorted, limits, secondCore);
        boolean hasWidths = options.isWide() && instance.attribute(JobAttribute.WIDTH) != null;
        Instance pooled = hasWidths
                ? Instance.of(instance.releases(), instance.areas())
                        .with(JobAttribute.WEIGHT, instance.attribute(JobAttribute.WEIGHT))
                : instance;
        fastRuns = new FastRuns(instance, srpt, hasWidths ? sorted.withSizesOf(pooled) : sorted, limits);
        exact = new Yardsticks(pooled, options, new ExactRuns(instance, pooled, srpt, limits), fastRuns);
        fast = new Yardsticks(pooled, options, fastRuns, null);
    }

    boolean suits(Options ofRun) {
        return ofRun.machines() == options.machines() && ofRun.isWide() == options.isWide();
    }

    /** Why the weighted ratio may be wrong in a run with these yardsticks. */
    Set<Doubt> doubtsOf(Yardsticks yardsticks) {
        return yardsticks.hasWeights && yardsticks.weightedFlowTime.get().exact() == null ? fastRuns.doubts : Set.of();
    }
}
