package org.flowtime.policy.internal.rank;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.DoubleColumn;
import org.jspecify.annotations.Nullable;

/** Some of an instance's own sizes, in rising order and with the largest among them, and the jobs and the work up to each. */
final class SizeHistogram {
    /**
     * They lie at quantiles that close in on the largest size geometrically. A step costs an event for each job that outlives
     * it, so those in the tail, where they matter most, are nearly free.
     */
    private static final int STEPS = 160;

    /** Up to this many jobs the work is summed exactly, so that ties between ranks are true ones. */
    private static final int MOST_SUMMED_EXACTLY = 5000;

    private final List<Rational> sizes = new ArrayList<>();
    private final List<Integer> counts = new ArrayList<>();
    private final List<Rational> works = new ArrayList<>();

    private SizeHistogram() {}

    static SizeHistogram of(Column all) {
        return of(all, STEPS);
    }

    static SizeHistogram of(Column all, int mostSteps) {
        double[] sorted = sortedCopyOf(DoubleColumn.sharedDoubles(all));
        double[] steps = stepsAmong(sorted, mostSteps);
        Rational[] exactSteps = new Rational[steps.length];
        Rational[] exactWork = new Rational[steps.length];
        Arrays.fill(exactWork, Rational.ZERO);
        boolean few = all.length() <= MOST_SUMMED_EXACTLY;
        if (few || !DoubleColumn.isDrawn(all)) {
            findExactly(all, steps, exactSteps, few ? exactWork : null);
        }

        SizeHistogram histogram = new SizeHistogram();
        int count = 0;
        for (int step = 0; step < steps.length; step++) {
            double work = 0;
            while (count < sorted.length && sorted[count] <= steps[step]) {
                work += sorted[count++];
            }
            histogram.sizes.add(requireNonNullElse(exactSteps[step], Rational.exactly(steps[step])));
            histogram.counts.add(count);
            histogram.works.add(histogram.workUpTo(step - 1).add(few ? exactWork[step] : Rational.exactly(work)));
        }
        return histogram;
    }

    /** A bucket sort by the leading bits, which positive doubles are ordered by. It halves the time of a plain sort. */
    private static double[] sortedCopyOf(double[] sizes) {
        LongSummaryStatistics bits =
                Arrays.stream(sizes).mapToLong(Double::doubleToRawLongBits).summaryStatistics();
        long least = bits.getMin();
        int shift = Math.max(
                0, Long.numberOfLeadingZeros(sizes.length / 8 + 1) - Long.numberOfLeadingZeros(bits.getMax() - least));
        int[] ends = new int[(int) ((bits.getMax() - least) >> shift) + 2];
        for (double size : sizes) {
            ends[(int) ((Double.doubleToRawLongBits(size) - least) >> shift) + 1]++;
        }
        for (int bucket = 1; bucket < ends.length; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        double[] sorted = new double[sizes.length];
        for (double size : sizes) {
            sorted[ends[(int) ((Double.doubleToRawLongBits(size) - least) >> shift)]++] = size;
        }
        for (int bucket = 0; bucket < ends.length; bucket++) {
            Arrays.sort(sorted, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
        }
        return sorted;
    }

    /** A step must be a job's size to its last digit, or that job would not signal at the step's age. */
    private static void findExactly(
            Column all, double[] steps, @Nullable Rational[] exactSteps, Rational @Nullable [] work) {
        for (int job = 0; job < all.length(); job++) {
            int found = Arrays.binarySearch(steps, all.doubleAt(job));
            if (found >= 0 && (work != null || exactSteps[found] == null)) {
                exactSteps[found] = all.get(job).max(requireNonNullElse(exactSteps[found], Rational.ZERO));
            }
            if (work != null) {
                int step = found >= 0 ? found : -found - 1;
                Rational sum = work[step].add(all.get(job));
                work[step] = sum.bitLength() > 500 ? Rational.exactly(sum.doubleValue()) : sum;
            }
        }
    }

    private static double[] stepsAmong(double[] sorted, int mostSteps) {
        int count = sorted.length;
        DoubleStream distinct = IntStream.range(0, count)
                .filter(job -> job == count - 1 || sorted[job] < sorted[job + 1])
                .mapToDouble(job -> sorted[job]);
        double[] few = distinct.limit(mostSteps + 1).toArray();
        if (few.length <= mostSteps) {
            return few;
        }
        return IntStream.range(0, mostSteps)
                .map(step -> count - (int) Math.round(StrictMath.pow(count, (double) step / mostSteps)))
                .mapToDouble(job -> sorted[job])
                .distinct()
                .sorted()
                .toArray();
    }

    int steps() {
        return sizes.size();
    }

    Rational size(int step) {
        return sizes.get(step);
    }

    /** The jobs of at most this step's size; none for the step −1. */
    long countUpTo(int step) {
        return step < 0 ? 0 : counts.get(step);
    }

    Rational workUpTo(int step) {
        return step < 0 ? Rational.ZERO : works.get(step);
    }
}
