package org.flowtime.policy.internal.rank.fast;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.LinearRank;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;

/**
 * A piece of all jobs' ranks, in the kernel's unit of work: {@code constant + factor * base[job] + slope * age}.
 *
 * @param end the age at which the next piece takes over, if that comes first
 * @param fraction the fraction of its size at which a job on this piece signals or completes
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
record LinearPiece(double constant, double factor, double[] base, double slope, double end, double fraction) {
    /** Terms that are further apart than this, or cancel to less, need error bounds. */
    private static final double LEAST_RATIO = 1e-7;

    private static final int MOST_BITS = 200;
    private static final int SAMPLED_JOBS = 1000;

    double rankAt(int job, double age) {
        return constant + factor * base[job] + slope * age;
    }

    /** An end that rounding cannot tell from the job's signal or its completion is that event. */
    double endFor(double size) {
        return end < fraction * size * (1 - 2 * Frame.ROUNDING) ? end : fraction * size;
    }

    /** The pieces before the signal, and then the one after. There are none unless all are linear and safe from rounding. */
    static List<LinearPiece> of(Node rank, double alpha, Timeline timeline) {
        double signal = alpha == 0 ? 1 : Math.min(alpha, 1);
        List<LinearPiece> before = alpha > LEAST_RATIO
                        && rank instanceof Node.Call call
                        && call.argument(call.arguments().size() - 1) instanceof Node.Table table
                ? of(table, signal, timeline)
                : of(rank, alpha == 0, 0, signal, timeline);
        if (before.isEmpty() || signal == 1) {
            return before;
        }
        List<LinearPiece> after = of(rank, true, alpha, 1, timeline);
        return after.isEmpty()
                ? after
                : Stream.concat(before.stream(), after.stream()).toList();
    }

    /** Only {@code gittins} has a table, for the jobs that have not signalled. */
    private static List<LinearPiece> of(Node.Table table, double signal, Timeline timeline) {
        TableTerm lines = new TableTerm(table);
        double unit = timeline.inUnits(Rational.ONE);
        return IntStream.range(0, lines.slopes.length)
                .mapToObj(piece -> new LinearPiece(
                        lines.intercepts[piece] * unit,
                        0,
                        timeline.sizes(),
                        lines.slopes[piece],
                        lines.starts[piece + 1] * unit,
                        signal))
                .toList();
    }

    /** The one piece, if any, between these fractions of a job's size. */
    private static List<LinearPiece> of(Node rank, boolean signalled, double from, double to, Timeline timeline) {
        return LinearRank.of(rank, signalled)
                .filter(line -> line.isConstant() || line.constant().signum() == 0)
                .filter(line -> Stream.of(line.constant(), line.factor(), line.slope())
                        .allMatch(term -> term.bitLength() <= MOST_BITS))
                .map(line -> new LinearPiece(
                        timeline.inUnits(line.constant()),
                        line.factor().doubleValue(),
                        line.base() == Variable.PREDICTION ? timeline.predictions() : timeline.sizes(),
                        line.slope().doubleValue(),
                        Double.POSITIVE_INFINITY,
                        to))
                .filter(piece -> piece.keepsDigits(from, timeline.sizes()))
                .stream()
                .toList();
    }

    /** Where the terms cancel, all jobs tie at 0 but for rounding. Where one swamps the other, the run needs a warning. */
    private boolean keepsDigits(double from, double[] size) {
        DoublePredicate cancels = at -> Math.abs(factor + slope * at) < LEAST_RATIO * Math.abs(factor);
        return factor == 0
                || slope == 0
                || (!cancels.test(from)
                        && !(slope > 0 && cancels.test(fraction))
                        && IntStream.iterate(0, job -> job < size.length, job -> job + 1 + size.length / SAMPLED_JOBS)
                                .mapToDouble(job -> Math.abs(factor * base[job] / (slope * size[job])))
                                .allMatch(ratio -> Math.min(ratio, 1 / ratio) > LEAST_RATIO));
    }
}
