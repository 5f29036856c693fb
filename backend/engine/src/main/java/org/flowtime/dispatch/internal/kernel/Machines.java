package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.flowtime.dispatch.internal.Dispatch;

/** The tasks that are on machines, in the order of their next events. It records what happens to each job. */
final class Machines {
    private static final Comparator<Task> BY_NEXT_EVENT = (first, second) -> first.nextEvent != second.nextEvent
            ? Long.compare(first.nextEvent, second.nextEvent)
            : Integer.compare(first.job, second.job);

    final Clock clock;
    final int count;
    final long switchCost;
    long now;
    int free;
    long preemptions;

    /** By job, in the instance's own unit. The last two are empty where they are not kept. */
    final double[] waitingTimes;

    final double[] startDelays;
    final double[] signalDelays;

    private final long resumeCost;
    private final boolean signalsAreEvents;
    private final NavigableSet<Task> running = new TreeSet<>(BY_NEXT_EVENT);

    Machines(Dispatch run, Clock clock, DispatchKernel.Detail detail) {
        this.clock = clock;
        count = run.machines;
        free = count;
        switchCost = clock.units(run.switchCost);
        resumeCost = clock.units(run.resumeCost);
        signalsAreEvents = run.decidesAtSignals;
        int jobs = run.jobCount();
        waitingTimes = new double[detail == DispatchKernel.Detail.NONE ? 0 : jobs];
        startDelays =
                new double[detail.compareTo(DispatchKernel.Detail.STARTS) >= 0 && run.discipline.preempts() ? jobs : 0];
        signalDelays = new double[detail == DispatchKernel.Detail.SIGNALS && run.alpha != null ? jobs : 0];
    }

    Collection<Task> running() {
        return running;
    }

    long nextEvent() {
        return running.isEmpty() ? Clock.NEVER : running.first().nextEvent;
    }

    /** Takes out the task with the next event, which must then be completed or kept. */
    Task takeNext() {
        return requireNonNull(running.pollFirst());
    }

    long costOf(Task task) {
        return switchCost + (task.served > 0 ? resumeCost : 0);
    }

    void start(Task task) {
        free -= task.width;
        task.servedFrom = clock.checked(now + costOf(task));
        keep(task);
    }

    /** Schedules the task's next event. */
    void keep(Task task) {
        boolean signals = signalsAreEvents && task.servedAt(now) < task.signal && task.signal < task.duration;
        task.nextEvent = task.servedFrom > now
                ? task.servedFrom
                : clock.checked(task.timeOfService(signals ? task.signal : task.duration));
        running.add(task);
    }

    void preempt(Task task) {
        running.remove(task);
        preemptions++;
        stop(task);
    }

    void complete(Task task) {
        stop(task);
        long waited = now - task.release - task.duration;
        clock.noteFlowTime(waited, task.duration);
        if (waitingTimes.length > 0) {
            waitingTimes[task.job] = clock.time(waited);
        }
    }

    private void stop(Task task) {
        long served = task.servedAt(now);
        if (startDelays.length > 0 && task.served == 0 && served > 0) {
            startDelays[task.job] = clock.time(task.servedFrom - task.release);
        }
        if (signalDelays.length > 0 && task.served < task.signal && task.signal <= served) {
            signalDelays[task.job] = clock.time(task.timeOfService(task.signal) - task.release);
        }
        task.served = served;
        task.servedFrom = Task.WAITING;
        free += task.width;
    }
}
