package org.flowtime.model.internal.column;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.flowtime.model.Rational;

/** The numbers offset + n·unit, for whole n: one of the few ways in which a column's longs are to be read. */
public final class Scale {
    private static final long EXACT_IN_DOUBLE = 1L << 53;

    public final Rational offset;
    public final Rational unit;
    private final DD roughOffset;
    private final DD roughUnit;
    /** 1/unit where a double holds that exactly, so that one division gives the nearest double; else 0. */
    private final double divisor;

    public Scale(Rational offset, Rational unit) {
        this.offset = offset;
        this.unit = unit;
        this.roughOffset = twoDoubles(offset);
        this.roughUnit = twoDoubles(unit);
        boolean divides = unit.numerator().equals(BigInteger.ONE) && unit.bitLength() <= 53;
        this.divisor = divides ? unit.denominator().doubleValue() : 0;
    }

    private static DD twoDoubles(Rational value) {
        double high = value.doubleValue();
        return DD.ofSum(high, value.subtract(Rational.exactly(high)).doubleValue());
    }

    public Rational exact(long steps) {
        return offset.add(unit.multiply(steps));
    }

    /** The value to about 106 bits. */
    public DD rough(long steps) {
        return DD.of(steps).multiply(roughUnit).add(roughOffset);
    }

    public double nearest(long steps) {
        return offset.signum() == 0 ? distance(steps) : rough(steps).doubleValue();
    }

    /** steps·unit. */
    public double distance(long steps) {
        return divisor != 0 && steps > -EXACT_IN_DOUBLE && steps < EXACT_IN_DOUBLE
                ? (double) steps / divisor
                : DD.of(steps).multiply(roughUnit).doubleValue();
    }
}
