package org.flowtime.model.internal.column;

import org.flowtime.model.Column;
import org.flowtime.model.Rational;

/** An optional column whose gaps are filled from another. */
public final class FallbackColumn extends Column {
    private final Column given;
    private final Column fallback;

    public FallbackColumn(Column given, Column fallback) {
        this.given = given;
        this.fallback = fallback;
    }

    @Override
    public int length() {
        return given.length();
    }

    @Override
    public Rational get(int index) {
        return source(index).get(index);
    }

    @Override
    public double doubleAt(int index) {
        return source(index).doubleAt(index);
    }

    private Column source(int index) {
        return given.doubleAt(index) == 0 ? fallback : given;
    }
}
