package org.flowtime.server.search;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.List;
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

    /** A worker has a core of its own, and a restart needs next to no memory, so there is nothing to admit as it goes. */
    RestartRunner(Limits limits) {
        this.limits = limits.withLongWorkListener(jobs -> {});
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
    public void runAll(SearchPlan plan, Unit unit, List<RestartResult> results) {
        int target = plan.targetOf(unit.first());
        int restart = unit.first() - plan.targets().get(target).firstRun();
        results.add(RestartResult.of(plan.searchFor(target).restart(restart, limits)));
    }
}
