package org.flowtime.queueing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What queueing theory says of a policy: its long-run mean flow time, or why there is none.
 *
 * @param relativeError an estimate of the numerical error in the mean; 0 for a closed form
 * @param bySize in rising order of size; it leaves out a size whose mean is not known as accurately as the overall one must be
 * @param whyNone a sentence, exactly where {@code meanFlowTime} is null
 */
public record SteadyState(
        @Nullable Double meanFlowTime,
        double relativeError,
        List<SizeMean> bySize,
        @Nullable String whyNone) {

    /** The mean flow time of the jobs of one size. */
    public record SizeMean(double size, double meanFlowTime) {}

    public SteadyState {
        bySize = List.copyOf(bySize);
    }

    public static SteadyState none(String reason) {
        return new SteadyState(null, 0, List.of(), reason);
    }
}
