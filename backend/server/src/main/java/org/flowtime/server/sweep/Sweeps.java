package org.flowtime.server.sweep;

import java.util.Map;
import java.util.Optional;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.WorkQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Queues sweeps, and reports on them. */
@Service
class Sweeps {
    private final SweepPlanner planner;
    private final SweepStore store;
    private final Instances instances;
    private final WorkQueue queue;

    Sweeps(SweepPlanner planner, SweepStore store, Instances instances, WorkQueue queue) {
        this.planner = planner;
        this.store = store;
        this.instances = instances;
        this.queue = queue;
    }

    SweepReply create(SweepSetup setup, @Nullable String fingerprint) {
        Draft draft = setup.jobs().recipe() == null ? setup.jobs().draft(setup.name()) : null;
        SweepPlan plan = planner.plan(setup, draft);
        Runnable insert = () -> {
            if (draft != null) {
                instances.insert(draft);
            }
            store.plans.insert(plan.id(), fingerprint, plan, "instance", plan.instanceId());
        };
        long workPerRun = SweepUnits.workPerRun(plan);
        queue.submit(store, insert, SweepUnits.allOf(plan), unit -> workPerRun * (unit.end() - unit.first()));
        return SweepReply.of(plan, Progress.NEW, Map.of());
    }

    /** An earlier sweep of the same request, unless it was stopped. */
    Optional<SweepReply> findSame(@Nullable String fingerprint) {
        return store.findSame(fingerprint).map(this::report);
    }

    /** The status is read first, so a sweep that is called done has all its points. */
    SweepReply report(SweepPlan plan) {
        Progress progress = store.progress(plan.id());
        return SweepReply.of(plan, progress, store.results(plan.id()));
    }
}
