package org.flowtime.model.internal.column;

import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A set of numbers, each of which is a multiple of {@code grain} up to {@code largest}, over a whole number up to {@code
 * divisor}. Two of them that differ do so by one part in {@link #steps()} at least.
 */
public record Grid(double largest, Rational grain, double divisor) {
    /** For numbers that make no grid finer. */
    public static final Grid NONE = new Grid(0, Rational.ZERO, 1);

    public static final Grid ONE = new Grid(1, Rational.ONE, 1);

    /** For numbers that can differ by any amount. */
    public static final Grid OFF = new Grid(Double.POSITIVE_INFINITY, Rational.ONE, 1);

    public static Grid of(@Nullable Column column) {
        Rational grain = grainOf(column);
        if (column == null || grain == null) {
            return column == null ? NONE : OFF;
        }
        double largest = 0;
        for (int job = 0; job < column.length(); job++) {
            largest = Math.max(largest, Math.abs(column.doubleAt(job)));
        }
        return grain.signum() == 0 ? NONE : new Grid(largest, grain, 1);
    }

    /** 0, which divides nothing, for a column that is absent or drawn; null for one that lies on no grid. */
    public static @Nullable Rational grainOf(@Nullable Column column) {
        if (column == null || DoubleColumn.isDrawn(column)) {
            return Rational.ZERO;
        }
        return column instanceof DoubleColumn doubles ? doubles.binaryGrain() : column.grain();
    }

    public double steps() {
        return isNone() ? 0 : largest / grain.doubleValue() * divisor;
    }

    private boolean isNone() {
        return grain.signum() == 0;
    }

    /** Holds the numbers of both. */
    public Grid or(Grid other) {
        return new Grid(Math.max(largest, other.largest), grain.gcd(other.grain), Math.max(divisor, other.divisor));
    }

    public Grid plus(Grid other) {
        if (isNone() || other.isNone()) {
            return or(other);
        }
        return new Grid(
                Math.max(largest * other.divisor, other.largest * divisor),
                grain.gcd(other.grain),
                divisor * other.divisor);
    }

    public Grid times(Grid other) {
        if (isNone() || other.isNone()) {
            return or(other);
        }
        return new Grid(largest * other.largest, grain.multiply(other.grain), divisor * other.divisor);
    }

    public Grid inverse() {
        if (isNone()) {
            return this;
        }
        return new Grid(divisor / grain.doubleValue(), Rational.ONE.divide(grain), largest / grain.doubleValue());
    }
}
