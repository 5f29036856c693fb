package org.flowtime.search;

import java.util.Comparator;
import java.util.Optional;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.search.internal.Readability;
import org.jspecify.annotations.Nullable;

/**
 * An instance that hurts a policy. Its ratio comes from an exact run, so the worst case is at least as bad. It may be
 * worse.
 */
public final class Finding {
    /** By ratio, and then the one that is easier to read last. Findings that it takes for equal have the same jobs. */
    public static final Comparator<Finding> MILDEST_FIRST =
            Comparator.comparing(Finding::ratio).thenComparing(Finding::instance, Readability.EASIEST_FIRST.reversed());

    private final Instance instance;
    private final Rational ratio;
    private final @Nullable Rational guarantee;

    /** Restores a finding from its parts, and takes them on trust. To check jobs, use {@link Search#confirm}. */
    public Finding(Instance instance, Rational ratio, @Nullable Rational guarantee) {
        this.instance = instance;
        this.ratio = ratio;
        this.guarantee = guarantee;
    }

    /** The jobs, in order of release. Each of their numbers is a decimal of at most 15 digits. */
    public Instance instance() {
        return instance;
    }

    /** The value of the search's {@link Objective}. */
    public Rational ratio() {
        return ratio;
    }

    /** The proven upper bound on the ratio; empty where none applies. */
    public Optional<Rational> guarantee() {
        return Optional.ofNullable(guarantee);
    }

    /** If so, then either the simulator or the proof is wrong. */
    public boolean isAboveGuarantee() {
        return guarantee != null && guarantee.isLessThan(ratio);
    }

    @Override
    public String toString() {
        return ratio + " on " + Readability.text(instance);
    }

    /** The warning for a finding that is {@link #isAboveGuarantee above its guarantee}. {@code subject} says what was run. */
    public Optional<Warning> alarm(String subject) {
        return guarantee()
                .filter(bound -> isAboveGuarantee())
                .map(bound -> WarningCode.ABOVE_GUARANTEE.formatted(
                        "ABOVE THE GUARANTEE: %s has the ratio %s, but %s is proven. Either Flowtime or the proof is wrong. Please report it, with the finding's jobs.",
                        subject, ratio(), bound));
    }
}
