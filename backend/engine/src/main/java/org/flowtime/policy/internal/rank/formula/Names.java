package org.flowtime.policy.internal.rank.formula;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.flowtime.model.InvalidInputException;

/** The names of variables and functions, and the advice for one that is neither. */
final class Names {
    /** What papers and other tools call a variable or a function. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("y", "age"),
            Map.entry("p", "size"),
            Map.entry("r", "release"),
            Map.entry("arrival", "release"),
            Map.entry("service", "age"),
            Map.entry("elapsed", "age"),
            Map.entry("log2", "level"),
            Map.entry("ln", "log"),
            Map.entry("burst", "size"),
            Map.entry("waiting", "wait"),
            Map.entry("estimate", "prediction"));

    private static final Set<String> CLOCKS = Set.of("now", "time", "t", "clock");

    private Names() {}

    static Optional<Variable> variable(String name) {
        return Arrays.stream(Variable.values())
                .filter(variable -> variable.key.equals(name))
                .findFirst();
    }

    static Optional<Operator> function(String name) {
        return functions().filter(function -> function.symbol.equals(name)).findFirst();
    }

    private static Stream<Operator> functions() {
        return Arrays.stream(Operator.values()).filter(operator -> operator.arguments > 0);
    }

    static String adviceOn(String unknown) {
        List<String> variables =
                Arrays.stream(Variable.values()).map(variable -> variable.key).toList();
        List<String> functions = functions().map(function -> function.symbol).toList();
        String plain = unknown.toLowerCase(Locale.ROOT);
        String advice = CLOCKS.contains(plain)
                ? " A formula cannot read the clock. For the time that a job has waited, write wait."
                : Optional.ofNullable(SYNONYMS.get(plain))
                        .or(() -> nearMiss(
                                plain,
                                Stream.of(variables, functions, List.of("and", "or", "not"))
                                        .flatMap(List::stream)))
                        .map(name -> " Did you mean " + name + "?")
                        .orElse("");
        return InvalidInputException.quote(unknown) + " is not known." + advice + " The variables are "
                + String.join(", ", variables) + ", and the functions " + String.join(", ", functions)
                + ". Any other name needs a value as a parameter.";
    }

    /** A wrong suggestion would run another policy in silence, so it takes a typing error: one edit for every three letters. */
    private static Optional<String> nearMiss(String plain, Stream<String> names) {
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
        ToIntFunction<String> distance = name -> edits.apply(plain, name.toLowerCase(Locale.ROOT));
        int allowed = plain.length() < 4 ? 0 : plain.length() / 3;
        return names.min(Comparator.comparingInt(distance)).filter(name -> distance.applyAsInt(name) <= allowed);
    }
}
