package org.flowtime.dispatch.internal.kernel;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.ScheduleRecorder;
import org.flowtime.dispatch.internal.WorkLimit;
import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.internal.queue.Headroom;
import org.jspecify.annotations.Nullable;

/** One pass over the jobs with one {@link Clock}. At an instant come the events of running jobs, all releases, and one decision. */
final class EventLoop {
    final Machines machines;

    private final Dispatch run;
    private final Clock clock;
    private final WorkLimit work;
    private final Ranks ranks;
    private final Rule rule;
    private final double speed;
    private final double alpha;
    private int released;
    private int completed;
    private int peakBacklog;
    private long nextRelease;

    /** For the forecast of a run with ticks or quanta, which may go on for long without a completion. */
    private final Set<Task> unfinished = new LinkedHashSet<>();

    private final boolean takesTurns;

    EventLoop(Dispatch run, Clock clock, DispatchKernel.Detail detail) {
        this.run = run;
        this.clock = clock;
        speed = run.speed.doubleValue();
        takesTurns = run.turn() != null;
        alpha = run.alpha == null ? 1 : run.alpha.doubleValue();
        machines = new Machines(run, clock, detail);
        work = WorkLimit.ofKernel(run, this::progress);
        ranks = new Ranks(run, clock, work);
        WaitingQueue waiting = WaitingQueue.of(run, ranks, work);
        rule = switch (run.discipline) {
            case RANK -> new RankRule(machines, ranks, waiting, run.slice == null ? 0 : clock.units(run.slice));
            case QUEUE -> new QueueRule(machines, ranks, waiting);
            case BACKFILL -> new BackfillRule(run, machines, ranks, waiting, work);
            case ROUND_ROBIN -> new RoundRobinRule(machines, work, clock.units(run.quantum.divide(run.speed)));
        };
    }

    void run(@Nullable ScheduleRecorder tracer) {
        Rational from = tracer == null ? null : tracer.window().from();
        long tracedFrom = from == null
                ? 0
                : from.subtract(run.release(0))
                        .divide(clock.unit)
                        .max(Rational.ZERO)
                        .min(Rational.of(Clock.NEVER))
                        .floor()
                        .longValueExact();
        while (completed < run.jobCount()) {
            long ruleDecides = rule.nextDecision();
            long next = Math.min(Math.min(nextRelease, ruleDecides), machines.nextEvent());
            if (tracer != null
                    && next > tracedFrom
                    && !tracer.add(exactTime(machines.now), exactTime(next), holders(tracer))) {
                return;
            }
            if (released > 0) {
                clock.compareEvents(next, machines.now);
            }
            machines.now = next;
            work.spend(1);
            int sources = (ruleDecides == next ? 1 : 0) + (nextRelease == next ? 1 : 0);
            boolean decides = sources > 0;
            boolean endsCost = false;
            while (machines.nextEvent() == next) {
                Task task = machines.takeNext();
                // Jobs that were taken together end their costs together, whatever the rounding.
                boolean costCounts = !endsCost && rule.mindsEndOfCost(task);
                sources += task.servedFrom != next || costCounts ? 1 : 0;
                endsCost |= task.servedFrom == next && costCounts;
                decides |= handleEventOf(task, sources > 1);
            }
            if (sources > 1) {
                clock.compareEvents(next, next);
            }
            while (nextRelease == next) {
                release();
            }
            if (decides) {
                rule.decide();
            }
        }
    }

    /** Returns whether it brings a decision. */
    private boolean handleEventOf(Task task, boolean coincides) {
        if (task.servedAt(machines.now) == task.duration) {
            rule.completed(task);
            machines.complete(task);
            completed++;
            if (takesTurns) {
                unfinished.remove(task);
            }
            return true;
        }
        machines.keep(task);
        if (task.servedFrom == machines.now) {
            return rule.paidCost(task);
        }
        if (coincides || machines.nextEvent() == machines.now) {
            clock.compareHints(machines.now, machines.now);
        }
        return true;
    }

    private void release() {
        int position = run.order.position(released);
        double size = run.jobs.sizes().doubleAt(position);
        long duration = clock.units(size / speed, 0);
        Task task = new Task(
                released,
                run.width(released),
                size,
                nextRelease,
                duration,
                signalOf(position, size, duration),
                ranks.partCount());
        work.spend(1);
        rule.released(task);
        if (takesTurns) {
            unfinished.add(task);
        }
        released++;
        if (released - completed > peakBacklog && ++peakBacklog % 64 == 0) {
            Headroom.checkAt(peakBacklog / 64);
        }
        if (released == run.jobCount()) {
            nextRelease = Clock.NEVER;
            return;
        }
        Column releases = run.jobs.releases();
        long last = nextRelease;
        nextRelease = clock.units(releases.difference(run.order.position(released), run.order.position(0)), 0);
        if (nextRelease <= last && releases.difference(run.order.position(released), position) != 0) {
            clock.compareEvents(last, last);
        }
        nextRelease = Math.max(nextRelease, last);
    }

    private long signalOf(int position, double size, long duration) {
        Column fractions = run.jobs.signalFractions();
        double own = fractions == null ? 0 : fractions.doubleAt(position);
        double fraction = own == 0 ? alpha : own;
        return fraction == 1 ? duration : Math.min(duration, clock.units(fraction * size / speed, 0));
    }

    private Rational exactTime(long time) {
        return run.release(0).add(clock.unit.multiply(time));
    }

    private SortedMap<Integer, Reason> holders(ScheduleRecorder tracer) {
        SortedMap<Integer, Reason> holders = new TreeMap<>();
        machines.running()
                .forEach(task -> holders.put(task.job, tracer.reason(task.servedFrom > machines.now, task.backfilled)));
        return holders;
    }

    private WorkLimit.Progress progress() {
        double jobsServed = completed + (unfinished.isEmpty() ? 0.5 : 0);
        long leastLeft = unfinished.size() > machines.running().size() ? Clock.NEVER : 0;
        for (Task task : unfinished) {
            jobsServed += (double) task.servedAt(machines.now) / (double) task.duration;
            leastLeft = Math.min(leastLeft, task.duration - task.servedAt(machines.now));
        }
        return new WorkLimit.Progress(jobsServed, clock.time(leastLeft) * speed);
    }
}
