package org.flowtime.model;

import java.util.Locale;

/** The kinds of {@link Warning}. A code never changes its meaning. Replies spell it as {@link #key()} does, such as {@code too-few-jobs}. */
public enum WarningCode {
    /** Reading the jobs took a guess or changed them, or a policy reads Slurm's priorities backwards. */
    INPUT,
    /** An option or parameter has no effect, or next to none. If that is because jobs bring their own predictions or signals, use {@code override}. */
    IGNORED_OPTION,
    /** A policy reads an attribute in which the jobs do not differ. */
    MISSING_ATTRIBUTE,
    /** The jobs have widths, and the run takes each to be one machine wide. */
    IGNORED_WIDTHS,
    /** The machines cannot keep up with the jobs at their speed, so results depend on the number of jobs. */
    OVERLOAD,
    /** The baseline of a ratio is not optimal, is slower, is overloaded, or at times has no jobs. */
    BASELINE,
    /** A run is too short to come near the steady state. */
    TOO_FEW_JOBS,
    /** A mean owes much to sizes that the sample is unlikely to hold: large ones, or for the mean slowdown tiny ones. */
    RARE_SIZES,
    /** The mean slowdown has no finite expectation, as sizes come near 0 and tiny jobs wait. A {@code slowdownFloor} bounds it. */
    INFINITE_MEAN,
    /** The jobs that were drawn have a load that is over a tenth, and five standard errors, from their workload's. */
    SAMPLE_LOAD,
    /** A sweep's points differ in {@code machines} or {@code wide} at the same load, and so in their traffic. */
    SCALED_TRAFFIC,
    /** Queueing theory gives no value. */
    NO_THEORY,
    /** Intervals miss the value from queueing theory. The warning's labels and settings may match other points too. */
    THEORY_MISMATCH,
    /** A run took another arithmetic than it started out with. */
    ARITHMETIC,
    /** Rounding may have changed the result. */
    ROUNDING,
    /** A seed has another effect than one might assume. */
    SEED,
    /** No competitive ratio is proven for this run, although the policy has one. */
    NO_GUARANTEE,
    /** A ratio exceeds what is proven, so Flowtime or the proof is wrong. */
    ABOVE_GUARANTEE,
    /** A figure is a bound or an estimate, and not the value that is sought. */
    ESTIMATE,
    /** A part of what was asked for was left out or reduced. */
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
