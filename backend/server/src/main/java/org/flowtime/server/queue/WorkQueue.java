package org.flowtime.server.queue;

import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.exceptions.FailedToScheduleBatchException;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.server.store.Database;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Component;

/** Queues work, waits for it, and stops it. All that it knows is in the database, so any copy can answer. */
@Component
public class WorkQueue {
    private static final Rational LONGEST_WAIT = Rational.of(60);
    private static final long POLL_MILLIS = 20;

    /** Half of Tomcat's threads. Past that, a request to wait is answered at once. */
    private static final int MOST_WAITING = 100;

    private final Database database;
    private final Scheduler scheduler;
    private final Inputs inputs;
    private final Followers followers = new Followers();
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    WorkQueue(Database database, Scheduler scheduler, Inputs inputs) {
        this.database = database;
        this.scheduler = scheduler;
        this.inputs = inputs;
    }

    /** Stores a plan, by {@code insert}, and queues its units, or does neither. */
    void submit(UnitStore<?, ?> store, WorkPlan plan, Runnable insert) {
        Map<QueueUnit, Long> units = plan.units();
        // Units of one priority go by their time, so the times rise, and all lie in the past.
        Instant start = Instant.now().minusMillis(units.size());
        List<SchedulableInstance<?>> entries = new ArrayList<>();
        long workBefore = 0;
        for (Map.Entry<QueueUnit, Long> unit : units.entrySet()) {
            entries.add(store.task()
                    .instance(unit.getKey().name())
                    .priority(priorityAfter(workBefore))
                    .scheduledTo(start.plusMillis(entries.size())));
            workBefore += unit.getValue();
        }
        database.write(() -> {
            insert.run();
            store.start(plan.id());
            schedule(entries);
        });
        scheduler.triggerCheckForDueExecutions();
    }

    /** The scheduler wraps a failure of the database in an exception of its own, which would pass for a bug. */
    private void schedule(List<SchedulableInstance<?>> entries) {
        try {
            scheduler.scheduleBatch(entries);
        } catch (FailedToScheduleBatchException failure) {
            throw new DataAccessResourceFailureException("The units could not be queued.", failure);
        }
    }

    /** It falls with the work that a plan has had, so a new or small one overtakes a long one. */
    private static int priorityAfter(long work) {
        return Long.numberOfLeadingZeros(work / QueueUnit.USUAL_WORK);
    }

    private Duration longestWait(@Nullable String wait) {
        Rational seconds = requireNonNullElse(inputs.optionalNumber("wait", Inputs.blankToNull(wait)), Rational.ZERO);
        if (seconds.signum() < 0 || LONGEST_WAIT.isLessThan(seconds)) {
            throw new InvalidInputException("wait", "wait must be from 0 to 60 seconds.");
        }
        return Duration.ofMillis(seconds.multiply(1000).ceiling().longValue());
    }

    /** Returns the plan when its work has ended, or after the seconds of the query parameter {@code wait}. */
    <P extends WorkPlan> P await(UnitStore<P, ?> store, String id, @Nullable String wait) throws InterruptedException {
        Duration longest = longestWait(wait);
        return longest.isZero() ? store.plans.get(id) : followers.follow(id, () -> poll(store, id, longest));
    }

    private <P extends WorkPlan> P poll(UnitStore<P, ?> store, String id, Duration wait) throws InterruptedException {
        P plan = store.plans.get(id);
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
        return plan;
    }

    <P extends WorkPlan> P cancel(UnitStore<P, ?> store, String id, @Nullable Boolean unlessFollowed) {
        P plan = store.plans.get(id);
        if (!requireNonNullElse(unlessFollowed, false) || !followers.isFollowed(id)) {
            database.writeFromReserve(() -> store.cancel(id));
        }
        return plan;
    }
}
