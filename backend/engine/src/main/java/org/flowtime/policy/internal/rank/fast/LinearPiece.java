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
 * @param end the age at which the next piece takes over, unless the job signals or completes before
 */
record LinearPiece(double constant, double factor, double[] base, double slope, double end) {
    /** Terms that are further apart than this, or cancel to less, need error bounds. */
    private static final double LEAST_RATIO = 1e-7;

    private static final int MOST_BITS = 200;
    private static final int SAMPLED_JOBS = 1000;

    double rankAt(int job, double age) {
        return constant + factor * base[job] + slope * age;
    }

    /** The pieces before the signal, and then the one after. There are none unless all are linear and safe from rounding. */
    static List<LinearPiece> of(Node rank, double alpha, Timeline timeline) {
        List<LinearPiece> before =
                rank instanceof Node.Call call && call.argument(call.arguments().size() - 1) instanceof Node.Table table
                        ? of(table, timeline)
                        : of(rank, alpha == 0, 0, alpha == 0 ? 1 : Math.min(alpha, 1), timeline);
        if (before.isEmpty() || alpha == 0 || alpha >= 1) {
            return before;
        }
        List<LinearPiece> after = of(rank, true, alpha, 1, timeline);
        return after.isEmpty()
                ? after
                : Stream.concat(before.stream(), after.stream()).toList();
    }

    /** Only {@code gittins} has a table, for the jobs that have not signalled. */
    private static List<LinearPiece> of(Node.Table table, Timeline timeline) {
        TableTerm lines = new TableTerm(table);
        double unit = timeline.inUnits(Rational.ONE);
        return IntStream.range(0, lines.slopes.length)
                .mapToObj(piece -> new LinearPiece(
                        lines.intercepts[piece] * unit,
                        0,
                        timeline.sizes(),
                        lines.slopes[piece],
                        lines.starts[piece + 1] * unit))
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
                        Double.POSITIVE_INFINITY))
                .filter(piece -> piece.keepsDigits(from, piece.slope > 0 ? to : from, timeline.sizes()))
                .stream()
                .toList();
    }

    /** Where the terms cancel, all jobs tie at 0 but for rounding. Where one swamps the other, the run needs a warning. */
    private boolean keepsDigits(double from, double to, double[] size) {
        DoublePredicate cancels = fraction -> Math.abs(factor + slope * fraction) < LEAST_RATIO * Math.abs(factor);
        return factor == 0
                || slope == 0
                || (!cancels.test(from)
                        && !cancels.test(to)
                        && IntStream.iterate(0, job -> job < size.length, job -> job + 1 + size.length / SAMPLED_JOBS)
                                .mapToDouble(job -> Math.abs(factor * base[job] / (slope * size[job])))
                                .allMatch(ratio -> Math.min(ratio, 1 / ratio) > LEAST_RATIO));
    }
}
