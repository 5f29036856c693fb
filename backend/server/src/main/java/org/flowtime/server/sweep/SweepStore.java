package org.flowtime.server.sweep;

import org.flowtime.server.queue.UnitStore;
import org.flowtime.server.store.Database;
import org.springframework.stereotype.Component;

/** Sweeps, their progress and their results. */
@Component
class SweepStore extends UnitStore<SweepPlan, RunResult> {
    SweepStore(Database database) {
        super(database, "sweep", SweepPlan.FORMAT, RunResult.FORMAT, RunResult[]::new);
    }
}
