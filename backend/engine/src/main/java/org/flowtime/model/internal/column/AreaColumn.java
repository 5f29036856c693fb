package org.flowtime.model.internal.column;

import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** Each job's width times its size: the machine time that it takes. A job without a width is one machine wide. */
public final class AreaColumn extends Column {
    private static final int MOST_TO_ADD_AS_FRACTIONS = 5_000;

    private final Column sizes;
    private final Column widths;

    public AreaColumn(Column sizes, Column widths) {
        this.sizes = sizes;
        this.widths = widths;
    }

    private long width(int index) {
        return Math.max(1, (long) widths.doubleAt(index));
    }

    @Override
    public int length() {
        return sizes.length();
    }

    @Override
    public Rational get(int index) {
        return sizes.get(index).multiply(width(index));
    }

    @Override
    public double doubleAt(int index) {
        return sizes.doubleAt(index) * (double) width(index);
    }

    @Override
    public @Nullable Rational grain() {
        return sizes.grain();
    }

    /** Exact for few jobs, and where the sum is a count of the grain that a double holds, as in a log. */
    @Override
    public Rational sum() {
        Rational grain = grain();
        if (grain != null && length() <= MOST_TO_ADD_AS_FRACTIONS) {
            return IntStream.range(0, length()).mapToObj(this::get).reduce(Rational.ZERO, Rational::add);
        }
        double total = IntStream.range(0, length()).mapToDouble(this::doubleAt).sum();
        double steps = grain == null ? Double.POSITIVE_INFINITY : total / grain.doubleValue();
        return grain != null && steps < 0x1p48 ? grain.multiply(Math.round(steps)) : Rational.exactly(total);
    }
}
