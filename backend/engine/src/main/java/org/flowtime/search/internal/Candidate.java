package org.flowtime.search.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;

/**
 * An instance that is being changed, with its jobs in order of release. All its numbers are whole, and count a unit that
 * is a power of ten, so each is exact both as a double and as a short decimal.
 */
public final class Candidate {
    final double[] sizes;

    /** The time from the release before. The first is 0. */
    final double[] gaps;

    /** Empty where jobs carry none. */
    final double[] predictions;

    /** Each job's {@code signalAt} in the {@link SearchSpace}'s unit for those, or 0 for α. Empty where jobs carry none. */
    final double[] signals;

    /** The unit is 10 to this power. */
    int exponent;

    final SearchSpace space;

    Candidate(SearchSpace space, int exponent) {
        int count = space.problem.jobCount();
        this.space = space;
        this.exponent = exponent;
        sizes = new double[count];
        gaps = new double[count];
        predictions = new double[space.problem.listsPredictions() ? count : 0];
        signals = new double[space.problem.listsSignals() ? count : 0];
    }

    Candidate copy() {
        Candidate copy = new Candidate(space, exponent);
        copy.set(this);
        return copy;
    }

    void set(Candidate other) {
        exponent = other.exponent;
        System.arraycopy(other.sizes, 0, sizes, 0, sizes.length);
        System.arraycopy(other.gaps, 0, gaps, 0, gaps.length);
        System.arraycopy(other.predictions, 0, predictions, 0, predictions.length);
        System.arraycopy(other.signals, 0, signals, 0, signals.length);
    }

    boolean hasNumbersOf(Candidate other) {
        return Arrays.equals(sizes, other.sizes)
                && Arrays.equals(gaps, other.gaps)
                && Arrays.equals(predictions, other.predictions)
                && Arrays.equals(signals, other.signals);
    }

    int jobCount() {
        return sizes.length;
    }

    /** Gives a job the size and the hints of one in {@code source}. */
    void copyJob(int job, Candidate source, int original) {
        sizes[job] = source.sizes[original];
        if (predictions.length > 0) {
            predictions[job] = source.predictions[original];
        }
        if (signals.length > 0) {
            signals[job] = source.signals[original];
        }
    }

    /** Changes a size, and the prediction in proportion. */
    void resize(int job, double size) {
        if (predictions.length > 0) {
            predictions[job] *= size / sizes[job];
        }
        sizes[job] = size;
    }

    double smallestSize() {
        double smallest = sizes[0];
        for (double size : sizes) {
            smallest = size < smallest ? size : smallest;
        }
        return smallest;
    }

    double largestSize() {
        double largest = sizes[0];
        for (double size : sizes) {
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    /** The sizes, gaps and predictions, in rising order. The first is the first gap, which is 0. */
    double[] distinctAmounts() {
        return Stream.of(sizes, gaps, predictions)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
    }

    /** A copy within bounds, in which each size, gap and prediction is changed. */
    Candidate withAmounts(DoubleUnaryOperator change) {
        Candidate changed = copy();
        for (double[] column : List.of(changed.sizes, changed.gaps, changed.predictions)) {
            Arrays.setAll(column, job -> change.applyAsDouble(column[job]));
        }
        space.repair(changed, 1, true);
        return changed;
    }

    Rational unit() {
        return exact(1, exponent);
    }

    static Rational exact(double count, int exponent) {
        return Rational.of(BigDecimal.valueOf((long) count, -exponent));
    }

    Instance toInstance() {
        List<Job> jobs = new ArrayList<>();
        double release = 0;
        for (int job = 0; job < sizes.length; job++) {
            release += gaps[job];
            jobs.add(new Job(
                    Integer.toString(job + 1),
                    exact(release, exponent),
                    exact(sizes[job], exponent),
                    predictions.length == 0 ? null : exact(predictions[job], exponent),
                    signals.length == 0 || signals[job] == 0 ? null : exact(signals[job], space.signalExponent)));
        }
        return Instance.of(jobs);
    }
}
