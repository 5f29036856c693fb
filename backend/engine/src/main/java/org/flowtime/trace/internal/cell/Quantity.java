package org.flowtime.trace.internal.cell;

import java.math.BigDecimal;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The value of a cell: {@code digits}·10^−{@code decimals}, which costs no arithmetic to store, or else {@code other}.
 *
 * @param isMoment whether it was written as a date
 */
public record Quantity(long digits, int decimals, @Nullable Rational other, boolean isMoment)
        implements InstanceBuilder.Entry {

    public static Quantity of(Rational value) {
        return new Quantity(value.signum(), 0, value, false);
    }

    /** Whole seconds, and the digits after the point. */
    static Quantity seconds(long whole, String fraction, boolean isMoment) {
        if (fraction.length() <= 9 && Math.abs(whole) < 9_000_000_000L) {
            long digits = whole;
            for (int place = 0; place < fraction.length(); place++) {
                digits *= 10;
            }
            return new Quantity(
                    digits + (fraction.isEmpty() ? 0 : Long.parseLong(fraction)), fraction.length(), null, isMoment);
        }
        Rational value = Rational.of(whole).add(Rational.parse("0." + fraction + "0"));
        return new Quantity(value.signum(), 0, value, isMoment);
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
        return other != null ? other.doubleValue() : (double) digits * (decimals == 0 ? 1 : Math.pow(10, -decimals));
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
