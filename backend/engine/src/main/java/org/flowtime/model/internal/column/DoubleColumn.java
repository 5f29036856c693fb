package org.flowtime.model.internal.column;

import java.math.BigInteger;
import org.flowtime.model.Column;
import org.flowtime.model.Rational;

/** Numbers, each of which is exactly its double. */
public final class DoubleColumn extends Column {
    private static final int HALF = 26;

    private final double[] values;

    private final boolean drawn;

    private DoubleColumn(double[] values, boolean drawn) {
        this.values = values;
        this.drawn = drawn;
    }

    /** Takes the array over. */
    public static Column given(double[] values) {
        return new DoubleColumn(values, false);
    }

    /** Takes over numbers that the engine drew, all of which are above 0. */
    public static Column drawn(double[] values) {
        return new DoubleColumn(values, true);
    }

    public static boolean isDrawn(Column column) {
        return column instanceof DoubleColumn doubles && doubles.drawn;
    }

    /** Saves {@link Column#toDoubles} its copy, for a caller that will not write to the array. */
    public static double[] sharedDoubles(Column column) {
        return column instanceof DoubleColumn doubles ? doubles.values : column.toDoubles();
    }

    @Override
    public int length() {
        return values.length;
    }

    @Override
    public Rational get(int index) {
        return Rational.exactly(values[index]);
    }

    @Override
    public double doubleAt(int index) {
        return values[index];
    }

    @Override
    public double difference(int first, int second) {
        return values[first] - values[second];
    }

    @Override
    public double[] toDoubles() {
        return values.clone();
    }

    /** Adds the mantissas of each exponent in two halves, which cannot overflow, and only then goes to fractions. */
    @Override
    public Rational sum() {
        long[] high = new long[2048];
        long[] low = new long[2048];
        for (double value : values) {
            long bits = Double.doubleToRawLongBits(value);
            int exponent = (int) (bits >>> 52) & 0x7ff;
            long size = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
            long mantissa = bits < 0 ? -size : size;
            high[exponent] += mantissa >> HALF;
            low[exponent] += mantissa & ((1L << HALF) - 1);
        }
        BigInteger total = BigInteger.ZERO;
        for (int exponent = 0; exponent < high.length; exponent++) {
            if (high[exponent] != 0 || low[exponent] != 0) {
                BigInteger part =
                        BigInteger.valueOf(high[exponent]).shiftLeft(HALF).add(BigInteger.valueOf(low[exponent]));
                total = total.add(part.shiftLeft(Math.max(exponent, 1)));
            }
        }
        return Rational.of(total, BigInteger.ONE.shiftLeft(1075));
    }

    /** The largest power of two of which every value is a whole multiple; 0 where all are 0. */
    public Rational binaryGrain() {
        int lowestBit = Integer.MAX_VALUE;
        for (double value : values) {
            long mantissa = Double.doubleToRawLongBits(value) | 1L << 52;
            lowestBit = value == 0
                    ? lowestBit
                    : Math.min(lowestBit, Math.getExponent(value) - 52 + Long.numberOfTrailingZeros(mantissa));
        }
        return lowestBit == Integer.MAX_VALUE ? Rational.ZERO : Rational.of(2).pow(lowestBit);
    }
}
