package org.flowtime.server.queue;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.flowtime.model.Cancellation;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.store.Documents;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The plans of one kind of queued work, their progress and their results, in the tables {@code kind},
 * {@code kind_progress} and {@code kind_unit}. Each change of progress locks its row, so no unit counts twice.
 */
public abstract class UnitStore<P extends WorkPlan, R> {
    public final Documents<P> plans;

    protected final Database database;

    final String kind;

    private final DocumentFormat<R[]> resultFormat;
    private final IntFunction<R[]> newResults;

    protected UnitStore(
            Database database,
            String kind,
            DocumentFormat<P> planFormat,
            DocumentFormat<R[]> resultFormat,
            IntFunction<R[]> newResults) {
        this.database = database;
        this.kind = kind;
        this.plans = database.documents(kind, kind, planFormat);
        this.resultFormat = resultFormat;
        this.newResults = newResults;
        // This also locks the progress before the plan, in the order in which a worker does.
        database.beforeDeleting(kind, this::cancel);
    }

    /** Adds each run's result as it ends. Each is a pure function of the plan and its number. {@link Cancellation} stops it. */
    protected abstract void runAll(P plan, QueueUnit unit, List<R> results);

    /** The memory that a unit needs. */
    protected abstract long bytesFor(P plan);

    /** The run in a few words, to put before the message of a fault in it. */
    protected abstract String describe(P plan, int run);

    /** Is called once for each unit, in the transaction that stores its results and while no other unit's can. */
    protected void onResults(P plan, QueueUnit unit, List<R> results) {}

    /** Is called once, in the transaction that ends the work, however it ends. */
    protected void onEnd(String id) {}

    final TaskDescriptor<Void> task() {
        return TaskDescriptor.of(kind + "-unit");
    }

    private JdbcClient.StatementSpec sql(String statement) {
        return database.sql(statement.replace("{kind}", kind));
    }

    /** Within a {@link Database#write}. */
    final void start(String id) {
        sql("INSERT INTO {kind}_progress ({kind}_id, status, runs_done) VALUES (?, ?, 0)")
                .params(id, Progress.QUEUED)
                .update();
    }

    /** Work that has been deleted counts as cancelled. */
    public final Progress progress(String id) {
        return progress(id, "");
    }

    private Progress progress(String id, String lock) {
        return sql("SELECT status, runs_done, error, failed_run FROM {kind}_progress WHERE {kind}_id = ?" + lock)
                .param(id)
                .query((row, number) -> new Progress(
                        row.getString(1), row.getInt(2), row.getString(3), row.getObject(4, Integer.class)))
                .optional()
                .orElseGet(() -> new Progress(Progress.CANCELLED, 0, null, null));
    }

    /** An earlier plan of the same request, unless it was stopped. */
    public final Optional<P> findSame(@Nullable String fingerprint) {
        return plans.findSame(fingerprint).filter(plan -> !progress(plan.id()).wasStopped());
    }

    final void markWaiting(String id, String reason) {
        sql("UPDATE {kind}_progress SET error = ? WHERE {kind}_id = ? AND (status = ? OR status = ?)")
                .params(reason, id, Progress.QUEUED, Progress.RUNNING)
                .update();
    }

    final void markRunning(String id) {
        sql("UPDATE {kind}_progress SET status = ?, error = NULL WHERE {kind}_id = ? AND status = ?")
                .params(Progress.RUNNING, id, Progress.QUEUED)
                .update();
    }

    /**
     * Within a {@link Database#write}. Running units notice by themselves. Waiting ones would too, but one statement is
     * cheaper than thousands of turns.
     */
    final void cancel(String id) {
        stop(id, Progress.CANCELLED, null, null);
        database.sql("DELETE FROM scheduled_tasks WHERE task_name = ? AND task_instance LIKE ? AND picked = FALSE")
                .params(task().getTaskName(), id + ":%")
                .update();
    }

    /** Within a {@link Database#write}. Work that has ended stays as it is. */
    private void stop(String id, String status, @Nullable String error, @Nullable Integer failedRun) {
        int stopped =
                sql("UPDATE {kind}_progress SET status = ?, error = ?, failed_run = ? WHERE {kind}_id = ? AND (status = 'queued' OR status = 'running')")
                        .param(status)
                        .param(error)
                        .param(failedRun)
                        .param(id)
                        .update();
        if (stopped > 0) {
            onEnd(id);
        }
    }

    final boolean hasResults(QueueUnit unit) {
        return sql("SELECT COUNT(*) FROM {kind}_unit WHERE {kind}_id = ? AND first_run = ?")
                        .params(unit.planId(), unit.first())
                        .query(Long.class)
                        .single()
                > 0;
    }

    /** Does nothing if the work has ended, or if another worker has finished this unit first. */
    final void addResults(P plan, QueueUnit unit, List<R> results, String worker) {
        database.write(() -> {
            if (insertResults(plan, unit, results, worker)) {
                onResults(plan, unit, results);
                if (progress(plan.id()).runsDone() == plan.runCount()) {
                    stop(plan.id(), Progress.DONE, null, null);
                }
            }
        });
    }

    /** Keeps the runs that the unit had finished. */
    final void fail(P plan, QueueUnit unit, List<R> finished, String worker, int run, String error) {
        database.writeFromReserve(() -> {
            insertResults(plan, unit, finished, worker);
            stop(plan.id(), Progress.FAILED, error, run);
        });
    }

    private boolean insertResults(P plan, QueueUnit unit, List<R> results, String worker) {
        Progress progress = progress(plan.id(), " FOR UPDATE");
        if (!progress.isActive() || hasResults(unit)) {
            return false;
        }
        sql("INSERT INTO {kind}_unit ({kind}_id, first_run, worker, format_version, document) VALUES (?, ?, ?, ?, ?)")
                .params(
                        plan.id(),
                        unit.first(),
                        worker,
                        resultFormat.version(),
                        resultFormat.encode(results.toArray(newResults)))
                .update();
        sql("UPDATE {kind}_progress SET status = ?, runs_done = ?, error = NULL WHERE {kind}_id = ?")
                .params(Progress.RUNNING, progress.runsDone() + results.size(), plan.id())
                .update();
        return true;
    }

    /** The finished runs, by their number. */
    public final Map<Integer, R> results(String id) {
        Map<Integer, R> results = new HashMap<>();
        sql("SELECT first_run, format_version, document FROM {kind}_unit WHERE {kind}_id = ?")
                .param(id)
                .query(row -> {
                    int run = row.getInt("first_run");
                    for (R result : resultFormat.decode(row)) {
                        results.put(run++, result);
                    }
                });
        return results;
    }
}
