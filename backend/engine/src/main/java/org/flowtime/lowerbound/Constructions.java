package org.flowtime.lowerbound;

import java.util.List;
import java.util.stream.Collectors;
import org.flowtime.model.InvalidInputException;

/** The registry. A construction listed here appears in the API and in the dashboard. */
public final class Constructions {
    private static final List<Construction> ALL =
            List.of(new Batch(), new Phases(), new Ceiling(), new Geometric(), new RandomPhases());

    private Constructions() {}

    public static List<Construction> all() {
        return ALL;
    }

    public static Construction named(String name) {
        return ALL.stream()
                .filter(construction -> construction.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "construction",
                        InvalidInputException.quote(name) + " is not a construction. Use one of: "
                                + ALL.stream().map(Construction::name).collect(Collectors.joining(", ")) + "."));
    }
}
