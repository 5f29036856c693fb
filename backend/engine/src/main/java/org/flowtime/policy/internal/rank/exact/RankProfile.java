package org.flowtime.policy.internal.rank.exact;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.Variable;

/** A formula's rank against age, for one job that runs alone. */
public final class RankProfile {
    private RankProfile() {}

    /** From {@code from} to {@code to} the rank has these leading parts, and its last part goes in a line. */
    public record Stretch(Rational from, Rational to, List<Rational> rankAtStart, Rational lastPartAtEnd) {}

    /** The first {@code most} pieces. The job signals truly, at {@code options}' α. */
    public static List<Stretch> of(Formula formula, Options options, Job job, int most) {
        boolean listens = formula.variables().stream().anyMatch(variable -> variable.knowledge.equals("signals"));
        Rational signalAge = listens ? options.alpha().multiply(job.size()) : job.size();
        Formula folded = Folding.withOptions(formula, options);
        List<Stretch> stretches = new ArrayList<>();
        for (Rational age = Rational.ZERO; age.isLessThan(job.size()) && stretches.size() < most; ) {
            boolean signalled = signalAge.isAtMost(age);
            ExactEvaluation evaluation = new ExactEvaluation(
                    variable -> factOf(job, signalled, variable), age, true, new IdentityHashMap<>());
            List<Line> lines = linesOf(folded, evaluation, age);
            Rational milestone = signalled ? job.size() : signalAge;
            Rational from = age;
            age = evaluation.end == null ? milestone : evaluation.end.min(milestone);
            stretches.add(new Stretch(
                    from,
                    age,
                    lines.stream().map(line -> line.at(from)).toList(),
                    lines.get(lines.size() - 1).at(age)));
        }
        return stretches;
    }

    private static List<Line> linesOf(Formula formula, ExactEvaluation evaluation, Rational age) {
        try {
            return formula.parts().stream().map(evaluation::lineOf).toList();
        } catch (ArithmeticException divisionByZero) {
            throw new InvalidInputException(
                    "policy", "The formula divides by zero for the sample job at age " + NumberText.format(age) + ".");
        }
    }

    private static Rational factOf(Job job, boolean signalled, Variable variable) {
        return switch (variable) {
            case RELEASE -> job.release();
            case WEIGHT -> Rational.ONE;
            case SIGNALLED -> signalled ? Rational.ONE : Rational.ZERO;
            case REVEALED_SIZE -> signalled ? job.size() : Rational.ZERO;
            case PREDICTION -> requireNonNullElse(job.prediction(), job.size());
            case SIZE -> job.size();
            default -> Rational.ZERO;
        };
    }
}
