package org.flowtime.model;

import org.jspecify.annotations.Nullable;

/** A range of time. A null end is open. */
public record Window(@Nullable Rational from, @Nullable Rational to) {
    public static final Window ALL = new Window(null, null);

    public Window {
        if (from != null && to != null && to.isLessThan(from)) {
            throw new InvalidInputException("to", "to must not be before from.");
        }
    }

    public double start() {
        return from == null ? Double.NEGATIVE_INFINITY : from.doubleValue();
    }

    public double end() {
        return to == null ? Double.POSITIVE_INFINITY : to.doubleValue();
    }
}
