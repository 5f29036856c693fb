package org.flowtime.policy;

import java.util.Arrays;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.RankPolicy;
import org.flowtime.policy.internal.rank.exact.RankProfile;
import org.flowtime.policy.internal.rank.formula.FormulaFault;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/** What an editor of formulas needs. To run one, give its text to {@link Policies#named}. */
public final class Formulas {
    private Formulas() {}

    /** A name that a formula can read, and what a policy that reads it knows. */
    public record VariableInfo(String name, String description, String knowledge) {}

    /** Ages between which the rank's last part goes in a line, and its other parts stand still. */
    public record Stretch(Rational from, Rational to, List<Rational> rankAtStart, Rational lastPartAtEnd) {}

    /**
     * What is wrong with a formula.
     *
     * @param position of the character at fault, from 1; null where it fails only on the sample job
     */
    public record Fault(@Nullable Integer position, String message) {}

    /** {@code policy} is null where the formula cannot be read, and there are no stretches where there is a fault. */
    public record Check(
            @Nullable Policy<?> policy, @Nullable Fault fault, List<Stretch> stretches) {}

    public static List<VariableInfo> variables() {
        return Arrays.stream(Variable.values())
                .map(variable -> new VariableInfo(variable.key, variable.description, variable.knowledge))
                .toList();
    }

    /** Whether the policy is nothing but a formula, under its own text or under a name. */
    public static boolean isFormula(Policy<?> policy) {
        return policy instanceof RankPolicy;
    }

    /** Reads a formula, and gives at most so many stretches of its rank against age, for a sample job that runs alone. */
    public static Check check(String text, Parameters parameters, Options options, Job sample, int mostStretches) {
        RankPolicy<?> policy = null;
        try {
            policy = RankPolicy.of(text, parameters);
            if (options.find(Options.SLICE).isEmpty()) {
                policy.parsed().requireLinear();
            }
            return new Check(policy, null, RankProfile.of(policy.parsed(), options, sample, mostStretches));
        } catch (FormulaFault fault) {
            return new Check(null, new Fault(fault.position, fault.advice), List.of());
        } catch (InvalidInputException onSample) {
            return new Check(policy, new Fault(null, onSample.getMessage()), List.of());
        }
    }
}
