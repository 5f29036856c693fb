package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNull;
import static org.flowtime.model.InvalidInputException.quote;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Table;

/** Asks for a column, and offers those that the file has, the likeliest first. */
final class Questions {
    private static final int NAMED_IN_MESSAGE = 8;
    private static final Map<Role, String> OTHER_WAYS = Map.of(
            Role.SIZE, " Or give start and end, whose difference is the size.",
            Role.RELEASE,
                    " Or give gaps, a column of times between releases, or release=none to release all jobs at 0.");

    private final Table table;
    private final Evidence evidence;

    Questions(Table table, Evidence evidence) {
        this.table = table;
        this.evidence = evidence;
    }

    Refusal noSuchColumn(Role role, String asked, boolean several) {
        List<Integer> ranked = evidence.ranked(role, evidence.all());
        return ask(
                role,
                (several ? "There is more than one column " : "There is no column ") + quote(asked) + ".",
                ranked.isEmpty() ? evidence.all() : ranked,
                "");
    }

    Refusal several(Role role, List<Integer> columns) {
        List<Integer> ranked = Stream.concat(evidence.ranked(role, columns).stream(), columns.stream())
                .distinct()
                .toList();
        return ask(role, "More than one column could hold the " + role.key() + ".", ranked, "");
    }

    Refusal notFound(Role role, Collection<Integer> taken) {
        List<Integer> free = evidence.all().stream()
                .filter(column -> !taken.contains(column))
                .toList();
        String advice = table.layout().text("advice");
        return ask(
                role,
                table.hasHeader
                        ? "No column has a usual name for the " + role.key() + "."
                        : "The file has no header to say which column holds the " + role.key() + ".",
                evidence.ranked(role, free),
                OTHER_WAYS.getOrDefault(role, "") + (advice == null ? "" : " " + advice));
    }

    private Refusal ask(Role role, String cause, List<Integer> columns, String more) {
        List<String> choices = columns.stream().map(table::label).toList();
        String offer = choices.isEmpty()
                ? " No other column holds numbers or times to give the option " + role.key() + "."
                : " Choose it with the option " + role.key()
                        + ", by name or by position from 1. The choices, likeliest first, are: "
                        + String.join(", ", choices.subList(0, Math.min(choices.size(), NAMED_IN_MESSAGE)))
                        + (choices.size() > NAMED_IN_MESSAGE
                                ? " and " + (choices.size() - NAMED_IN_MESSAGE) + " more."
                                : ".");
        return new Refusal(
                requireNonNull(role.option()),
                cause + offer + more,
                choices.isEmpty() && role.equals(Role.RELEASE) ? List.of("none") : choices);
    }
}
