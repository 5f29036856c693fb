package org.flowtime.model;

import org.jspecify.annotations.Nullable;

/**
 * A computed number.
 *
 * @param exact the exact value, where the arithmetic was exact
 */
public record Figure(double value, @Nullable Rational exact) {
    public static Figure of(Rational exact) {
        return new Figure(exact.doubleValue(), exact);
    }

    public static Figure of(double value) {
        return new Figure(value, null);
    }

    public Figure divide(Figure divisor) {
        return exact != null && divisor.exact != null ? of(exact.divide(divisor.exact)) : of(value / divisor.value);
    }
}
