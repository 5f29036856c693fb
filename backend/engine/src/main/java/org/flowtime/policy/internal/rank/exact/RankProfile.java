package org.flowtime.policy.internal.rank.exact;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.JobFault;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Formulas.Stretch;
import org.flowtime.policy.Options;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.Variable;

/** A formula's rank against age, for one job that runs alone. */
public final class RankProfile {
    private RankProfile() {}

    /**
     * The first {@code most} pieces. The job signals truly, at {@code options}' α, and never waits. A formula that is
     * evaluated only at instants need not have pieces, so it is sampled at {@code most} ages.
     */
    public static List<Stretch> of(Formula formula, Options options, Job job, int most) {
        Formula folded = Folding.withOptions(formula, options);
        Rational signalAge = formula.readsSignals() ? options.alpha().multiply(job.size()) : job.size();
        boolean sampled = formula.discipline() != Discipline.RANK || formula.nonlinearity() != null;
        List<Stretch> stretches = new ArrayList<>();
        try {
            for (Rational age = Rational.ZERO; age.isLessThan(job.size()) && stretches.size() < most; ) {
                boolean signalled = signalAge.isAtMost(age);
                ExactEvaluation.Facts facts = variable -> factOf(job, signalled, variable);
                Stretch next = sampled
                        ? sample(folded, facts, age, age.add(job.size().divide(most)))
                        : piece(folded, facts, age, signalled ? job.size() : signalAge);
                stretches.add(next);
                age = next.to();
            }
        } catch (JobFault undefined) {
            throw undefined.naming("the sample job");
        }
        return stretches;
    }

    private static Stretch piece(Formula formula, ExactEvaluation.Facts facts, Rational from, Rational milestone) {
        ExactEvaluation evaluation = new ExactEvaluation(facts, from, true, new IdentityHashMap<>());
        List<Line> lines = formula.parts().stream().map(evaluation::lineOf).toList();
        Rational to = evaluation.end == null ? milestone : evaluation.end.min(milestone);
        return new Stretch(
                from,
                to,
                lines.stream().map(line -> line.at(from)).toList(),
                lines.get(lines.size() - 1).at(to));
    }

    private static Stretch sample(Formula formula, ExactEvaluation.Facts facts, Rational from, Rational to) {
        List<Rational> rank = formula.parts().stream()
                .map(part -> ExactEvaluation.valueOf(part, facts, from, false))
                .toList();
        return new Stretch(from, to, rank, rank.get(rank.size() - 1));
    }

    /** The sample job's priority is 1 and not the default of 0, as a formula may well divide by it. */
    private static Rational factOf(Job job, boolean signalled, Variable variable) {
        return switch (variable) {
            case RELEASE -> job.release();
            case WAIT -> Rational.ZERO;
            case SIGNALLED -> signalled ? Rational.ONE : Rational.ZERO;
            case REVEALED_SIZE -> signalled ? job.size() : Rational.ZERO;
            case PREDICTION -> requireNonNullElse(job.prediction(), job.size());
            case SIZE -> job.size();
            default -> Rational.ONE;
        };
    }
}
