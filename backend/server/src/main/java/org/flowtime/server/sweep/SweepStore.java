package org.flowtime.server.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Documents;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sweeps, their progress and their results. Each change of progress locks its row, so no unit counts twice. */
@Component
class SweepStore {
    static final String QUEUED = "queued";
    static final String RUNNING = "running";
    static final String DONE = "done";
    static final String FAILED = "failed";
    static final String CANCELLED = "cancelled";

    private static final String SELECT_PROGRESS =
            "SELECT status, runs_done, error FROM sweep_progress WHERE sweep_id = ?";
    private static final String WHILE_ACTIVE = " WHERE sweep_id = ? AND (status = 'queued' OR status = 'running')";

    final Documents<SweepPlan> plans;
    private final Database database;

    /** {@code error} is why a sweep failed or, while it is queued, what it waits for. */
    record Progress(String status, int runsDone, @Nullable String error) {
        boolean isActive() {
            return status.equals(QUEUED) || status.equals(RUNNING);
        }
    }

    SweepStore(Database database) {
        this.database = database;
        this.plans = database.documents("sweep", "sweep", SweepPlan.FORMAT);
    }

    /** Within a {@link Database#write}. */
    void insert(SweepPlan plan, @Nullable String fingerprint) {
        plans.insert(plan.id(), fingerprint, plan, "instance_id", plan.instanceId());
        database.sql("INSERT INTO sweep_progress (sweep_id, status, runs_done) VALUES (?, ?, 0)")
                .params(plan.id(), QUEUED)
                .update();
    }

    /** A sweep that has been deleted counts as cancelled. */
    Progress progress(String id) {
        return progress(SELECT_PROGRESS, id);
    }

    private Progress progress(String query, String id) {
        return database.sql(query)
                .param(id)
                .query((row, number) -> new Progress(row.getString(1), row.getInt(2), row.getString(3)))
                .optional()
                .orElseGet(() -> new Progress(CANCELLED, 0, null));
    }

    void markWaiting(String id, String reason) {
        database.sql("UPDATE sweep_progress SET error = ? WHERE sweep_id = ? AND status = ?")
                .params(reason, id, QUEUED)
                .update();
    }

    void markRunning(String id) {
        database.sql("UPDATE sweep_progress SET status = ?, error = NULL WHERE sweep_id = ? AND status = ?")
                .params(RUNNING, id, QUEUED)
                .update();
    }

    /** Within a {@link Database#write}. A sweep that has ended stays as it is. */
    void stop(String id, String status, @Nullable String error) {
        database.sql("UPDATE sweep_progress SET status = ?, error = ?" + WHILE_ACTIVE)
                .param(status)
                .param(error)
                .param(id)
                .update();
    }

    boolean hasResults(Unit unit) {
        return database.sql("SELECT COUNT(*) FROM sweep_unit WHERE sweep_id = ? AND first_run = ?")
                        .params(unit.sweepId(), unit.first())
                        .query(Long.class)
                        .single()
                > 0;
    }

    /** Does nothing if the sweep has ended, or if another worker has finished this unit first. */
    void addResults(SweepPlan plan, Unit unit, List<RunResult> results, String worker) {
        database.write(() -> insertResults(plan, unit, results, worker));
    }

    /** Keeps the runs that the unit had finished. */
    void fail(SweepPlan plan, Unit unit, List<RunResult> finished, String worker, String error) {
        database.write(() -> {
            insertResults(plan, unit, finished, worker);
            stop(plan.id(), FAILED, error);
        });
    }

    private void insertResults(SweepPlan plan, Unit unit, List<RunResult> results, String worker) {
        Progress progress = progress(SELECT_PROGRESS + " FOR UPDATE", plan.id());
        if (progress.isActive() && !hasResults(unit)) {
            database.sql(
                            "INSERT INTO sweep_unit (sweep_id, first_run, worker, format_version, document) VALUES (?, ?, ?, ?, ?)")
                    .params(
                            plan.id(),
                            unit.first(),
                            worker,
                            RunResult.FORMAT.version(),
                            RunResult.FORMAT.encode(results.toArray(RunResult[]::new)))
                    .update();
            int done = progress.runsDone + results.size();
            database.sql("UPDATE sweep_progress SET status = ?, runs_done = ?, error = NULL WHERE sweep_id = ?")
                    .params(done == plan.runCount() ? DONE : RUNNING, done, plan.id())
                    .update();
        }
    }

    /** The finished runs, by their number. */
    Map<Integer, RunResult> results(String id) {
        Map<Integer, RunResult> results = new HashMap<>();
        database.sql("SELECT first_run, format_version, document FROM sweep_unit WHERE sweep_id = ?")
                .param(id)
                .query(row -> {
                    int run = row.getInt("first_run");
                    for (RunResult result : RunResult.FORMAT.decode(row)) {
                        results.put(run++, result);
                    }
                });
        return results;
    }
}
