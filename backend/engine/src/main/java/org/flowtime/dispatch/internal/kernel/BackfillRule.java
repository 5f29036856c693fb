package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.WorkLimit;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/**
 * Starts jobs in order, reserves machines for the first blocked ones, and starts later jobs that delay no reservation. The plan
 * only gets fuller during a decision, so a job that was passed over once need not be looked at again.
 */
final class BackfillRule implements Rule {
    private static final Comparator<Task> BY_PLANNED_END = Comparator.comparingLong(task -> task.planned);

    private final Machines machines;
    private final Ranks ranks;
    private final WaitingQueue waiting;
    private final WorkLimit work;
    private final AvailabilityProfile plan;
    private final long reservations;
    private final boolean estimatesChange;
    private final List<Task> reserved = new ArrayList<>();

    /** In the order of the last plan, which is quick to sort again. Finished tasks are dropped now and then. */
    private final List<Task> started = new ArrayList<>();

    BackfillRule(Dispatch run, Machines machines, Ranks ranks, WaitingQueue waiting, WorkLimit work) {
        this.machines = machines;
        this.ranks = ranks;
        this.waiting = waiting;
        this.work = work;
        plan = new AvailabilityProfile(machines.clock, work);
        reservations = run.reservations;
        estimatesChange = requireNonNull(run.formula.estimate()).scope() == Node.Scope.AGE;
    }

    @Override
    public void released(Task task) {
        evaluate(task);
        waiting.add(task);
    }

    private void evaluate(Task task) {
        ranks.rank(task, machines.now, false);
        long estimate = ranks.estimate(task, machines.now);
        if (estimate == 0) {
            throw RunFaults.estimateNotPositive(task.job);
        }
        task.planned = machines.switchCost + estimate;
    }

    @Override
    public void completed(Task task) {
        if (started.size() > 2 * machines.running().size() + 16) {
            started.removeIf(each -> !each.isOnMachines());
        }
    }

    @Override
    public void decide() {
        waiting.refresh(this::evaluate);
        while (waiting.hasOneWithin(machines.free)) {
            Task next = reserved.size() < reservations
                    ? waiting.lowest(machines.count, WaitingQueue.ANY_DURATION)
                    : waiting.lowest(machines.free, plan::longestWithinTolerance);
            if (next == null) {
                break;
            }
            waiting.remove(next);
            if (next.width <= machines.free && (reserved.isEmpty() || plan.hasRoomNow(next))) {
                start(next);
            } else {
                reserve(next);
            }
        }
        reserved.forEach(waiting::add);
        reserved.clear();
    }

    /** Until a job is blocked, all that is planned only frees machines, so no plan is needed. */
    private void start(Task task) {
        task.backfilled = !reserved.isEmpty();
        if (task.backfilled) {
            plan.add(task, machines.now);
        }
        machines.start(task);
        task.planned = machines.clock.checked(machines.now + task.planned);
        started.add(task);
    }

    /** Past the last reservation, a task comes here only if it missed its gap by a rounding, and is merely set aside. */
    private void reserve(Task task) {
        if (reserved.isEmpty()) {
            planRunningJobs();
        }
        if (reserved.size() < reservations) {
            plan.add(task, plan.earliestStart(task));
        }
        reserved.add(task);
    }

    private void planRunningJobs() {
        started.removeIf(task -> !task.isOnMachines());
        work.spend(estimatesChange ? started.size() : started.size() / 4);
        if (estimatesChange) {
            started.forEach(task ->
                    task.planned = machines.clock.checked(task.servedFrom + ranks.estimate(task, machines.now)));
        }
        started.sort(BY_PLANNED_END);
        plan.reset(machines.now, machines.free, started);
    }
}
