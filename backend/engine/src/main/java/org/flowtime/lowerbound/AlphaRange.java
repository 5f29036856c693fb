package org.flowtime.lowerbound;

import org.flowtime.model.Rational;

/** The values of α above {@code low} and below 1, or up to 1. */
public record AlphaRange(Rational low, boolean includesOne) {
    public boolean contains(Rational alpha) {
        return low.isLessThan(alpha) && (includesOne ? alpha.isAtMost(Rational.ONE) : alpha.isLessThan(Rational.ONE));
    }

    /** Such as {@code (1/2, 1)} or {@code (0, 1]}. */
    @Override
    public String toString() {
        return "(" + low + ", 1" + (includesOne ? "]" : ")");
    }
}
