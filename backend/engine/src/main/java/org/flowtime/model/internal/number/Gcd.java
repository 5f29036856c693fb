package org.flowtime.model.internal.number;

import java.math.BigInteger;

/** Greatest common divisors, where exact arithmetic spends most of its time. */
public final class Gcd {
    private static final int WORD_BITS = 62;

    private Gcd() {}

    /** Of two numbers that are not negative. */
    public static long of(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        if (a == 1 || b == 1) {
            return 1;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long difference = Math.abs(a - b);
            a = Math.min(a, b);
            b = difference;
        }
        return a << twos;
    }

    /**
     * Lehmer's method: run Euclid on the leading words while their quotients are certain, then apply all those steps to
     * the full numbers at once. {@link BigInteger#gcd} gains about one bit a pass; this gains about thirty.
     */
    public static BigInteger of(BigInteger first, BigInteger second) {
        BigInteger large = first.abs().max(second.abs());
        BigInteger small = first.abs().min(second.abs());
        while (small.bitLength() > WORD_BITS) {
            int shift = large.bitLength() - WORD_BITS;
            long x = large.shiftRight(shift).longValue();
            long y = small.shiftRight(shift).longValue();
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (y + c > 0 && y + d > 0) {
                long quotient = (x + a) / (y + c);
                if (quotient != (x + b) / (y + d)) {
                    break;
                }
                long nextC = a - quotient * c;
                long nextD = b - quotient * d;
                long nextY = x - quotient * y;
                a = c;
                b = d;
                x = y;
                c = nextC;
                d = nextD;
                y = nextY;
            }
            BigInteger nextSmall = b == 0 ? large.mod(small) : combine(c, large, d, small);
            large = b == 0 ? small : combine(a, large, b, small);
            small = nextSmall;
        }
        return small.signum() == 0
                ? large
                : BigInteger.valueOf(of(small.longValue(), large.mod(small).longValue()));
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
