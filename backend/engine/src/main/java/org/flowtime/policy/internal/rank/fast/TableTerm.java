package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Node;

/** A {@link Node.Table} in doubles. */
final class TableTerm implements Term {
    /** One more than there are pieces: the last is infinite. */
    final double[] starts;

    final double[] intercepts;
    final double[] slopes;

    /** A running job asks for one piece after the other, which spares it the search. */
    private int piece;

    TableTerm(Node.Table table) {
        starts = DoubleStream.concat(
                        table.starts().stream().mapToDouble(Rational::doubleValue),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
        intercepts = table.lines().stream()
                .mapToDouble(line -> line.intercept().doubleValue())
                .toArray();
        slopes = table.lines().stream()
                .mapToDouble(line -> line.slope().doubleValue())
                .toArray();
    }

    @Override
    public void evaluate(Frame frame) {
        double age = frame.age * (1 + Frame.ROUNDING);
        piece = starts[piece + 1] <= age ? piece + 1 : piece;
        if (age < starts[piece] || starts[piece + 1] <= age) {
            int found = age == 0 ? 0 : Arrays.binarySearch(starts, age);
            piece = found >= 0 ? found : -found - 2;
        }
        if (starts[piece + 1] < frame.end) {
            frame.end = starts[piece + 1];
            frame.endError = Frame.ROUNDING * frame.end;
            frame.endsAtTable = true;
        }
        frame.set(
                intercepts[piece],
                slopes[piece],
                Frame.ROUNDING * (Math.abs(intercepts[piece]) + Math.abs(slopes[piece]) * age));
    }
}
