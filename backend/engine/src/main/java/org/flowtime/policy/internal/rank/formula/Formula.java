package org.flowtime.policy.internal.rank.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.Rational;

/** A rank, as parts that are compared in order. Only the last may move with age. It is data, and nothing here runs code. */
public record Formula(List<Node> parts) {
    private static final Pattern START = Pattern.compile("(?i)\\s*rank\\s*\\(");

    /** Whether a policy's name is meant as a formula, however it goes on. */
    public static boolean isMeant(String name) {
        return START.matcher(name).lookingAt();
    }

    /** Reads and checks a formula, or fails with a {@link FormulaFault}. */
    public static Formula parse(String text) {
        return new Parser(text).formula();
    }

    public Set<Variable> variables() {
        return nodes(Node.Read.class)
                .map(Node.Read::variable)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Variable.class)));
    }

    public List<Rational> constants() {
        return nodes(Node.Constant.class).map(Node.Constant::value).distinct().toList();
    }

    private <T extends Node> Stream<T> nodes(Class<T> kind) {
        return parts.stream()
                .flatMap(Node::withAllBelow)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
