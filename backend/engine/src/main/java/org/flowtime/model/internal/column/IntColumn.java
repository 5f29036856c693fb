package org.flowtime.model.internal.column;

import org.flowtime.model.Column;
import org.flowtime.model.Rational;

/** Whole numbers, at four bytes each. */
public final class IntColumn extends Column {
    private final int[] values;

    /** Takes the array over. */
    public IntColumn(int[] values) {
        this.values = values;
    }

    @Override
    public int length() {
        return values.length;
    }

    @Override
    public Rational get(int index) {
        return Rational.of(values[index]);
    }

    @Override
    public double doubleAt(int index) {
        return values[index];
    }

    @Override
    public double difference(int first, int second) {
        return (double) values[first] - values[second];
    }

    @Override
    public Rational grain() {
        return Rational.ONE;
    }
}
