package org.flowtime.model;

import java.util.Locale;

/** The kinds of {@link Warning}. A code never changes its meaning, and docs/accuracy.md lists them all. */
public enum WarningCode {
    /** Reading the jobs took a guess, or changed them. */
    INPUT,
    /** An option was given that has no effect, or next to none. */
    IGNORED_OPTION,
    /** A policy reads an attribute in which the jobs do not differ. */
    MISSING_ATTRIBUTE,
    /** The jobs have widths, and the run takes each to be one machine wide. */
    IGNORED_WIDTHS,
    /** The machines cannot keep up with the jobs. */
    OVERLOAD,
    /** What a figure is set against is not what one might assume. */
    BASELINE,
    /** A run is too short to come near the steady state. */
    TOO_FEW_JOBS,
    /** A mean owes much to sizes that the sample is unlikely to hold. */
    RARE_SIZES,
    /** A mean has no finite expectation. */
    INFINITE_MEAN,
    /** The jobs that were drawn have another load than their workload. */
    SAMPLE_LOAD,
    /** Points with more machines get more traffic. */
    SCALED_TRAFFIC,
    /** Queueing theory gives no value. */
    NO_THEORY,
    /** An interval misses the value from queueing theory. */
    THEORY_MISMATCH,
    /** A run took another arithmetic than it started out with. */
    ARITHMETIC,
    /** Rounding may have changed the result. */
    ROUNDING,
    /** A seed has another effect than one might assume. */
    SEED,
    /** No competitive ratio is proven for this run, although the policy has one. */
    NO_GUARANTEE,
    /** A ratio exceeds what is proven. */
    ABOVE_GUARANTEE,
    /** A figure is a bound or an estimate, and not the value that is sought. */
    ESTIMATE,
    /** A part of what was asked for was left out. */
    PARTIAL,
    /** A policy should not be used any more. */
    DEPRECATED,
    /** The result was stored before warnings had codes. */
    OTHER;

    /** Its name in replies and storage, such as {@code too-few-jobs}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A warning of this kind about a whole result. */
    public Warning of(String message) {
        return new Warning(key(), message, null, null, null, null);
    }

    /** Like {@link #of}, with a message that is formatted the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The engine does not depend on Error Prone's annotations.
    public Warning formatted(String template, Object... values) {
        return of(String.format(Locale.ROOT, template, values));
    }
}
