package org.flowtime.server.sweep;

import java.util.OptionalDouble;
import org.flowtime.queueing.Mg1Queue;
import org.flowtime.server.instance.Recipe;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The M/G/1 means for one recipe.
 *
 * @param queue as the policy's machine meets it: a machine s times as fast is one of speed 1 at 1/s of the load, on a
 *     clock that runs s times as fast
 * @param optimalMean the baseline's mean at speed 1
 */
record Theory(
        @Nullable Mg1Queue queue, double speed, @Nullable Double optimalMean) {
    static final Theory NONE = new Theory(null, 1, null);

    static Theory of(@Nullable Recipe recipe, RunSpec spec) {
        Workload workload = recipe == null ? null : recipe.toWorkload();
        if (workload == null || spec.machines() > 1 || !workload.arrivals().isPoisson() || workload.load() >= 1) {
            return NONE;
        }
        double speed = spec.options().speed().doubleValue();
        Mg1Queue optimal = new Mg1Queue(workload.sizes(), workload.load());
        return new Theory(
                speed == 1 ? optimal : new Mg1Queue(workload.sizes(), workload.load() / speed),
                speed,
                finite(spec.baseline().meanFlowTime(optimal, spec.baselineRun().options()), 1));
    }

    @Nullable
    Double meanFlowTime(Simulation run) {
        return queue == null || !run.hasTrueSignals()
                ? null
                : finite(run.policy().meanFlowTime(queue, run.options()), speed);
    }

    private static @Nullable Double finite(OptionalDouble mean, double speed) {
        return mean.isPresent() && Double.isFinite(mean.getAsDouble()) ? mean.getAsDouble() / speed : null;
    }
}
