package org.flowtime.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The mean of independent samples, with its 95 % Student-t interval.
 *
 * @param low null, like {@code high}, where there is only one sample
 */
public record Estimate(
        double mean, @Nullable Double low, @Nullable Double high) {
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    public static Estimate of(double[] samples) {
        int count = samples.length;
        if (count == 0) {
            throw new InvalidInputException("samples", "An estimate needs at least one sample.");
        }
        // Measured from the first sample, so that equal samples give exactly their value.
        double mean = samples[0]
                + Arrays.stream(samples).map(sample -> sample - samples[0]).sum() / count;
        if (count == 1) {
            return new Estimate(mean, null, null);
        }
        double spread = Arrays.stream(samples)
                .map(sample -> Math.abs(sample - mean))
                .max()
                .orElseThrow();
        double squares = spread == 0
                ? 0
                : Arrays.stream(samples)
                        .map(sample -> (sample - mean) / spread)
                        .map(deviation -> deviation * deviation)
                        .sum();
        // Rounded, as the library's last bits may differ between machines and results must not.
        double quantile = QUANTILES.computeIfAbsent(
                count - 1,
                freedom -> Math.rint(1e11 * TDistribution.of(freedom).inverseCumulativeProbability(0.975)) / 1e11);
        double margin = quantile * spread * Math.sqrt(squares / (count - 1) / count);
        return new Estimate(mean, mean - margin, mean + margin);
    }

    /** The same, with the interval cut off at what is possible. The mean stays within it. */
    public Estimate within(double least, double most) {
        return low == null || high == null
                ? this
                : new Estimate(mean, Math.min(mean, Math.max(low, least)), Math.max(mean, Math.min(high, most)));
    }
}
