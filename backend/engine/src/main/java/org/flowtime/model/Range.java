package org.flowtime.model;

import java.math.BigInteger;
import java.util.function.Predicate;

/** The numbers that an option or a job attribute accepts. Its text completes the sentence "It must be …". */
public final class Range {
    public static final Range ANY = new Range("a number", value -> true);

    private final String text;
    private final Predicate<Rational> test;

    private final boolean whole;

    private Range(String text, Predicate<Rational> test) {
        this(text, test, false);
    }

    private Range(String text, Predicate<Rational> test, boolean whole) {
        this.whole = whole;
        this.text = text;
        this.test = test;
    }

    public static Range above(String least) {
        return new Range("above " + least, Rational.parse(least)::isLessThan);
    }

    public static Range atLeast(String least) {
        return new Range("at least " + least, Rational.parse(least)::isAtMost);
    }

    /** With both ends. */
    public static Range from(String least, String most) {
        return new Range("from " + least + " to " + most, atLeast(least).atMost(most).test);
    }

    public Range atMost(String most) {
        Rational bound = Rational.parse(most);
        return new Range(text + ", and at most " + most, test.and(value -> value.isAtMost(bound)), whole);
    }

    /** The whole numbers of this range. */
    public Range whole() {
        return new Range(
                "a whole number " + text, test.and(value -> value.denominator().equals(BigInteger.ONE)), true);
    }

    boolean isWhole() {
        return whole;
    }

    public boolean contains(Rational value) {
        return test.test(value);
    }

    /** Returns the value if it is in range, and fails in the name of {@code field} if not. */
    public Rational checked(String field, Rational value) {
        if (!contains(value)) {
            throw new InvalidInputException(field, field + " must be " + text + ".");
        }
        return value;
    }

    @Override
    public String toString() {
        return text;
    }
}
