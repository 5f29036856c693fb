package org.flowtime.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number that a job may have besides its release and its size. One that is declared here is read from requests,
 * checked, stored, listed and exported. A job without it holds its {@link #absent() marker} in its column.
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
            "Any number. The policy priority runs the lowest first."),
    WIDTH(
            "width",
            "Width",
            Range.from("1", "1000000000").whole(),
            "nothing",
            "1",
            "The machines that the job needs at once, in a run with wide."),
    WAIT(
            "wait",
            "Recorded wait",
            Range.atLeast("0"),
            "hindsight",
            null,
            "How long the job really waited, as its log records. No policy reads it.");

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

    /** What a column holds for a job without this attribute: a number that is out of range, or else the default. */
    public int absent() {
        return this == WAIT ? -1 : 0;
    }

    /** Returns the value if it is in range, and fails if not. */
    public Rational checked(Rational value) {
        return range.checked(key, value);
    }
}
