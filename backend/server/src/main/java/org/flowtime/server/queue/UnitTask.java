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
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.flowtime.model.Cancellation;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.capacity.BusyException;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.capacity.PolledCondition;
import org.flowtime.server.store.DiskFullException;
import org.flowtime.server.store.UnreadableDataException;
import org.flowtime.server.web.ProblemException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Does the units of one kind of work for db-scheduler. Doing one again changes nothing, so after a kill it starts over. */
public final class UnitTask<P extends WorkPlan, R> {
    private static final Logger LOG = LoggerFactory.getLogger(UnitTask.class);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(100);

    private final UnitStore<P, R> store;
    private final Capacity capacity;
    private final String worker = ManagementFactory.getRuntimeMXBean().getName();
    private final Set<String> reportedUnreadable = ConcurrentHashMap.newKeySet();

    private UnitTask(UnitStore<P, R> store, Capacity capacity) {
        this.store = store;
        this.capacity = capacity;
    }

    /** To be made a bean. */
    public static <P extends WorkPlan, R> Task<Void> of(UnitStore<P, R> store, Capacity capacity) {
        UnitTask<P, R> task = new UnitTask<>(store, capacity);
        return Tasks.custom(store.task())
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    boolean finished =
                            task.run(QueueUnit.named(instance.getId()), context.getSchedulerState()::isShuttingDown);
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
     * Returns false if the unit must be done later or by another copy of the service. A failure of the database is left for
     * the queue to retry.
     */
    private boolean run(QueueUnit unit, BooleanSupplier stopping) {
        BooleanSupplier unwanted = new PolledCondition(
                BETWEEN_CHECKS,
                () -> stopping.getAsBoolean() || !store.progress(unit.planId()).isActive());
        try {
            Progress progress = store.progress(unit.planId());
            if (progress.isActive() && !store.hasResults(unit)) {
                store.plans.find(unit.planId()).ifPresent(plan -> run(plan, unit, progress, unwanted));
            }
            return true;
        } catch (CancellationException cancelled) {
            return !stopping.getAsBoolean();
        } catch (UnreadableDataException unreadable) {
            if (reportedUnreadable.add(unit.planId())) {
                LOG.warn("The {} {} is left to another copy. {}", store.kind, unit.planId(), unreadable.getMessage());
            }
            return false;
        } catch (BusyException | DiskFullException noRoom) {
            return false;
        } finally {
            capacity.release();
        }
    }

    private void run(P plan, QueueUnit unit, Progress progress, BooleanSupplier unwanted) {
        List<R> results = new ArrayList<>();
        try {
            Cancellation.run(unwanted, () -> {
                awaitRoomOnDisk(plan);
                capacity.admitWorker(
                        store.bytesFor(plan),
                        () -> store.markWaiting(plan.id(), "Memory, which other runs or downloads hold."));
                if (progress.status().equals(Progress.QUEUED)) {
                    store.markRunning(plan.id());
                }
                store.runAll(plan, unit, results);
            });
            store.addResults(plan, unit, results, worker);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (isPassing(failure)) {
                throw failure;
            }
            if (store.database.isClosed()) {
                throw new CancellationException("The service is stopping.");
            }
            fail(plan, unit, results, failure);
        }
    }

    /** Whether it says nothing about the work itself, which may well succeed later or elsewhere. */
    private static boolean isPassing(Throwable failure) {
        return failure instanceof CancellationException
                || failure instanceof BusyException
                || failure instanceof DiskFullException
                || failure instanceof UnreadableDataException
                || failure instanceof DataAccessException
                || failure instanceof TransactionException;
    }

    /** The worker keeps its unit meanwhile, since handing units back and forth would write to the full disk. */
    private void awaitRoomOnDisk(P plan) {
        for (boolean first = true; ; first = false) {
            try {
                store.database.requireRoom(0);
                return;
            } catch (DiskFullException full) {
                if (first) {
                    store.markWaiting(plan.id(), "Room on the server's disk, which is full.");
                }
                LockSupport.parkNanos(BETWEEN_CHECKS.toNanos());
                Cancellation.check();
            }
        }
    }

    private void fail(P plan, QueueUnit unit, List<R> finished, Throwable failure) {
        boolean expected = failure instanceof InvalidInputException || failure instanceof ProblemException;
        if (!expected) {
            LOG.error("A unit of the {} {} failed", store.kind, plan.id(), failure);
        }
        int run = Math.min(unit.first() + finished.size(), unit.end() - 1);
        String failedRun = failure instanceof InvalidInputException ? store.describe(plan, run) + ": " : "";
        store.fail(plan, unit, finished, worker, run, expected ? failedRun + failure.getMessage() : failure.toString());
    }
}
