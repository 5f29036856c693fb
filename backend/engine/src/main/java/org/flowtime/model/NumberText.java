package org.flowtime.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Reads numbers from untrusted text, and writes them so that they read back the same. */
public final class NumberText {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");
    private static final Pattern FRACTION = Pattern.compile("([+-]?\\d+) */ *(\\d+)");
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private NumberText() {}

    /** Reads a decimal or a fraction exactly, or fails in the name of {@code field}. */
    public static Rational parse(String field, String text, Limits limits) {
        Rational value = parseOrNull(field, text.strip(), limits);
        if (value == null) {
            throw new InvalidInputException(
                    field,
                    InvalidInputException.quote(text)
                            + " is not a number. Write a decimal such as 0.1 or 4e-13, or a fraction such as \"1/3\".");
        }
        return value;
    }

    /** Like {@link #parse}, but gives null for text that is no number. A number past the limits still fails. */
    public static @Nullable Rational parseOrNull(String field, String text, Limits limits) {
        Matcher decimal = DECIMAL.matcher(text);
        if (text.length() > limits.numberLength()) {
            if (text.chars().allMatch(c -> "0123456789+-./eE".indexOf(c) >= 0)) {
                throw new LimitExceededException(
                        field,
                        "A number has at most " + limits.numberLength() + " characters; this one has " + text.length()
                                + ".");
            }
            return null;
        }
        if (decimal.matches()) {
            return decimal(field, text, decimal.group(1), limits);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches() || new BigInteger(fraction.group(2)).signum() == 0) {
            return null;
        }
        return Rational.of(new BigInteger(fraction.group(1)), new BigInteger(fraction.group(2)));
    }

    private static Rational decimal(String field, String text, @Nullable String exponent, Limits limits) {
        int most = limits.numberExponent();
        // The written exponent is checked first, as BigDecimal overflows on a huge one.
        if (exponent == null
                || new BigInteger(exponent).abs().compareTo(BigInteger.valueOf((long) most + limits.numberLength()))
                        <= 0) {
            BigDecimal value = new BigDecimal(text);
            if (value.signum() == 0 || Math.abs(value.precision() - value.scale() - 1) <= most) {
                return Rational.of(value);
            }
        }
        throw new LimitExceededException(
                field,
                InvalidInputException.quote(text) + " is out of range: a number's exponent must lie within ±" + most
                        + ".");
    }

    /** A decimal where one is exact and of moderate length, else a fraction. */
    public static String format(Rational value) {
        BigInteger denominator = value.denominator();
        int twos = denominator.getLowestSetBit();
        int fives = 0;
        BigInteger rest = denominator.shiftRight(twos);
        while (rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
            fives++;
        }
        if (!rest.equals(BigInteger.ONE)) {
            return value.toString();
        }
        int scale = Math.max(twos, fives);
        BigDecimal decimal =
                new BigDecimal(value.numerator().shiftLeft(scale - twos).multiply(FIVE.pow(scale - fives)), scale);
        String plain = decimal.toPlainString();
        int longest = Limits.DEFAULT.numberLength();
        if (plain.length() <= longest) {
            return plain;
        }
        String scientific = decimal.stripTrailingZeros().toString();
        return scientific.length() <= longest ? scientific : value.toString();
    }

    /** Digits that read back as the same double; a whole number has no point and no exponent. */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }
}
