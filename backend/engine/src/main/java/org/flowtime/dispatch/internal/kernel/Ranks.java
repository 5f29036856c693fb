package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.WorkLimit;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/** Ranks and estimates tasks by the run's formula, and orders them by the ranks that they last got. */
final class Ranks implements Comparator<Task> {
    /** What a value in rationals costs, in steps. */
    private static final int EXACT_STEPS = 8;

    /** Whether a rank can change while its job runs, or while it waits. */
    final boolean readsAge;

    final boolean readsWait;

    private final Dispatch run;
    private final Clock clock;
    private final WorkLimit work;
    private final Approximation rough;
    private final List<Node> parts;
    private final Approximation.Term[] terms;
    private final Approximation.@Nullable Term estimate;
    private final boolean readsSignals;
    private final boolean readsState;
    private final Rational workPerUnit;
    private final Scale toWork;
    private final Scale toTime;

    /** Converts units to doubles, which is exact for a power of two and few enough digits. */
    private record Scale(double factor, boolean isPowerOfTwo) {
        Scale(Rational factor) {
            this(
                    factor.doubleValue(),
                    factor.numerator().bitCount() == 1 && factor.denominator().bitCount() == 1);
        }

        double errorOf(long units, long uncertainty) {
            boolean exact = isPowerOfTwo && (long) (double) units == units;
            return factor * ((double) uncertainty + (exact ? 0 : 4 * Math.ulp(1.0) * (double) units));
        }
    }

    Ranks(Dispatch run, Clock clock, WorkLimit work) {
        this.run = run;
        this.clock = clock;
        this.work = work;
        Node estimateNode = run.formula.estimate();
        rough = new Approximation(run);
        parts = run.formula.parts().stream()
                .filter(part -> !(part instanceof Node.Constant))
                .toList();
        terms = parts.stream().map(rough::compile).toArray(Approximation.Term[]::new);
        estimate = estimateNode == null ? null : rough.compile(estimateNode);
        readsAge = parts.stream().anyMatch(part -> part.scope() == Node.Scope.AGE);
        readsState = readsAge || (estimateNode != null && estimateNode.scope() == Node.Scope.AGE);
        readsWait = run.formula.variables().contains(Variable.WAIT);
        readsSignals = run.formula.readsSignals();
        workPerUnit = clock.unit.multiply(run.speed);
        toWork = new Scale(workPerUnit);
        toTime = new Scale(clock.unit);
    }

    int partCount() {
        return terms.length;
    }

    /** The task must be in no ordered collection meanwhile. */
    void rank(Task task, long now, boolean justAfter) {
        work.spend(1);
        enterState(task, now, justAfter);
        for (int part = 0; part < terms.length; part++) {
            if (rough.evaluate(terms[part], task)) {
                task.rank[2 * part] = rough.value;
                task.rank[2 * part + 1] = rough.error;
            } else {
                doubtIfRounded(task, parts.get(part));
                double nearest = exactPart(task, part).doubleValue();
                task.rank[2 * part] = nearest;
                task.rank[2 * part + 1] = Math.ulp(nearest);
            }
        }
    }

    /** The time that the task's estimate takes, or 0 where that is not above 0. It spoils the rank of a task on machines. */
    long estimate(Task task, long now) {
        enterState(task, now, false);
        double speed = run.speed.doubleValue();
        long units;
        double time;
        if (rough.evaluate(requireNonNull(estimate), task)
                && clock.resolves(rough.value / speed, rough.error / speed)) {
            time = rough.value / speed;
            units = clock.units(time, rough.error / speed);
        } else {
            Rational exact = exactValue(task, requireNonNull(run.formula.estimate()))
                    .max(Rational.ZERO)
                    .divide(run.speed);
            time = exact.doubleValue();
            units = clock.units(exact);
        }
        if (units >= Clock.NEVER / 2) {
            throw new Clock.Overflow(time);
        }
        return units;
    }

    private void enterState(Task task, long now, boolean justAfter) {
        if (task.rankedAt != now || task.rankedJustAfter != justAfter) {
            task.exactRank = null;
        }
        long served = task.servedAt(now);
        task.rankedAt = now;
        task.rankedService = served;
        task.rankedJustAfter = justAfter;
        if (readsState) {
            long waited = waited(task);
            rough.age = (double) served * toWork.factor;
            rough.ageError = toWork.errorOf(served, clock.errorOf(served, now));
            rough.wait = (double) waited * toTime.factor;
            rough.waitError = toTime.errorOf(waited, clock.errorOf(waited, now));
            rough.justAfter = justAfter;
            rough.signalled = served >= task.signal;
        }
        // Where a signal is an event, the clock has compared it already.
        if (readsSignals && served > 0 && !run.decidesAtSignals) {
            clock.compareHints(now, now + task.signal - served);
        }
    }

    private static long waited(Task task) {
        return task.rankedAt - task.release - task.rankedService;
    }

    /** Lowest rank first, and ties to the earlier job. */
    @Override
    public int compare(Task first, Task second) {
        for (int part = 0; part < terms.length && first.job != second.job; part++) {
            double difference = first.rank[2 * part] - second.rank[2 * part];
            double error = first.rank[2 * part + 1] + second.rank[2 * part + 1];
            int order = Math.abs(difference) > error
                    ? (difference < 0 ? -1 : 1)
                    : error == 0 ? 0 : compareExactly(first, second, part);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.job, second.job);
    }

    private int compareExactly(Task first, Task second, int part) {
        if (first.rankedService != second.rankedService || (readsWait && waited(first) != waited(second))) {
            doubtIfRounded(first, parts.get(part));
            doubtIfRounded(second, parts.get(part));
        }
        return exactPart(first, part).compareTo(exactPart(second, part));
    }

    /** Exact arithmetic cannot settle a close call on an age or a wait that was itself rounded. */
    private void doubtIfRounded(Task task, Node part) {
        long error = clock.errorOf(task.rankedService, task.rankedAt)
                + (readsWait ? clock.errorOf(waited(task), task.rankedAt) : 0);
        if (error > 0 && part.scope() == Node.Scope.AGE) {
            clock.doubts.add(Doubt.ORDER);
        }
    }

    private Rational exactPart(Task task, int part) {
        @Nullable Rational[] known = task.exactRank == null ? new Rational[terms.length] : task.exactRank;
        task.exactRank = known;
        Rational value = known[part] == null ? exactValue(task, parts.get(part)) : known[part];
        known[part] = value;
        return requireNonNull(value);
    }

    private Rational exactValue(Task task, Node node) {
        work.spend(EXACT_STEPS);
        return run.valueOf(
                node,
                task.job,
                workPerUnit.multiply(task.rankedService),
                clock.unit.multiply(waited(task)),
                task.rankedService >= task.signal,
                task.rankedJustAfter);
    }
}
