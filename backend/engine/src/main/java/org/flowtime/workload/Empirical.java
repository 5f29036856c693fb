package org.flowtime.workload;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.Column;
import org.flowtime.model.ColumnBuilder;

/** Draws evenly from a list of sizes. */
final class Empirical implements SizeDistribution {
    private final double[] values;
    private final double[] sorted;

    Empirical(double[] values) {
        this.values = values;
        this.sorted = Arrays.stream(values).sorted().toArray();
    }

    @Override
    public double draw(Draws draws) {
        return values[Math.min(values.length - 1, (int) (draws.uniform() * values.length))];
    }

    /** The drawn sizes as the decimals that were listed, since equal and commensurate sizes must tie exactly. */
    Column asDecimals(double[] drawn) {
        BigDecimal[] decimals =
                Arrays.stream(sorted).mapToObj(Empirical::decimalOf).toArray(BigDecimal[]::new);
        long[] digits = Arrays.stream(decimals)
                .mapToLong(decimal -> decimal.unscaledValue().longValueExact())
                .toArray();
        ColumnBuilder column = new ColumnBuilder();
        for (double size : drawn) {
            int index = Arrays.binarySearch(sorted, size);
            column.addDecimal(digits[index], decimals[index].scale());
        }
        return column.build();
    }

    /** Not by {@link Double#toString}, whose digits differ between JDKs. */
    private static BigDecimal decimalOf(double value) {
        BigDecimal shortened = new BigDecimal(value, new MathContext(15));
        BigDecimal decimal = (shortened.doubleValue() == value ? shortened : new BigDecimal(value, new MathContext(17)))
                .stripTrailingZeros();
        return decimal.scale() < 0 && value < 1e18 ? decimal.setScale(0) : decimal;
    }

    /** Summed in a plain loop, since the gaps depend on it and must have the same bits on every JDK. */
    @Override
    public double mean() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    @Override
    public double tail(double x) {
        return (double) Arrays.stream(sorted).filter(value -> value > x).count() / sorted.length;
    }

    @Override
    public double density(double x) {
        throw new UnsupportedOperationException("A list of sizes has no density");
    }

    @Override
    public double partialMoment(int power, double x) {
        return Arrays.stream(sorted)
                        .filter(value -> value <= x)
                        .map(value -> StrictMath.pow(value, power))
                        .sum()
                / sorted.length;
    }

    @Override
    public double min() {
        return sorted[0];
    }

    @Override
    public double max() {
        return sorted[sorted.length - 1];
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    @Override
    public List<Double> values() {
        return Arrays.stream(sorted).boxed().toList();
    }
}
