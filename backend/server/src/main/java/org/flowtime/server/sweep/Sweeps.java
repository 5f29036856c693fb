package org.flowtime.server.sweep;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.store.Database;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Queues sweeps, reports on them, and stops them. All that it knows is in the database, so any copy can answer. */
@Service
class Sweeps {
    private static final long POLL_MILLIS = 20;
    /** Half of Tomcat's threads. Past that, a request to wait is answered at once. */
    private static final int MOST_WAITING = 100;

    private final SweepPlanner planner;
    private final SweepStore store;
    private final Instances instances;
    private final Database database;
    private final Scheduler scheduler;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    Sweeps(SweepPlanner planner, SweepStore store, Instances instances, Database database, Scheduler scheduler) {
        this.planner = planner;
        this.store = store;
        this.instances = instances;
        this.database = database;
        this.scheduler = scheduler;
    }

    SweepReply create(SweepSetup setup, @Nullable String fingerprint) {
        Draft draft = setup.jobs().recipe() == null ? setup.jobs().draft(setup.name()) : null;
        SweepPlan plan = planner.plan(setup, draft);
        database.write(() -> {
            if (draft != null) {
                instances.insert(draft);
            }
            store.insert(plan, fingerprint);
            enqueue(plan);
        });
        scheduler.triggerCheckForDueExecutions();
        return SweepReply.of(plan, new SweepStore.Progress(SweepStore.QUEUED, 0, null), Map.of());
    }

    /** Units of one priority go by their time, so the times rise, and all lie in the past. */
    private void enqueue(SweepPlan plan) {
        Instant start = Instant.now().minusMillis(plan.runCount());
        List<SchedulableInstance<?>> units = new ArrayList<>();
        Unit.allOf(plan)
                .forEach(unit -> units.add(UnitTask.DESCRIPTOR
                        .instance(unit.name())
                        .priority(unit.priority(plan))
                        .scheduledTo(start.plusMillis(unit.first()))));
        scheduler.scheduleBatch(units);
    }

    /** An earlier sweep of the same request, unless it was stopped. */
    Optional<SweepReply> findSame(@Nullable String fingerprint) {
        return store.plans
                .findSame(fingerprint)
                .map(this::report)
                .filter(sweep ->
                        !List.of(SweepStore.FAILED, SweepStore.CANCELLED).contains(sweep.status()));
    }

    /** Answers when the sweep has ended, or after this long. */
    SweepReply get(String id, Duration wait) throws InterruptedException {
        SweepPlan plan = store.plans.get(id);
        long deadline = System.nanoTime() + wait.toNanos();
        if (waiting.tryAcquire()) {
            try {
                while (System.nanoTime() < deadline && store.progress(id).isActive()) {
                    Thread.sleep(POLL_MILLIS);
                }
            } finally {
                waiting.release();
            }
        }
        return report(plan);
    }

    /** The status is read first, so a sweep that is called done has all its points. */
    private SweepReply report(SweepPlan plan) {
        SweepStore.Progress progress = store.progress(plan.id());
        return SweepReply.of(plan, progress, store.results(plan.id()));
    }

    Page<SweepReply> page(Paging paging) {
        return store.plans.page(paging).map(plan -> SweepReply.of(plan, store.progress(plan.id()), null));
    }

    SweepReply cancel(String id) {
        SweepPlan plan = store.plans.get(id);
        database.write(() -> stop(id));
        return report(plan);
    }

    void delete(String id) {
        store.plans.delete(id, () -> stop(id));
    }

    /** Running units notice by themselves. Waiting ones would too, but one statement is cheaper than thousands of turns. */
    private void stop(String id) {
        store.stop(id, SweepStore.CANCELLED, null);
        database.sql("DELETE FROM scheduled_tasks WHERE task_name = ? AND task_instance LIKE ? AND picked = FALSE")
                .params(UnitTask.DESCRIPTOR.getTaskName(), id + ":%")
                .update();
    }
}
