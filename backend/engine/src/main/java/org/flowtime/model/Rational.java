package org.flowtime.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.flowtime.model.internal.number.Gcd;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms.
 *
 * <p>This is the inner loop of exact arithmetic, so it is not a library's type: small values stay in two longs, sums
 * take the gcd of the denominators first, and long values compare by a cached double where that decides it.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1);
    public static final Rational ONE = new Rational(1, 1);

    private static final int SMALL_BITS = 62;

    private final long top;
    private final long bottom;
    private final @Nullable Wide wide;

    private record Wide(BigInteger top, BigInteger bottom, double nearest) {}

    private Rational(long top, long bottom) {
        this.top = top;
        this.bottom = bottom;
        this.wide = null;
    }

    private Rational(BigInteger top, BigInteger bottom) {
        this.top = top.signum();
        this.bottom = 0;
        this.wide = new Wide(top, bottom, nearestDouble(top, bottom));
    }

    public static Rational of(long value) {
        return of(value, 1);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || bits(numerator) > SMALL_BITS || bits(denominator) > SMALL_BITS) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long gcd = Gcd.of(Math.abs(numerator), denominator);
        return gcd == 1 ? new Rational(numerator, denominator) : new Rational(numerator / gcd, denominator / gcd);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        BigInteger gcd = Gcd.of(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
        return reduced(numerator.divide(divisor), denominator.divide(divisor));
    }

    public static Rational of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? of(value.unscaledValue(), power)
                : reduced(value.unscaledValue().multiply(power), BigInteger.ONE);
    }

    /** The value that a finite double really has: {@code exactly(0.1)} is not 1/10. */
    public static Rational exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("Not a finite number: " + value);
        }
        if (value == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(value) - 52;
        long mantissa = (long) Math.scalb(value, -exponent);
        int twos = Long.numberOfTrailingZeros(mantissa);
        exponent += twos;
        return reduced(
                BigInteger.valueOf(mantissa >> twos).shiftLeft(Math.max(exponent, 0)),
                BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
    }

    /** Reads {@code 3}, {@code 0.1}, {@code 4e-13} or {@code 1/3}. For untrusted text use {@link NumberText#parse}. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? of(new BigDecimal(text))
                : of(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    private static Rational reduced(BigInteger top, BigInteger bottom) {
        return top.abs().bitLength() <= SMALL_BITS && bottom.bitLength() <= SMALL_BITS
                ? new Rational(top.longValue(), bottom.longValue())
                : new Rational(top, bottom);
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    private static boolean productIsSmall(long a, long b) {
        return bits(a) + bits(b) < SMALL_BITS;
    }

    public BigInteger numerator() {
        return wide == null ? BigInteger.valueOf(top) : wide.top;
    }

    public BigInteger denominator() {
        return wide == null ? BigInteger.valueOf(bottom) : wide.bottom;
    }

    public Rational add(Rational other) {
        if (top == 0 || other.top == 0) {
            return top == 0 ? other : this;
        }
        if (wide == null && other.wide == null) {
            if (bottom == other.bottom) {
                return of(top + other.top, bottom);
            }
            if (productIsSmall(top, other.bottom)
                    && productIsSmall(other.top, bottom)
                    && productIsSmall(bottom, other.bottom)) {
                return of(top * other.bottom + other.top * bottom, bottom * other.bottom);
            }
        }
        BigInteger common = Gcd.of(denominator(), other.denominator());
        BigInteger own = denominator().divide(common);
        BigInteger sum = numerator()
                .multiply(other.denominator().divide(common))
                .add(other.numerator().multiply(own));
        BigInteger cancelled = Gcd.of(sum, common);
        return sum.signum() == 0
                ? ZERO
                : reduced(
                        sum.divide(cancelled), own.multiply(other.denominator().divide(cancelled)));
    }

    /**
     * The sum of many terms, reduced once rather than after each.
     *
     * @param progress is told the bits of the common denominator after each term, and may throw to give up
     */
    public static Rational sum(List<Rational> terms, IntConsumer progress) {
        BigInteger total = BigInteger.ZERO;
        BigInteger common = BigInteger.ONE;
        for (Rational term : terms) {
            BigInteger missing = term.denominator().divide(Gcd.of(common, term.denominator()));
            common = common.multiply(missing);
            progress.accept(common.bitLength());
            total = total.multiply(missing).add(term.numerator().multiply(common.divide(term.denominator())));
        }
        return of(total, common);
    }

    public Rational subtract(Rational other) {
        return other.top == 0 ? this : add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (wide == null
                && other.wide == null
                && productIsSmall(top, other.top)
                && productIsSmall(bottom, other.bottom)) {
            return of(top * other.top, bottom * other.bottom);
        }
        BigInteger down = Gcd.of(numerator(), other.denominator());
        BigInteger up = Gcd.of(other.numerator(), denominator());
        return reduced(
                numerator().divide(down).multiply(other.numerator().divide(up)),
                denominator().divide(up).multiply(other.denominator().divide(down)));
    }

    public Rational multiply(long factor) {
        return multiply(of(factor));
    }

    public Rational divide(Rational other) {
        if (other.top == 0) {
            throw new ArithmeticException("Division by zero");
        }
        Rational size = other.top < 0 ? other.negate() : other;
        Rational inverse = size.wide == null
                ? new Rational(/* top= */ size.bottom, /* bottom= */ size.top)
                : new Rational(/* top= */ size.wide.bottom, /* bottom= */ size.wide.top);
        return multiply(other.top < 0 ? inverse.negate() : inverse);
    }

    public Rational divide(long divisor) {
        return divide(of(divisor));
    }

    public Rational negate() {
        return wide == null ? new Rational(-top, bottom) : new Rational(wide.top.negate(), wide.bottom);
    }

    public Rational pow(int exponent) {
        Rational power =
                reduced(numerator().pow(Math.abs(exponent)), denominator().pow(Math.abs(exponent)));
        return exponent < 0 ? ONE.divide(power) : power;
    }

    /** The largest number of which both this and {@code other} are whole multiples. */
    public Rational gcd(Rational other) {
        BigInteger lcm =
                denominator().divide(Gcd.of(denominator(), other.denominator())).multiply(other.denominator());
        return of(Gcd.of(numerator(), other.numerator()), lcm);
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public BigInteger floor() {
        return numerator().subtract(numerator().mod(denominator())).divide(denominator());
    }

    public BigInteger ceiling() {
        return negate().floor().negate();
    }

    /** ⌊log₂ x⌋ of a positive x. */
    public int floorLog2() {
        int guess = numerator().bitLength() - denominator().bitLength();
        return numerator()
                                .shiftLeft(Math.max(-guess, 0))
                                .compareTo(denominator().shiftLeft(Math.max(guess, 0)))
                        >= 0
                ? guess
                : guess - 1;
    }

    public int signum() {
        return Long.signum(top);
    }

    public boolean isLessThan(Rational other) {
        return compareTo(other) < 0;
    }

    public boolean isAtMost(Rational other) {
        return compareTo(other) <= 0;
    }

    /** The bits in the numerator or the denominator, whichever has more. */
    public int bitLength() {
        return wide == null
                ? Math.max(bits(top), bits(bottom))
                : Math.max(wide.top.bitLength(), wide.bottom.bitLength());
    }

    /** The nearest double. */
    public double doubleValue() {
        if (wide != null) {
            return wide.nearest;
        }
        return bitLength() <= 53 ? (double) top / (double) bottom : nearestDouble(numerator(), denominator());
    }

    private static double nearestDouble(BigInteger top, BigInteger bottom) {
        int shift = 60 - top.bitLength() + bottom.bitLength();
        BigInteger[] division =
                top.abs().shiftLeft(Math.max(shift, 0)).divideAndRemainder(bottom.shiftLeft(Math.max(-shift, 0)));
        // The low bit marks a remainder, so that a value just past a half-way point rounds up.
        long quotient = division[0].longValue() | division[1].signum();
        return top.signum() * Math.scalb((double) quotient, -shift);
    }

    @Override
    public int compareTo(Rational other) {
        if (wide == null && other.wide == null) {
            int high = Long.compare(Math.multiplyHigh(top, other.bottom), Math.multiplyHigh(other.top, bottom));
            return high != 0 ? high : Long.compareUnsigned(top * other.bottom, other.top * bottom);
        }
        double mine = doubleValue();
        double theirs = other.doubleValue();
        if (mine != theirs) {
            return mine < theirs ? -1 : 1;
        }
        return equals(other)
                ? 0
                : numerator()
                        .multiply(other.denominator())
                        .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && top == that.top
                && bottom == that.bottom
                && Objects.equals(wide, that.wide);
    }

    @Override
    public int hashCode() {
        return wide == null ? Long.hashCode(31 * top + bottom) : wide.hashCode();
    }

    /** Lowest terms, such as {@code 45/2} or {@code 104}. */
    @Override
    public String toString() {
        return denominator().equals(BigInteger.ONE) ? numerator().toString() : numerator() + "/" + denominator();
    }
}
