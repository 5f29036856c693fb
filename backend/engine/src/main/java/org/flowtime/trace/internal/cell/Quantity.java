package org.flowtime.trace.internal.cell;

import java.math.BigDecimal;
import java.util.stream.LongStream;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The value of a cell: {@code digits}·10^−{@code decimals}, which costs no arithmetic to store, or else {@code other}.
 *
 * @param unit null where the cell itself names none
 */
public record Quantity(
        long digits,
        int decimals,
        @Nullable Rational other,
        Form form,
        @Nullable Unit unit) implements InstanceBuilder.Entry {
    public static final Quantity ZERO = number(0, 0);

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();

    /** How a value was written. */
    public enum Form {
        NUMBER,
        /** A date, with or without a time. It counts from 1970. */
        DATE,
        /** Plainly a length of time: 250ms, 1-02:03:04, 05:06.5. */
        DURATION,
        /** 9:04:30, which is a time of day or a duration. */
        CLOCK,
        /** 9:04, which also leaves open whether it starts with hours or with minutes. */
        SHORT_CLOCK,
        /** 9:04 AM. */
        TIME_OF_DAY;

        public boolean isClock() {
            return this == CLOCK || this == SHORT_CLOCK || this == TIME_OF_DAY;
        }
    }

    public static Quantity number(long digits, int decimals) {
        return new Quantity(digits, decimals, null, Form.NUMBER, null);
    }

    public static Quantity of(Rational value) {
        return new Quantity(value.signum(), 0, value, Form.NUMBER, null);
    }

    /** Whole seconds, and the digits after the point. */
    static Quantity seconds(long whole, String fraction, Form form) {
        if (fraction.length() <= 9 && Math.abs(whole) < 9_000_000_000L) {
            long part = fraction.isEmpty() ? 0 : Long.parseLong(fraction);
            return new Quantity(
                    whole * POWERS_OF_TEN[fraction.length()] + part, fraction.length(), null, form, Unit.SECONDS);
        }
        return of(Rational.of(whole).add(Rational.parse("0." + fraction + "0"))).as(form, Unit.SECONDS);
    }

    public Quantity as(Form newForm, @Nullable Unit newUnit) {
        return new Quantity(digits, decimals, other, newForm, newUnit);
    }

    public boolean isMoment() {
        return form == Form.DATE;
    }

    public boolean isWhole() {
        return (other == null && decimals <= 0) || exact().denominator().bitLength() == 1;
    }

    public int signum() {
        return Long.signum(digits);
    }

    public Rational exact() {
        if (other != null) {
            return other;
        }
        return decimals == 0 ? Rational.of(digits) : Rational.of(BigDecimal.valueOf(digits, decimals));
    }

    /** Good enough to compare sizes by. */
    public double rough() {
        if (other != null) {
            return other.doubleValue();
        }
        if (decimals == 0) {
            return (double) digits;
        }
        return decimals > 0 && decimals < POWERS_OF_TEN.length
                ? (double) digits / (double) POWERS_OF_TEN[decimals]
                : (double) digits * Math.pow(10, -decimals);
    }

    /** This number of {@code from}, counted in {@code to}. */
    public Quantity converted(Unit from, Unit to) {
        if (from == to) {
            return this;
        }
        return other == null && to == Unit.SECONDS && fits(digits, from.factor)
                ? new Quantity(digits * from.factor, decimals + from.decimals, null, form, to)
                : of(exact().multiply(from.seconds()).divide(to.seconds())).as(form, to);
    }

    /** The sum, in this one's form. */
    public Quantity plus(Quantity added) {
        return combined(added, 1);
    }

    public Quantity minus(Quantity taken) {
        return combined(taken, -1);
    }

    public Quantity times(Quantity factor) {
        return other == null && factor.other == null && fits(digits, factor.digits)
                ? new Quantity(digits * factor.digits, decimals + factor.decimals, null, form, unit)
                : of(exact().multiply(factor.exact())).as(form, unit);
    }

    public boolean isLessThan(Quantity second) {
        boolean sameScale = other == null && second.other == null && decimals == second.decimals;
        return sameScale ? digits < second.digits : minus(second).signum() < 0;
    }

    private Quantity combined(Quantity second, int sign) {
        int finest = Math.max(decimals, second.decimals);
        if (other == null
                && second.other == null
                && finest - Math.min(decimals, second.decimals) < POWERS_OF_TEN.length) {
            long ownFactor = POWERS_OF_TEN[finest - decimals];
            long secondFactor = POWERS_OF_TEN[finest - second.decimals];
            if (fits(digits, ownFactor) && fits(second.digits, secondFactor)) {
                return new Quantity(digits * ownFactor + sign * second.digits * secondFactor, finest, null, form, unit);
            }
        }
        return of(exact().add(second.exact().multiply(sign))).as(form, unit);
    }

    /** Whether the product leaves room for one more like it in a long. */
    private static boolean fits(long value, long factor) {
        return Math.abs((double) value * (double) factor) < 4.6e18;
    }

    @Override
    public void addTo(ColumnBuilder column) {
        if (other == null) {
            column.addDecimal(digits, decimals);
        } else {
            column.add(other);
        }
    }
}
