package org.flowtime.model;

import java.util.Arrays;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.model.internal.column.FallbackColumn;
import org.jspecify.annotations.Nullable;

/** One exact number for each job, held compactly. In an optional column, zero stands for "not given". */
public abstract class Column {
    /** A column must never change, and its numbers must be finite. */
    protected Column() {}

    /** Takes each double exactly. The array is copied. */
    public static Column wrapping(double[] values) {
        double[] copy = values.clone();
        for (int index = 0; index < copy.length; index++) {
            if (!Double.isFinite(copy[index])) {
                throw new InvalidInputException("values[" + index + "]", copy[index] + " is not a finite number.");
            }
        }
        return DoubleColumn.given(copy);
    }

    /** The same value {@code length} times. */
    public static Column repeating(Rational value, int length) {
        ColumnBuilder builder = new ColumnBuilder();
        builder.addProgression(value, Rational.ZERO, length);
        return builder.build();
    }

    public abstract int length();

    public abstract Rational get(int index);

    /** The value as a double, off by a rounding at most. */
    public abstract double doubleAt(int index);

    /** The first value minus the second, subtracted before rounding, so that a large common offset costs no digits. */
    public double difference(int first, int second) {
        return get(first).subtract(get(second)).doubleValue();
    }

    /** A number of which every value is a whole multiple, or null where none is worth finding. */
    public @Nullable Rational grain() {
        return null;
    }

    /** The sum. It is exact unless its denominator would run to thousands of digits; it is then the sum of the doubles. */
    public Rational sum() {
        return Rational.exactly(Arrays.stream(toDoubles()).sum());
    }

    /** The values as doubles, in a new array. */
    public double[] toDoubles() {
        double[] values = new double[length()];
        Arrays.setAll(values, this::doubleAt);
        return values;
    }

    /** ⌊log₂ x⌋ of a positive value, exactly. */
    public final int floorLog2(int index) {
        double value = doubleAt(index);
        int exponent = Math.getExponent(value);
        boolean nearPowerOfTwo = Math.getExponent(value * (1 - 1e-15)) != Math.getExponent(value * (1 + 1e-15));
        return nearPowerOfTwo ? get(index).floorLog2() : exponent;
    }

    /** This column, with the values of {@code fallback} where it has none. */
    public final Column orElse(Column fallback) {
        return new FallbackColumn(this, fallback);
    }

    /** The place of the first least value. */
    public final int indexOfMin() {
        return indexOfExtreme(-1);
    }

    /** The place of the first greatest value. */
    public final int indexOfMax() {
        return indexOfExtreme(1);
    }

    private int indexOfExtreme(int sign) {
        int best = 0;
        for (int index = 1; index < length(); index++) {
            if (sign * difference(index, best) > 0) {
                best = index;
            }
        }
        return best;
    }
}
