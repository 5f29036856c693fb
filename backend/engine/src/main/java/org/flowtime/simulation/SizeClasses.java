package org.flowtime.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Cuts jobs into classes by size, whose counts differ by one at most. Equal sizes are cut by the order of release. */
final class SizeClasses {
    private static final int MOST = 20;

    final JobValues sizes;
    final double[] least;
    final double[] greatest;

    /** For each class: how many jobs are smaller than its least. */
    private final int[] smaller;

    SizeClasses(JobValues sizes) {
        this.sizes = sizes;
        double[] sorted = new double[sizes.count()];
        Arrays.setAll(sorted, sizes::at);
        Arrays.sort(sorted);
        least = new double[Math.min(MOST, sorted.length)];
        greatest = new double[least.length];
        smaller = new int[least.length];
        for (int number = 0; number < least.length; number++) {
            least[number] = sorted[start(number)];
            greatest[number] = sorted[start(number + 1) - 1];
            int place = start(number);
            while (place > 0 && sorted[place - 1] == least[number]) {
                place--;
            }
            smaller[number] = place;
        }
    }

    /** The place in the order of size at which a class starts. */
    private int start(int number) {
        return (int) (((long) number * sizes.count() + least.length - 1) / least.length);
    }

    int jobsIn(int number) {
        return start(number + 1) - start(number);
    }

    /** The mean of a value in each class. */
    double[] means(IntToDoubleFunction values) {
        double[] means = new double[least.length];
        int[] nextPlace = smaller.clone();
        for (int job = 0; job < sizes.count(); job++) {
            int found = Arrays.binarySearch(least, sizes.at(job));
            int number = found < 0 ? -found - 2 : (int) ((long) nextPlace[found]++ * least.length / sizes.count());
            means[number] += values.applyAsDouble(job);
        }
        Arrays.setAll(means, number -> means[number] / jobsIn(number));
        return means;
    }
}
