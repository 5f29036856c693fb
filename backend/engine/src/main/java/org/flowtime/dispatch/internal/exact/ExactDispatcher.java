package org.flowtime.dispatch.internal.exact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.ScheduleRecorder;
import org.flowtime.dispatch.internal.WorkLimit;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.model.Window;
import org.flowtime.policy.Discipline;
import org.jspecify.annotations.Nullable;

/** A finished run. At one instant, completions and signals come first, then all releases, then one {@link DispatchDecision}. */
public final class ExactDispatcher {
    private final Dispatch run;
    private final WorkLimit work;
    private final Rational firstRelease;
    private final List<DispatchedJob> released = new ArrayList<>();
    private final List<DispatchedJob> unfinished = new ArrayList<>();
    private Rational now;
    private long nextTicket;
    private long preemptions;

    private ExactDispatcher(Dispatch run, @Nullable ScheduleRecorder tracer) {
        this.run = run;
        work = WorkLimit.ofExactRun(run, this::progress);
        firstRelease = run.release(0);
        now = firstRelease;
        while (released.size() < run.jobCount() || !unfinished.isEmpty()) {
            boolean signals = signal();
            boolean completions = complete();
            boolean releases = release();
            if (releases || completions || (signals && run.decidesAtSignals) || mayPreemptNow()) {
                decide();
            }
            Rational next = nextInstant();
            if (next == null || (tracer != null && !tracer.add(now, next, holders(tracer)))) {
                break;
            }
            advanceTo(next);
        }
    }

    public static ExactDispatcher of(Dispatch run) {
        return new ExactDispatcher(run, null);
    }

    /** Runs again, and streams the pieces in a window until the consumer answers false. */
    public void trace(Window window, Predicate<Piece> consumer) {
        ScheduleRecorder tracer = new ScheduleRecorder(run, window, true, consumer);
        new ExactDispatcher(run, tracer);
        tracer.flush();
    }

    public Rational startTime(int job) {
        return requireNonNull(released.get(job).startTime);
    }

    public @Nullable Rational signalTime(int job) {
        return released.get(job).signalTime;
    }

    public Rational completionTime(int job) {
        return requireNonNull(released.get(job).completionTime);
    }

    public long preemptions() {
        return preemptions;
    }

    private boolean signal() {
        List<DispatchedJob> signalling = unfinished.stream()
                .filter(job -> job.signalTime == null && job.age.equals(job.signalAge))
                .toList();
        signalling.forEach(job -> job.signalTime = now);
        return !signalling.isEmpty();
    }

    private boolean complete() {
        unfinished.stream().filter(job -> job.age.equals(job.size)).forEach(job -> job.completionTime = now);
        return unfinished.removeIf(job -> job.completionTime != null);
    }

    private boolean release() {
        int before = released.size();
        while (released.size() < run.jobCount() && run.release(released.size()).equals(now)) {
            DispatchedJob job = new DispatchedJob(run, released.size());
            job.ticket = nextTicket++;
            released.add(job);
            unfinished.add(job);
        }
        return released.size() > before;
    }

    /** At a tick, at the end of a quantum, or at the end of a cost. */
    private boolean mayPreemptNow() {
        boolean byTurns = run.turn() != null;
        return unfinished.stream()
                .anyMatch(job -> job.isOnMachines() && !isHeld(job) && (byTurns || now.equals(job.servedFrom)));
    }

    private boolean isHeld(DispatchedJob job) {
        return job.isOnMachines()
                && switch (run.discipline) {
                    case QUEUE, BACKFILL -> true;
                    case ROUND_ROBIN -> !(job.wasServedUntil(now) && isMultiple(job.age, run.quantum));
                    case RANK ->
                        run.slice == null
                                ? job.paysCostAt(now)
                                : !(job.wasServedUntil(now) && isMultiple(now.subtract(firstRelease), run.slice));
                };
    }

    private void decide() {
        if (!anyWaits()) {
            return;
        }
        List<DispatchedJob> candidates =
                unfinished.stream().filter(job -> !isHeld(job)).toList();
        List<DispatchedJob> running =
                candidates.stream().filter(DispatchedJob::isOnMachines).toList();
        if (run.discipline == Discipline.ROUND_ROBIN) {
            // In the order in which they were last taken: a job that renews its quantum is behind those that waited.
            running.stream()
                    .sorted(Comparator.<DispatchedJob, Rational>comparing(job -> requireNonNull(job.servedFrom))
                            .reversed()
                            .thenComparingLong(job -> job.ticket))
                    .forEachOrdered(job -> job.ticket = nextTicket++);
        }
        List<DispatchedJob> held = unfinished.stream().filter(this::isHeld).toList();
        Set<DispatchedJob> taken = new HashSet<>(new DispatchDecision(run, now, held, work).among(candidates));
        for (DispatchedJob job : candidates) {
            if (taken.contains(job) && !job.isOnMachines()) {
                job.servedFrom = now.add(run.switchCost).add(job.age.signum() > 0 ? run.resumeCost : Rational.ZERO);
            } else if (!taken.contains(job) && job.isOnMachines()) {
                job.servedFrom = null;
                preemptions++;
            }
        }
    }

    private boolean anyWaits() {
        return !unfinished.stream().allMatch(DispatchedJob::isOnMachines);
    }

    /** Ticks and quanta count only while a job waits. Null once all is done. */
    private @Nullable Rational nextInstant() {
        work.spend(1 + unfinished.size() / 2);
        boolean anyWaits = anyWaits();
        List<Rational> instants = new ArrayList<>();
        if (released.size() < run.jobCount()) {
            instants.add(run.release(released.size()));
        }
        if (anyWaits && run.slice != null) {
            instants.add(firstRelease.add(nextMultiple(now.subtract(firstRelease), run.slice)));
        }
        for (DispatchedJob job : unfinished) {
            if (job.paysCostAt(now)) {
                instants.add(requireNonNull(job.servedFrom));
            } else if (job.isOnMachines()) {
                Rational age = job.signalTime == null ? requireNonNullElse(job.signalAge, job.size) : job.size;
                if (anyWaits && run.discipline == Discipline.ROUND_ROBIN) {
                    age = age.min(nextMultiple(job.age, run.quantum));
                }
                instants.add(now.add(age.subtract(job.age).divide(run.speed)));
            }
        }
        return instants.isEmpty() ? null : Collections.min(instants);
    }

    private void advanceTo(Rational next) {
        Rational service = next.subtract(now).multiply(run.speed);
        for (DispatchedJob job : unfinished) {
            if (job.wasServedUntil(next)) {
                job.startTime = requireNonNullElse(job.startTime, now);
                job.age = job.age.add(service);
            }
        }
        now = next;
    }

    private static boolean isMultiple(Rational value, Rational step) {
        return value.divide(step).denominator().equals(BigInteger.ONE);
    }

    private static Rational nextMultiple(Rational value, Rational step) {
        return step.multiply(Rational.of(value.divide(step).floor().add(BigInteger.ONE), BigInteger.ONE));
    }

    private SortedMap<Integer, Reason> holders(ScheduleRecorder tracer) {
        SortedMap<Integer, Reason> holders = new TreeMap<>();
        unfinished.stream()
                .filter(DispatchedJob::isOnMachines)
                .forEach(job -> holders.put(job.job, tracer.reason(job.paysCostAt(now), job.backfilled)));
        return holders;
    }

    private WorkLimit.Progress progress() {
        return new WorkLimit.Progress(
                released.stream()
                        .mapToDouble(job -> job.age.divide(job.size).doubleValue())
                        .sum(),
                anyWaits()
                        ? unfinished.stream()
                                .mapToDouble(job -> job.size.subtract(job.age).doubleValue())
                                .min()
                                .orElseThrow()
                        : 0);
    }
}
