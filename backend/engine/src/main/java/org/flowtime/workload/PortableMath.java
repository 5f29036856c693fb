package org.flowtime.workload;

/** Functions that give the same bits everywhere: they use only IEEE arithmetic and {@link StrictMath}. */
final class PortableMath {
    private static final int TABLE_BITS = 8;
    private static final int MANTISSA_BITS = 52;
    private static final int SHIFT = MANTISSA_BITS - TABLE_BITS;
    /** Mantissas are taken from about 3/4 to 3/2, in cells of which one is centred on 1. */
    private static final long LOWEST = Double.doubleToRawLongBits(0.75) - (1L << (SHIFT - 1));

    private static final double LN_2 = StrictMath.log(2);
    private static final double[] CENTRES = new double[1 << TABLE_BITS];
    private static final double[] INVERSES = new double[1 << TABLE_BITS];
    private static final double[] LOGS = new double[1 << TABLE_BITS];

    static {
        for (int cell = 0; cell < LOGS.length; cell++) {
            CENTRES[cell] = Double.longBitsToDouble(LOWEST + ((long) cell << SHIFT) + (1L << (SHIFT - 1)));
            INVERSES[cell] = 1 / CENTRES[cell];
            LOGS[cell] = StrictMath.log(CENTRES[cell]);
        }
    }

    private PortableMath() {}

    /**
     * The logarithm of a positive, normal double, to about two units in the last place. On Java 17 {@link
     * StrictMath#log} is a native call that costs as much as scheduling the job, so it only fills a table here.
     */
    static double log(double value) {
        return logOfCentre(value) + logOfOnePlus(offCentre(value));
    }

    /** {@link #log} of the first {@code count} values, in place and to the same bits. The second pass runs on vectors. */
    static void logs(double[] values, int count, double[] spare) {
        for (int index = 0; index < count; index++) {
            double value = values[index];
            spare[index] = offCentre(value);
            values[index] = logOfCentre(value);
        }
        for (int index = 0; index < count; index++) {
            spare[index] = logOfOnePlus(spare[index]);
        }
        for (int index = 0; index < count; index++) {
            values[index] += spare[index];
        }
    }

    private static int cell(long bits) {
        return (int) ((bits - LOWEST) >>> SHIFT) & (LOGS.length - 1);
    }

    private static double logOfCentre(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return toDouble((bits - LOWEST) >> MANTISSA_BITS) * LN_2 + LOGS[cell(bits)];
    }

    /** The share by which a value is above the centre of its cell. */
    private static double offCentre(double value) {
        long bits = Double.doubleToRawLongBits(value);
        double mantissa = Double.longBitsToDouble(bits - ((bits - LOWEST) & (-1L << MANTISSA_BITS)));
        return (mantissa - CENTRES[cell(bits)]) * INVERSES[cell(bits)];
    }

    private static double logOfOnePlus(double x) {
        double square = x * x;
        return x + square * ((-1.0 / 2 + x * (1.0 / 3)) + square * ((-1.0 / 4 + x * (1.0 / 5)) + square * (-1.0 / 6)));
    }

    /** For a small whole number. A cast waits for the register's last value, which chains each draw to the one before. */
    private static double toDouble(long value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(0x1.8p52) + value) - 0x1.8p52;
    }

    /** {@code base} to a power, for a positive base. */
    static double pow(double base, double exponent) {
        if (exponent == 1) {
            return base;
        }
        if (exponent == 2) {
            return base * base;
        }
        return exponent == 4 ? base * base * base * base : StrictMath.exp(exponent * log(base));
    }

    /** Γ(x) for x ≥ 1, by Stirling's series after a shift to where it is accurate. */
    static double gamma(double x) {
        double shifted = x;
        double divisor = 1;
        while (shifted < 20) {
            divisor *= shifted++;
        }
        double inverseSquare = 1 / (shifted * shifted);
        double series = (1.0 / 12 - inverseSquare * (1.0 / 360 - inverseSquare * (1.0 / 1260 - inverseSquare / 1680)))
                / shifted;
        return StrictMath.sqrt(2 * Math.PI / shifted)
                * StrictMath.pow(shifted / Math.E, shifted)
                * StrictMath.exp(series)
                / divisor;
    }
}
