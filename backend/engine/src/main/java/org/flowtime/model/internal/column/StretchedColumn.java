package org.flowtime.model.internal.column;

import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** Releases moved so that the first is 0, with every gap multiplied by one factor. */
public final class StretchedColumn extends Column {
    private final Column source;
    private final int first;
    private final Rational origin;
    private final Rational factor;
    private final double roughFactor;

    public StretchedColumn(Column source, Rational factor) {
        this.source = source;
        this.first = source.indexOfMin();
        this.origin = source.get(first);
        this.factor = factor;
        this.roughFactor = factor.doubleValue();
    }

    @Override
    public int length() {
        return source.length();
    }

    @Override
    public Rational get(int index) {
        return source.get(index).subtract(origin).multiply(factor);
    }

    @Override
    public double doubleAt(int index) {
        return difference(index, first);
    }

    @Override
    public double difference(int from, int to) {
        return source.difference(from, to) * roughFactor;
    }

    @Override
    public @Nullable Rational grain() {
        Rational grain = source.grain();
        return grain == null ? null : grain.multiply(factor);
    }
}
