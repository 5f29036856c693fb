package org.flowtime.policy.internal.rank.formula;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.flowtime.model.InvalidInputException;

/** The names of variables and functions, and the advice for one that is neither. */
final class Names {
    private static final Map<String, String> ELSEWHERE = Map.of(
            "y",
            "age",
            "p",
            "size",
            "r",
            "release",
            "arrival",
            "release",
            "service",
            "age",
            "elapsed",
            "age",
            "log",
            "level",
            "log2",
            "level",
            "burst",
            "size",
            "estimate",
            "prediction");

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
        DamerauLevenshteinDistance slips = new DamerauLevenshteinDistance();
        String nearest = Stream.of(variables, functions, List.of("and", "or", "not"))
                .flatMap(List::stream)
                .min(Comparator.comparing(known -> slips.apply(plain, known.toLowerCase(Locale.ROOT))))
                .orElseThrow();
        return InvalidInputException.quote(unknown) + " is not known. Did you mean "
                + ELSEWHERE.getOrDefault(plain, nearest) + "? The variables are " + String.join(", ", variables)
                + ", and the functions " + String.join(", ", functions) + ".";
    }
}
