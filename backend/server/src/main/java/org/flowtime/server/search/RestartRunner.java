package org.flowtime.server.search;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.queue.Unit;
import org.flowtime.server.queue.UnitTask;
import org.flowtime.server.queue.UnitWork;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Does one restart of a search, which is one unit. */
@Component
class RestartRunner implements UnitWork<SearchPlan, RestartResult> {
    private final Limits limits;

    RestartRunner(Limits limits) {
        this.limits = limits;
    }

    @Bean
    static Task<Void> searchUnit(SearchStore store, RestartRunner runner, Capacity capacity) {
        return UnitTask.of(store, runner, capacity);
    }

    /** A restart holds a few dozen jobs. */
    @Override
    public long bytesFor(SearchPlan plan) {
        return 0;
    }

    @Override
    public String describe(SearchPlan plan, int run) {
        return plan.describe(plan.targetOf(run));
    }

    @Override
    public boolean runAll(SearchPlan plan, Unit unit, List<RestartResult> results, BooleanSupplier stillWanted) {
        int target = plan.targetOf(unit.first());
        Limits untilUnwanted = limits.withLongWorkListener(jobs -> {
            if (!stillWanted.getAsBoolean()) {
                throw new CancellationException();
            }
        });
        try {
            int restart = unit.first() - plan.targets().get(target).firstRun();
            results.add(RestartResult.of(plan.searchFor(target).restart(restart, untilUnwanted)));
            return true;
        } catch (CancellationException unwanted) {
            return false;
        }
    }
}
