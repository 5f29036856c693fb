package org.flowtime.search.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Changes a candidate's numbers to rounder ones and to those that it has already, wherever a test passes. */
final class Simplifier {
    private static final int MOST_ROUNDS = 3;

    private final Candidate best;
    private final Predicate<Candidate> test;

    Simplifier(Candidate best, Predicate<Candidate> test) {
        this.best = best;
        this.test = test;
    }

    void simplify() {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = false;
            for (int job = 0; job < best.jobCount(); job++) {
                changed |= tidyOne(candidate -> candidate.sizes, job, best.smallestSize());
                changed |= tidyOne(candidate -> candidate.gaps, job, 0);
                changed |= best.predictions.length > 0
                        && tidyOne(candidate -> candidate.predictions, job, best.sizes[job]);
                changed |= best.signals.length > 0 && tidyOne(candidate -> candidate.signals, job, 0);
            }
            double[] amounts = best.distinctAmounts();
            for (int place = amounts.length - 1; place > 0; place--) {
                changed |= tidyAll(amounts[place], amounts[place - 1]);
            }
            changed |= best.signals.length > 0 && roundSignals();
        }
    }

    /** Tries the plainest value for one number, and then those of other jobs that are more common. */
    private boolean tidyOne(Function<Candidate, double[]> columnOf, int job, double plainest) {
        double[] column = columnOf.apply(best);
        double value = column[job];
        int sharers = countOf(column, value);
        DoubleStream commoner = Arrays.stream(column)
                .distinct()
                .filter(other ->
                        countOf(column, other) > sharers || (countOf(column, other) == sharers && other < value));
        return value != plainest
                && takeFirst(
                        DoubleStream.concat(DoubleStream.of(plainest), commoner), other -> with(columnOf, job, other));
    }

    private Candidate with(Function<Candidate, double[]> columnOf, int job, double value) {
        Candidate changed = best.copy();
        columnOf.apply(changed)[job] = value;
        changed.space.repair(changed, 1, true);
        return changed;
    }

    /** Amounts that are equal often have to be, so they move together: to the next lower one, or to fewer digits. */
    private boolean tidyAll(double value, double lower) {
        DoubleStream merged =
                Rounding.digitsOf(lower) <= Rounding.digitsOf(value) ? DoubleStream.of(lower) : DoubleStream.empty();
        return takeFirst(
                DoubleStream.concat(merged, Rounding.shorter(value)),
                other -> best.withAmounts(amount -> amount == value ? other : amount));
    }

    private boolean roundSignals() {
        boolean changed = false;
        for (int each = 0; each < best.jobCount(); each++) {
            int job = each;
            changed |= takeFirst(
                    Rounding.shorter(best.signals[job]), other -> with(candidate -> candidate.signals, job, other));
        }
        return changed;
    }

    /** A change that the bounds have undone, or that does not pass, is no change. */
    private boolean takeFirst(DoubleStream values, DoubleFunction<Candidate> change) {
        for (double value : values.toArray()) {
            Candidate changed = change.apply(value);
            if (!changed.hasNumbersOf(best) && test.test(changed)) {
                best.set(changed);
                return true;
            }
        }
        return false;
    }

    private static int countOf(double[] column, double value) {
        int count = 0;
        for (double other : column) {
            count += other == value ? 1 : 0;
        }
        return count;
    }
}
