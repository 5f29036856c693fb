package org.flowtime.search;

import java.util.Arrays;
import org.flowtime.model.InvalidInputException;

/** What a search makes as large as it can. */
public enum Objective {
    /** The policy's total flow time over the baseline's. */
    RATIO("ratio"),

    /** The most unfinished jobs that the policy ever has for each of the baseline's. */
    PEAK_BACKLOG_RATIO("peakBacklogRatio");

    private final String key;

    Objective(String key) {
        this.key = key;
    }

    public static Objective withKey(String key) {
        return Arrays.stream(values())
                .filter(objective -> objective.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "objective",
                        InvalidInputException.quote(key) + " is not an objective. Use ratio or peakBacklogRatio."));
    }

    /** The name of its {@link Measure}. */
    public String key() {
        return key;
    }
}
