package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import java.util.Optional;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.exact.RankScheduler;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Node;

/**
 * {@code gittins} on one machine, for drawn jobs with true signals. Their ranks never rise, so one job runs at a time, and each
 * job keeps its place in the table. Every result has the same bits as under {@link RankKernel}.
 */
final class DrawnGittinsKernel extends Kernel {
    /** In place of a piece of the table. */
    private static final int SIGNALLED = 255;

    private final double alpha;
    private final double[] starts;
    private final double[] ends;
    private final double[] intercepts;
    private final double[] slopes;
    private final Entries entries;
    private final EntryHeap waiting;

    /** Each job's piece, unsigned. */
    private final byte[] pieces;

    /** The job that is outside the heap, if {@link #holds} says so. */
    private final long[] held = new long[Entries.FIRST_LEADING];

    private boolean holds;

    private DrawnGittinsKernel(Timeline timeline, Formula formula, Node.Table table, double alpha) {
        super(timeline);
        TableTerm doubles = new TableTerm(table);
        this.alpha = alpha;
        this.starts = doubles.starts;
        this.ends = Arrays.stream(starts).skip(1).map(Ranker::wholeIfNearly).toArray();
        this.intercepts = doubles.intercepts;
        this.slopes = doubles.slopes;
        this.entries = new Entries(1, new Ties(closeCalls, formula, size.length));
        this.waiting = new EntryHeap(entries, held.length, /* reportsTies= */ false);
        this.pieces = new byte[size.length];
    }

    /** Empty for other formulas and jobs. Only {@code gittins} has a table, as the last branch of its {@code if}. */
    static Optional<Kernel> of(Timeline timeline, Formula formula, Rational alpha) {
        return formula.parts().get(0) instanceof Node.Call call
                        && call.argument(call.arguments().size() - 1) instanceof Node.Table table
                        && table.starts().size() < SIGNALLED
                        && timeline.isPlainSample()
                        && timeline.inUnits(Rational.ONE) == 1
                        && alpha.doubleValue() > 1e-100
                ? Optional.of(new DrawnGittinsKernel(timeline, formula, table, alpha.doubleValue()))
                : Optional.empty();
    }

    @Override
    protected void admit(int job) {
        if (holds) {
            waiting.push(held);
        }
        holds = true;
        rankAt(job, 0, 0);
    }

    @Override
    protected void serve() {
        do {
            if (!holds) {
                waiting.popInto(held);
                holds = true;
            } else if (!waiting.isEmpty() && entries.precedesQuietly(waiting.least, 0, held, 0)) {
                waiting.swapLeastWith(held);
            }
            runHeld();
        } while (hasTime() && (holds || !waiting.isEmpty()));
    }

    private void runHeld() {
        int job = Entries.job(held, 0);
        int piece = Byte.toUnsignedInt(pieces[job]);
        double age = Entries.get(held, Entries.AGE);
        double signal = alpha * size[job];
        double end = piece == SIGNALLED ? size[job] : endOf(piece, signal);
        if (!fitsOrNearly(end - age)) {
            runUntilRelease(job, piece, age);
            return;
        }
        run(job, end - age, RankScheduler.LOWEST);
        if (end == signal) {
            signal(job);
        }
        if (end >= size[job]) {
            complete(job);
            holds = false;
        } else {
            rankAt(job, end, end >= signal ? SIGNALLED : piece);
        }
    }

    /** An end that rounding cannot tell from the job's signal is that signal. */
    private double endOf(int piece, double signal) {
        double next = starts[piece + 1];
        return next < signal - (Frame.ROUNDING * next + Frame.ROUNDING * signal) ? ends[piece] : signal;
    }

    private void runUntilRelease(int job, int piece, double age) {
        double intercept = piece == SIGNALLED ? size[job] : intercepts[piece];
        double slope = piece == SIGNALLED ? -1 : slopes[piece];
        double left = timeLeft();
        run(job, left, RankScheduler.LOWEST);
        double error = Math.max(
                Entries.error(held, 0) - slope * Frame.ROUNDING * left,
                -slope * (tolerance() + Timeline.TOLERANCE * left));
        Entries.put(held, Entries.AGE, age + left);
        Entries.setLevel(held, job, intercept + slope * (age + left), error, 0);
    }

    /** Holds a job at an age where a piece starts, which is {@code from} or a later one. */
    private void rankAt(int job, double age, int from) {
        int piece = from;
        Entries.put(held, Entries.AGE, age);
        if (piece == SIGNALLED) {
            double error = Frame.ROUNDING * size[job] + Frame.ROUNDING * age + Math.ulp(1.0) * size[job];
            Entries.setLevel(held, job, size[job] - age, error, 0);
        } else {
            double reach = age * (1 + Frame.ROUNDING);
            while (starts[piece + 1] <= reach) {
                piece++;
            }
            double error = Frame.ROUNDING * (Math.abs(intercepts[piece]) + Math.abs(slopes[piece]) * reach);
            Entries.setLevel(held, job, intercepts[piece] + slopes[piece] * age, error, 0);
        }
        pieces[job] = (byte) piece;
    }

    @Override
    protected double[] runningRank() {
        return new double[] {Entries.get(held, Entries.LEVEL) + 0.0};
    }
}
