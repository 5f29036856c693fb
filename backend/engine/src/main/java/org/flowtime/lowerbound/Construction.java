package org.flowtime.lowerbound;

import java.util.Optional;
import org.flowtime.model.Rational;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Policy;

/** A lower-bound construction. A new one is a subclass in this package and a line in {@link Constructions}. */
public abstract class Construction {
    static final AlphaRange BELOW_ONE = new AlphaRange(Rational.ZERO, false);

    private final String name;
    private final String source;
    private final String summary;
    private final AlphaRange alphaRange;
    private final String meaningOfK;

    Construction(String name, String source, String summary, AlphaRange alphaRange, String meaningOfK) {
        this.name = name;
        this.source = source;
        this.summary = summary;
        this.alphaRange = alphaRange;
        this.meaningOfK = meaningOfK;
    }

    /** Releases jobs and fixes their sizes, until the time at which the fillers start. Returns the unit u. */
    abstract Rational play(Game game, int k);

    /** A k that makes the point quickly, for an α in range. */
    public abstract int defaultK(Rational alpha);

    /** What to tell a user who left k to the default. */
    Optional<String> noteOnDefaultK(Rational alpha) {
        return Optional.empty();
    }

    /** Whether it draws its sizes beforehand, instead of watching the policy. */
    public boolean isRandom() {
        return false;
    }

    public final String name() {
        return name;
    }

    public final String source() {
        return source;
    }

    public final String summary() {
        return summary;
    }

    public final AlphaRange alphaRange() {
        return alphaRange;
    }

    /** What k counts: jobs, phases or rounds. */
    public final String meaningOfK() {
        return meaningOfK;
    }

    /** Whether a policy can be the opponent. */
    public final boolean accepts(Policy<?> policy) {
        return policy.supports(Feature.LOWER_BOUNDS) && (isRandom() || !policy.isRandom());
    }

    @Override
    public final String toString() {
        return name;
    }
}
