package org.flowtime.server.queue;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.capacity.BusyException;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.web.ProblemException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Does the units of one kind of work for db-scheduler. Doing one again changes nothing, so after a kill it starts over. */
public final class UnitTask<P extends Plan, R> {
    private static final Logger LOG = LoggerFactory.getLogger(UnitTask.class);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(100);

    private final UnitStore<P, R> store;
    private final UnitWork<P, R> work;
    private final Capacity capacity;
    private final String worker = ManagementFactory.getRuntimeMXBean().getName();

    private UnitTask(UnitStore<P, R> store, UnitWork<P, R> work, Capacity capacity) {
        this.store = store;
        this.work = work;
        this.capacity = capacity;
    }

    /** To be made a bean. */
    public static <P extends Plan, R> Task<Void> of(UnitStore<P, R> store, UnitWork<P, R> work, Capacity capacity) {
        UnitTask<P, R> task = new UnitTask<>(store, work, capacity);
        return Tasks.custom(store.task())
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    boolean finished =
                            task.run(Unit.named(instance.getId()), context.getSchedulerState()::isShuttingDown);
                    if (store.database.isClosed()) {
                        // The next start finds the unit without a heartbeat, and takes it up.
                        return (done, operations) -> {};
                    }
                    return finished
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, operations) ->
                                    operations.reschedule(done, Instant.now().plus(RETRY));
                });
    }

    /**
     * Returns false if the unit must be done later, for lack of memory or because the service is stopping. A failure of
     * the database is left for the queue to retry.
     */
    private boolean run(Unit unit, BooleanSupplier stopping) {
        Progress progress = store.progress(unit.planId());
        P plan = progress.isActive() && !store.hasResults(unit)
                ? store.plans.find(unit.planId()).orElse(null)
                : null;
        if (plan == null) {
            return true;
        }
        List<R> results = new ArrayList<>();
        try {
            capacity.admitWorker(
                    work.bytesFor(plan),
                    () -> store.markWaiting(plan.id(), "Memory, which other runs or downloads hold."));
            if (stopping.getAsBoolean()) {
                return false;
            }
            if (progress.status().equals(Progress.QUEUED)) {
                store.markRunning(plan.id());
            }
            if (!work.runAll(plan, unit, results, stillWanted(plan, stopping))) {
                return !stopping.getAsBoolean();
            }
            store.addResults(plan, unit, results, worker);
        } catch (BusyException noMemory) {
            return false;
        } catch (DataAccessException | TransactionException passing) {
            throw passing;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (stopping.getAsBoolean()) {
                return false;
            }
            fail(plan, unit, results, failure);
        } finally {
            capacity.release();
        }
        return true;
    }

    /** It may be asked often, as it looks into the database only now and then. */
    private BooleanSupplier stillWanted(P plan, BooleanSupplier stopping) {
        AtomicLong lastCheck = new AtomicLong(System.nanoTime());
        return () -> {
            if (System.nanoTime() - lastCheck.get() <= NANOS_BETWEEN_CHECKS) {
                return true;
            }
            boolean wanted =
                    !stopping.getAsBoolean() && store.progress(plan.id()).isActive();
            lastCheck.set(System.nanoTime());
            return wanted;
        };
    }

    private void fail(P plan, Unit unit, List<R> finished, Throwable failure) {
        boolean expected = failure instanceof InvalidInputException || failure instanceof ProblemException;
        if (!expected) {
            LOG.error("A unit of the {} {} failed", store.kind, plan.id(), failure);
        }
        String culprit = failure instanceof InvalidInputException invalid
                        && invalid.field().equals("policy")
                ? work.describe(plan, Math.min(unit.first() + finished.size(), unit.end() - 1)) + ": "
                : "";
        store.fail(plan, unit, finished, worker, expected ? culprit + failure.getMessage() : failure.toString());
    }
}
