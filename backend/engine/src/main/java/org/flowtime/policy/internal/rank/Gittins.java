package org.flowtime.policy.internal.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.SignalJob;
import org.flowtime.model.Column;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.flowtime.queueing.internal.soap.NoValueException;
import org.flowtime.queueing.internal.soap.Pieces;
import org.flowtime.workload.SizeDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The Gittins policy for a scheduler that hears signals and knows the histogram of the sizes that it runs on. In an M/G/1
 * queue no such scheduler has a lower mean flow time. The form of the rank with signals is Flowtime's own derivation.
 */
public final class Gittins extends RankPolicy<SignalJob> {
    private static final Node ONCE_SIGNALLED =
            Formula.parse("rank(revealedSize - age)").parts().get(0);

    private final @Nullable SizeHistogram sizes;

    public Gittins() {
        this(null);
    }

    private Gittins(@Nullable SizeHistogram sizes) {
        super(
                "gittins",
                "The best use of signals by a scheduler that also knows the distribution of these jobs' sizes: the Gittins policy.",
                Knowledge.SIGNALS,
                null,
                Formula.parse("rank(if(signalled, revealedSize - age, age))"));
        this.sizes = sizes;
    }

    @Override
    public Policy<SignalJob> knowing(Column allSizes) {
        return sizes == null ? new Gittins(SizeHistogram.of(allSizes)) : this;
    }

    @Override
    protected boolean needsAllSizes() {
        return true;
    }

    @Override
    protected Formula withOptions(Formula formula, Options options) {
        SizeHistogram known = sizes;
        if (known == null) {
            throw new InvalidInputException(
                    "policy", "gittins needs the sizes of all jobs beforehand. Call knowing(sizes) first.");
        }
        return withSignals(options.alpha(), () -> unsignalledRank(known, options.alpha()));
    }

    /** Its rank where it knows the distribution itself, and not only a sample. */
    static Formula formulaOn(SizeDistribution distribution, double load, Rational alpha) {
        return withSignals(
                alpha,
                () -> distribution.isContinuous()
                        ? ContinuousGittins.unsignalledRank(distribution, load, alpha)
                        : unsignalledRank(histogramOf(distribution.values()), alpha));
    }

    private static SizeHistogram histogramOf(List<Double> values) {
        long distinct = values.stream().distinct().count();
        // A job passes one piece for each smaller size.
        if (distinct == 0 || distinct * distinct > Pieces.MOST_NUMBERS) {
            throw NoValueException.tooManyPieces();
        }
        return SizeHistogram.of(
                Column.wrapping(values.stream().mapToDouble(size -> size).toArray()), (int) distinct);
    }

    private static Formula withSignals(Rational alpha, Supplier<Node.Table> unsignalled) {
        return new Formula(List.of(
                alpha.signum() == 0
                        ? ONCE_SIGNALLED
                        : Node.Call.of(
                                Operator.IF, new Node.Read(Variable.SIGNALLED), ONCE_SIGNALLED, unsignalled.get())));
    }

    /**
     * Each piece starts where jobs of one of the histogram's sizes signal. Its rank is the least work to be expected for
     * each job that completes, over all sizes x at whose signal age one could give up. From there it falls as that quotient
     * does while no job signals.
     */
    static Node.Table unsignalledRank(SizeHistogram sizes, Rational alpha) {
        List<Rational> starts = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        double[] signalAges = IntStream.range(0, sizes.steps())
                .mapToDouble(step -> alpha.multiply(sizes.size(step)).doubleValue())
                .toArray();
        double[] works = IntStream.range(0, sizes.steps())
                .mapToDouble(step -> sizes.workUpTo(step).doubleValue())
                .toArray();
        for (int first = 0; first < sizes.steps(); first++) {
            Rational age = first == 0 ? Rational.ZERO : alpha.multiply(sizes.size(first - 1));
            starts.add(age);
            lines.add(bestQuotient(sizes, alpha, first, age, signalAges, works));
        }
        // Only a late signal leaves a job here, and it then has the rank of the paper's rule.
        starts.add(alpha.multiply(sizes.size(sizes.steps() - 1)));
        lines.add(new Line(Rational.ZERO, Rational.ONE.subtract(alpha).divide(alpha)));
        return new Node.Table(starts, lines);
    }

    /** The best size is sought in doubles, and its quotient is then worked out exactly. */
    private static Line bestQuotient(
            SizeHistogram sizes, Rational alpha, int first, Rational age, double[] signalAges, double[] works) {
        long candidates = sizes.countUpTo(sizes.steps() - 1) - sizes.countUpTo(first - 1);
        double spent = sizes.workUpTo(first - 1).doubleValue() + age.doubleValue() * (double) candidates;
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int last = first; last < sizes.steps(); last++) {
            long completing = sizes.countUpTo(last) - sizes.countUpTo(first - 1);
            double quotient =
                    (works[last] + signalAges[last] * (double) (candidates - completing) - spent) / (double) completing;
            // Of equally good sizes the least is kept, whatever the roundings say.
            if (quotient < least * (1 - 1e-11)) {
                least = quotient;
                best = last;
            }
        }
        long completing = sizes.countUpTo(best) - sizes.countUpTo(first - 1);
        Rational work = sizes.workUpTo(best)
                .subtract(sizes.workUpTo(first - 1))
                .add(alpha.multiply(sizes.size(best)).multiply(candidates - completing));
        return new Line(work.divide(completing), Rational.of(-candidates, completing));
    }
}
