package org.flowtime.policy.internal.rank.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.flowtime.policy.Discipline;
import org.jspecify.annotations.Nullable;

/**
 * An order of jobs, as parts that are compared one after the other. It is data, and nothing here runs code.
 *
 * @param estimate for backfilling, the size that a job is planned to have
 * @param nonlinearity why it can be evaluated only at instants; null for a rank that the fluid engine can follow
 */
public record Formula(
        Discipline discipline,
        List<Node> parts,
        @Nullable Node estimate,
        @Nullable Nonlinearity nonlinearity) {
    private static final Pattern START = Pattern.compile("(?i)\\s*(rank|queue|backfill)\\s*\\(");

    /** {@code index} is that of the character at fault. */
    public record Nonlinearity(int index, String advice) {}

    /** A rank that is piecewise linear in age. */
    public Formula(List<Node> parts) {
        this(Discipline.RANK, parts, null, null);
    }

    /** Whether a policy's name is meant as a formula, however it goes on. */
    public static boolean isMeant(String name) {
        return START.matcher(name).lookingAt();
    }

    /** Reads a formula, or fails with a {@link FormulaFault}. */
    public static Formula parse(String text) {
        return parse(text, name -> null);
    }

    /** Like {@link #parse(String)}. Each name that the language lacks is looked up, and its value stands as a constant. */
    public static Formula parse(String text, Function<String, @Nullable Rational> parameters) {
        return new Parser(text, parameters).formula();
    }

    /** Whether the language has its own use for this name. */
    public static boolean isReserved(String name) {
        return Names.variable(name).isPresent()
                || Names.function(name).isPresent()
                || List.of("and", "or", "not").contains(name);
    }

    /** Fails with a {@link FormulaFault} for a rank that needs a slice to be evaluated at all. */
    public void requireLinear() {
        if (nonlinearity != null) {
            throw new FormulaFault(nonlinearity.index, nonlinearity.advice);
        }
    }

    /** The same formula with each part and the estimate replaced. */
    public Formula map(UnaryOperator<Node> change) {
        return new Formula(
                discipline,
                parts.stream().map(change).toList(),
                estimate == null ? null : change.apply(estimate),
                nonlinearity);
    }

    public Set<Variable> variables() {
        return nodes(Node.Read.class)
                .map(Node.Read::variable)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Variable.class)));
    }

    /** Whether a job's signal can change its value. */
    public boolean readsSignals() {
        return variables().contains(Variable.SIGNALLED) || variables().contains(Variable.REVEALED_SIZE);
    }

    public List<Rational> constants() {
        return nodes(Node.Constant.class).map(Node.Constant::value).distinct().toList();
    }

    private <T extends Node> Stream<T> nodes(Class<T> kind) {
        return Stream.concat(Stream.ofNullable(estimate), parts.stream())
                .flatMap(Node::withAllBelow)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
