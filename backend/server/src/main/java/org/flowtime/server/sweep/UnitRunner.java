package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.List;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.queue.Unit;
import org.flowtime.server.queue.UnitTask;
import org.flowtime.server.queue.UnitWork;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Does the runs in one unit of a sweep. */
@Component
class UnitRunner implements UnitWork<SweepPlan, RunResult> {
    private final Instances instances;
    private final Limits limits;

    UnitRunner(Instances instances, Limits limits) {
        this.instances = instances;
        this.limits = limits;
    }

    @Bean
    static Task<Void> sweepUnit(SweepStore store, UnitRunner runner, Capacity capacity) {
        return UnitTask.of(store, runner, capacity);
    }

    @Override
    public long bytesFor(SweepPlan plan) {
        return (long) plan.jobCount() * Capacity.BYTES_PER_JOB;
    }

    @Override
    public String describe(SweepPlan plan, int run) {
        RunSpec spec = plan.specOf(run);
        return spec.policy()
                + (spec.dependsOn(Options.ALPHA) ? " at alpha " + spec.options().alpha() : "");
    }

    @Override
    public void runAll(SweepPlan plan, Unit unit, List<RunResult> results) {
        int together = plan.seriesCount();
        Simulator simulator = null;
        Theory theory = Theory.NONE;
        for (int run = unit.first(); run < unit.end(); run++) {
            Cancellation.check();
            RunSpec spec = plan.specOf(run);
            if (simulator == null || run % together == 0) {
                simulator = simulator(plan, run, unit.end() - unit.first() < together);
                theory = Theory.of(run < plan.pointCount() ? plan.recipeOf(run) : null, spec);
            }
            results.add(RunResult.of(simulator.run(spec), theory));
        }
    }

    /** Jobs that other units need too are shared through the cache, and with them their optimum. */
    private Simulator simulator(SweepPlan plan, int run, boolean shared) {
        Recipe recipe = plan.recipeOf(run);
        if (recipe == null) {
            return instances.simulator(instances.get(requireNonNull(plan.instanceId())), plan.loadOf(run));
        }
        return shared
                ? instances.simulator(recipe)
                : new Simulator(recipe.toWorkload().generate(), limits, Runnable::run);
    }
}
