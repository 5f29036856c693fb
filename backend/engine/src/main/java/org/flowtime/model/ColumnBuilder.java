package org.flowtime.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.flowtime.model.internal.column.PagedLongs;
import org.flowtime.model.internal.column.Scale;
import org.flowtime.model.internal.column.ScaledColumn;
import org.jspecify.annotations.Nullable;

/** Collects exact numbers into a {@link Column}, at eight or nine bytes each. It is spent once built. */
public final class ColumnBuilder {
    private static final int MOST_DIGITS = 18;
    private static final int MOST_DECIMALS = 127;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(MOST_DIGITS + 1).toArray();

    private final PagedLongs steps = new PagedLongs();
    private final List<Scale> scales = new ArrayList<>();
    private final List<Rational> whole = new ArrayList<>();
    private final Map<BigInteger, Integer> codeOfDenominator = new HashMap<>();
    /** One more than the code for each number of decimal places, so that 0 means "none yet". */
    private final int[] codeOfDecimals = new int[MOST_DECIMALS + 1];

    private byte[] codes = new byte[8];

    public int length() {
        return steps.size();
    }

    /** Adds {@code digits}·10^−{@code decimals}. */
    public void addDecimal(long digits, int decimals) {
        boolean usual = decimals >= 0 && decimals <= MOST_DECIMALS;
        if (usual && codeOfDecimals[decimals] == 0 && scales.size() < ScaledColumn.WHOLE) {
            codeOfDecimals[decimals] = newScale(Rational.ZERO, Rational.of(10).pow(-decimals)) + 1;
        }
        if (usual && codeOfDecimals[decimals] != 0) {
            append(digits, codeOfDecimals[decimals] - 1);
        } else {
            addFraction(Rational.of(BigDecimal.valueOf(digits, decimals)));
        }
    }

    public void add(Rational value) {
        if (value.bitLength() < 60) {
            long numerator = value.numerator().longValue();
            long denominator = value.denominator().longValue();
            for (int decimals = 0; decimals <= MOST_DIGITS; decimals++) {
                if (POWERS_OF_TEN[decimals] % denominator == 0
                        && fits(numerator, POWERS_OF_TEN[decimals] / denominator)) {
                    addDecimal(numerator * (POWERS_OF_TEN[decimals] / denominator), decimals);
                    return;
                }
            }
        }
        addFraction(value);
    }

    /** Adds {@code first}, {@code first + step}, …, at a cost that does not depend on how long those numbers are. */
    public void addProgression(Rational first, Rational step, int count) {
        int code = count > 0 && scales.size() < ScaledColumn.WHOLE ? newScale(first, step) : ScaledColumn.WHOLE;
        for (int index = 0; index < count; index++) {
            if (code == ScaledColumn.WHOLE) {
                add(first.add(step.multiply(index)));
            } else {
                append(step.signum() == 0 ? 0 : index, code);
            }
        }
    }

    private void addFraction(Rational value) {
        BigInteger denominator = value.denominator();
        boolean scalable = value.numerator().bitLength() < Long.SIZE;
        if (scalable && scales.size() < ScaledColumn.WHOLE) {
            codeOfDenominator.computeIfAbsent(
                    denominator, key -> newScale(Rational.ZERO, Rational.of(BigInteger.ONE, key)));
        }
        Integer code = codeOfDenominator.get(denominator);
        if (scalable && code != null) {
            append(value.numerator().longValue(), code);
        } else {
            append(whole.size(), ScaledColumn.WHOLE);
            whole.add(value);
        }
    }

    private int newScale(Rational offset, Rational unit) {
        scales.add(new Scale(offset, unit));
        return scales.size() - 1;
    }

    private void append(long value, int code) {
        if (length() == codes.length) {
            codes = Arrays.copyOf(codes, 2 * codes.length);
        }
        codes[length()] = (byte) code;
        steps.add(value);
    }

    private static boolean fits(long value, long factor) {
        return Math.multiplyHigh(value, factor) == (value * factor) >> 63;
    }

    /** How many values were too long or too unusual to pack. Each takes some hundreds of bytes. */
    int unpackedCount() {
        return whole.size();
    }

    public Column build() {
        if (whole.isEmpty() && scales.size() == 1) {
            return new ScaledColumn(steps, null, scales.toArray(Scale[]::new), List.of());
        }
        Scale finest = whole.isEmpty() && !scales.isEmpty() ? moveToFinestScale() : null;
        return finest != null
                ? new ScaledColumn(steps, null, new Scale[] {finest}, List.of())
                : new ScaledColumn(steps, Arrays.copyOf(codes, length()), scales.toArray(Scale[]::new), whole);
    }

    /** Puts all values on one scale, on which differences are cheapest, if they all still fit in a long there. */
    private @Nullable Scale moveToFinestScale() {
        Rational unit = scales.stream().map(scale -> scale.unit).reduce(Rational.ZERO, Rational::gcd);
        long[] factors = new long[scales.size()];
        for (int code = 0; code < factors.length; code++) {
            Scale scale = scales.get(code);
            if (scale.offset.signum() != 0
                    || unit.signum() == 0
                    || scale.unit.divide(unit).bitLength() > 62) {
                return null;
            }
            factors[code] = scale.unit.divide(unit).numerator().longValue();
        }
        for (int index = 0; index < length(); index++) {
            if (!fits(steps.get(index), factors[codes[index] & 0xff])) {
                return null;
            }
        }
        for (int index = 0; index < length(); index++) {
            steps.set(index, steps.get(index) * factors[codes[index] & 0xff]);
        }
        return new Scale(Rational.ZERO, unit);
    }
}
