package org.flowtime.trace.internal.column;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.cell.Unit;

/**
 * Tests columns against each other in a file's first rows. Logs are redundant: their instants come in an order, and the
 * time between two of them is often a third column, in some unit.
 */
public final class Spans {
    /** The ratios of the units to a second, and their inverses. */
    private static final double[] FACTORS = Arrays.stream(Unit.values())
            .flatMapToDouble(unit -> DoubleStream.of(unit.inSeconds(), 1 / unit.inSeconds()))
            .toArray();

    private static final int FEWEST_ROWS = 3;
    private static final double LEAST_AGREEMENT = 0.8;
    private static final double LEAST_IN_ORDER = 0.95;

    /**
     * A column that, times a factor, is the time from one column to another.
     *
     * @param agreement from 0 to 1: the share of rows that bear it out, less a little for their rounding
     */
    public record Match(int from, int to, double factor, double agreement) {}

    private final Evidence evidence;
    private final Map<List<Integer>, Boolean> orders = new HashMap<>();

    Spans(Evidence evidence) {
        this.evidence = evidence;
    }

    /** For each row, in seconds where both have a unit. All are NaN for columns that count in different ways. */
    private double[] between(int from, int to) {
        ColumnSample first = evidence.sampleOf(from);
        ColumnSample second = evidence.sampleOf(to);
        boolean alike = first.isDated() == second.isDated() && (first.unit() == null) == (second.unit() == null);
        double[] starts = first.times();
        double[] spans = new double[starts.length];
        Arrays.setAll(spans, row -> alike ? second.times()[row] - starts[row] : Double.NaN);
        return spans;
    }

    /** Of the rows with a value in the second column, the share in which the first can be compared with it. */
    double overlap(int first, int second) {
        return (double) known(between(first, second)).length
                / known(evidence.sampleOf(second).times()).length;
    }

    /** Whether the first is earlier in some row, and later in hardly any. */
    boolean precedes(int first, int second) {
        return orders.computeIfAbsent(List.of(first, second), unused -> isInOrder(first, second));
    }

    private boolean isInOrder(int first, int second) {
        double[] spans = known(between(first, second));
        return spans.length > 1
                && overlap(first, second) > 0.5
                && Arrays.stream(spans).anyMatch(span -> span > 0)
                && Arrays.stream(spans).filter(span -> span >= 0).count() >= LEAST_IN_ORDER * spans.length;
    }

    /** Whether the two keep their order and move together, as two instants of one job do. */
    boolean keepsPace(int first, int second) {
        return (precedes(first, second) || precedes(second, first))
                && spread(between(first, second))
                        < 0.8 * spread(evidence.sampleOf(second).times());
    }

    private static double spread(double[] values) {
        double mean = Arrays.stream(known(values)).average().orElse(0);
        return Arrays.stream(known(values))
                .map(value -> Math.abs(value - mean))
                .average()
                .orElse(0);
    }

    private static double[] known(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    /** The two time stamps whose difference a column holds. */
    public Optional<Match> match(int column) {
        List<Integer> stamps =
                evidence.stamps().stream().filter(stamp -> stamp != column).toList();
        return stamps.stream()
                .flatMap(
                        from -> stamps.stream().filter(to -> precedes(from, to)).map(to -> compare(from, to, column)))
                .filter(match -> match.agreement >= LEAST_AGREEMENT)
                .max(Comparator.comparing(Match::agreement));
    }

    /** With preemption, a size is the time from its start to its end only in some rows. */
    boolean isSometimesDifference(int from, int to, int column) {
        double[] spans = between(from, to);
        double[] values = evidence.sampleOf(column).numbers();
        return 8
                        * IntStream.range(0, spans.length)
                                .filter(row -> Math.abs(spans[row] - values[row]) < 1e-6 * values[row])
                                .count()
                > spans.length;
    }

    boolean isDifference(int from, int to, int column) {
        return compare(from, to, column).agreement >= LEAST_AGREEMENT;
    }

    /** Tries the factor that is nearest to the median ratio. Rows in which both are 0 fit any, and are left out. */
    private Match compare(int from, int to, int column) {
        ColumnSample cells = evidence.sampleOf(column);
        double[] spans = between(from, to);
        double[] values = cells.numbers();
        int[] compared = IntStream.range(0, spans.length)
                .filter(row -> Double.isFinite(spans[row] + values[row]))
                .toArray();
        int[] rows = Arrays.stream(compared)
                .filter(row -> spans[row] != 0 || values[row] != 0)
                .toArray();
        if (compared.length < FEWEST_ROWS || rows.length < 2 || !cells.varies()) {
            return new Match(from, to, 1, 0);
        }
        double median = Arrays.stream(rows)
                .mapToDouble(row -> spans[row] / values[row])
                .sorted()
                .toArray()[rows.length / 2];
        double factor = Arrays.stream(FACTORS)
                .boxed()
                .min(Comparator.comparing(each -> Math.abs(Math.log(each / median))))
                .orElseThrow();
        ColumnSample start = evidence.sampleOf(from);
        // Plain numbers in one unit were subtracted as they stand, but others were each rounded in their own.
        double rounding = start.unit() == null && factor == 1
                ? 0
                : start.resolution(start.times()) + factor * cells.resolution(values);
        double[] errors = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(spans[row] - factor * values[row]) / Math.abs(spans[row]))
                .sorted()
                .toArray();
        long agreeing = Arrays.stream(rows)
                .filter(row -> Math.abs(spans[row] - factor * values[row]) <= rounding + spans[row] / 100)
                .count();
        double roundedAway =
                Arrays.stream(errors).map(error -> Math.min(error, 1)).average().orElseThrow();
        return new Match(
                from,
                to,
                factor,
                (errors[(rows.length - 1) / 2] <= 0.1 ? 1.0 : 0.5) * agreeing / rows.length - roundedAway / 100);
    }
}
