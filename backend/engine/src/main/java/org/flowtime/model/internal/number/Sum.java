package org.flowtime.model.internal.number;

import java.util.function.IntToDoubleFunction;

/** A compensated sum, after Kahan. */
public final class Sum {
    private double total;
    private double lost;

    public static double of(int count, IntToDoubleFunction values) {
        Sum sum = new Sum();
        for (int index = 0; index < count; index++) {
            sum.add(values.applyAsDouble(index));
        }
        return sum.total;
    }

    public void add(double value) {
        double term = value - lost;
        double next = total + term;
        lost = (next - total) - term;
        total = next;
    }

    public double total() {
        return total;
    }
}
