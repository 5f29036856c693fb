package org.flowtime.search.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes a candidate's numbers one by one to rounder ones and to those that it has already, while a test passes. */
final class Tidying {
    private static final int MOST_ROUNDS = 3;

    private final Candidate best;
    private final Candidate trial;
    private final Predicate<Candidate> test;

    Tidying(Candidate best, Predicate<Candidate> test) {
        this.best = best;
        this.trial = best.copy();
        this.test = test;
    }

    void tidy() {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = false;
            for (int job = 0; job < best.jobCount(); job++) {
                changed |= tidy(candidate -> candidate.sizes, job, best.smallestSize());
                changed |= job > 0 && tidy(candidate -> candidate.gaps, job, 0);
                changed |=
                        best.predictions.length > 0 && tidy(candidate -> candidate.predictions, job, best.sizes[job]);
                changed |= best.signals.length > 0 && tidy(candidate -> candidate.signals, job, 0);
            }
        }
    }

    /** Tries the plainest value, then those of other jobs that are at least as common, and then ever more digits. */
    private boolean tidy(Function<Candidate, double[]> columnOf, int job, double plainest) {
        double[] column = columnOf.apply(best);
        double value = column[job];
        long sharers = countOf(column, value);
        if (value == plainest) {
            return false;
        }
        DoubleStream others = Arrays.stream(column)
                .distinct()
                .filter(other -> countOf(column, other) > sharers
                        || (countOf(column, other) == sharers && digitsOf(other) <= digitsOf(value)));
        for (double other : DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(plainest), others),
                        sharers > 1 ? DoubleStream.empty() : roundings(value))
                .toArray()) {
            trial.set(best);
            columnOf.apply(trial)[job] = other;
            trial.space.mend(trial, 1, true);
            if (other != value && columnOf.apply(trial)[job] == other && test.test(trial)) {
                best.set(trial);
                return true;
            }
        }
        return false;
    }

    private static long countOf(double[] column, double value) {
        return Arrays.stream(column).filter(other -> other == value).count();
    }

    private static int digitsOf(double count) {
        return BigDecimal.valueOf((long) count).stripTrailingZeros().precision();
    }

    private static DoubleStream roundings(double count) {
        BigDecimal exact = BigDecimal.valueOf((long) count);
        return IntStream.range(1, digitsOf(count))
                .boxed()
                .flatMapToDouble(digits -> Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN, RoundingMode.UP)
                        .mapToDouble(mode -> exact.round(new java.math.MathContext(digits, mode))
                                .doubleValue()));
    }
}
