package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.List;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.queue.QueueUnit;
import org.flowtime.server.queue.UnitStore;
import org.flowtime.server.queue.UnitTask;
import org.flowtime.server.store.Database;
import org.flowtime.sweep.RunResult;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The stored sweeps, and the doing of their units. */
@Component
class Sweeps extends UnitStore<StoredSweep, RunResult> {
    private final Instances instances;

    Sweeps(Database database, Instances instances) {
        super(database, "sweep", SweepFormats.SWEEP, SweepFormats.RESULTS, RunResult[]::new);
        this.instances = instances;
    }

    @Bean
    static Task<Void> sweepUnit(Sweeps sweeps, Capacity capacity) {
        return UnitTask.of(sweeps, capacity);
    }

    @Override
    protected long bytesFor(StoredSweep sweep) {
        return (long) sweep.jobCount() * Capacity.BYTES_PER_JOB;
    }

    @Override
    protected String describe(StoredSweep sweep, int run) {
        return sweep.plan().point(run).toString();
    }

    @Override
    protected void runAll(StoredSweep sweep, QueueUnit unit, List<RunResult> results) {
        Recipe recipe = sweep.workload();
        InstanceReply instance = recipe == null ? instances.get(requireNonNull(sweep.instanceId())) : null;
        // Drawn jobs are worth caching only where other units need them too.
        boolean shared = unit.end() - unit.first() < sweep.plan().pointsAtEachLoad();
        sweep.plan(
                        instance == null ? null : instance.workload(),
                        sample -> instance == null
                                ? instances.simulator(requireNonNull(recipe), sample, shared)
                                : instances.simulator(instance, sample))
                .run(unit.first(), unit.end(), results::add);
    }
}
