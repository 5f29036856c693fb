package org.flowtime.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number that a job may have besides its release and its size. One that is declared here is read from requests,
 * checked, stored, listed and exported. A job without it holds 0 in its column, so 0 is out of range or the default.
 */
public enum JobAttribute {
    PREDICTION("prediction", "Prediction", Range.above("0"), "predictions", null, "An estimate of the size."),
    SIGNAL_AT(
            "signalAt",
            "Signal at",
            Range.above("0").atMost("1"),
            "signals",
            "α",
            "The fraction of its size at which the job really signals."),
    WEIGHT(
            "weight",
            "Weight",
            Range.above("0"),
            "nothing",
            "1",
            "How much the job's flow time counts in the weighted total."),
    PRIORITY(
            "priority",
            "Priority",
            Range.ANY,
            "nothing",
            "0",
            "Any number. The policy priority runs the lowest first.");

    private final String key;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A range never changes.
    private final Range range;

    private final String knowledge;
    private final @Nullable String otherwise;
    private final String description;

    JobAttribute(
            String key, String label, Range range, String knowledge, @Nullable String otherwise, String description) {
        this.key = key;
        this.label = label;
        this.range = range;
        this.knowledge = knowledge;
        this.otherwise = otherwise;
        this.description = description;
    }

    public static Optional<JobAttribute> withKey(String key) {
        return Arrays.stream(values())
                .filter(attribute -> attribute.key.equals(key))
                .findFirst();
    }

    /** Its name in requests, files and storage. */
    public String key() {
        return key;
    }

    /** Its name in a table's heading. */
    public String label() {
        return label;
    }

    public Range range() {
        return range;
    }

    /** The name of what a policy must know for this to bear on it. Any policy may read an attribute of "nothing". */
    public String knowledge() {
        return knowledge;
    }

    /** What stands for it on a job without it, for a reader; null where nothing does. */
    public @Nullable String defaultText() {
        return otherwise;
    }

    public String description() {
        return description;
    }

    /** Returns the value if it is in range, and fails if not. */
    public Rational checked(Rational value) {
        return range.checked(key, value);
    }
}
