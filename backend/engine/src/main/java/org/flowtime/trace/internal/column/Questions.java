package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNull;
import static org.flowtime.model.InvalidInputException.quote;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Table;

/** Asks for a column, and offers those that the file has, the likeliest first. */
final class Questions {
    private static final int NAMED_IN_MESSAGE = 8;

    private final ColumnChoice choice;
    private final Table table;
    private final Evidence evidence;

    Questions(ColumnChoice choice) {
        this.choice = choice;
        this.table = choice.table;
        this.evidence = choice.evidence();
    }

    Refusal noSuchColumn(Role role, String asked, boolean several) {
        List<Integer> ranked = evidence.ranked(role, evidence.all());
        return ask(
                role,
                (several ? "There is more than one column " : "There is no column ") + quote(asked) + ".",
                ranked.isEmpty() ? evidence.all() : ranked,
                "");
    }

    Refusal notFound(Role role, Collection<Integer> taken) {
        List<Integer> tie = choice.ties.getOrDefault(role, List.of());
        List<Integer> ranked = evidence.ranked(
                role,
                evidence.all().stream()
                        .filter(column -> !taken.contains(column) && goesWithRelease(column))
                        .toList());
        if (role.equals(Role.SIZE)
                && ranked.isEmpty()
                && tie.isEmpty()
                && table.layout().text("advice") == null) {
            return evidence.stamps().size() > 1
                    ? ask(
                            Role.START,
                            "No column holds a size, so give the options start and end.",
                            evidence.ranked(Role.START, evidence.stamps()),
                            "")
                    : new Refusal(
                            cause(role)
                                    + " Nor does another look like a size, or like a second time stamp. If a job's start and its end are on separate rows, convert the file to CSV with one row for each job.");
        }
        String advice = table.layout().text("advice");
        return ask(
                role,
                tie.isEmpty() ? cause(role) : "More than one column could hold the " + role.key() + ".",
                Stream.concat(ranked.stream(), tie.stream()).distinct().toList(),
                otherWays(role, ranked) + (advice == null ? "" : " " + advice));
    }

    /** In a log of several kinds of event, a column from other rows than the release would leave hardly a job. */
    private boolean goesWithRelease(int column) {
        return !choice.has(Role.RELEASE)
                || evidence.sampleOf(choice.of(Role.RELEASE)).overlap(evidence.sampleOf(column)) > 0.1;
    }

    private String cause(Role role) {
        if (table.hasHeader) {
            return ColumnNames.usual(table.columns, role).stream()
                    .filter(column -> evidence.whyUnsuitable(column, role) != null)
                    .map(column -> "It makes no sense to take " + choice.quoted(column) + " as " + role.key()
                            + ", since it holds " + evidence.whyUnsuitable(column, role) + ".")
                    .findFirst()
                    .orElse("No column has a usual name for the " + role.key() + ".");
        }
        return OtherShapes.notSwf(evidence, choice.file) + "The file has no header to say which column holds the "
                + role.key() + ".";
    }

    private String otherWays(Role role, List<Integer> ranked) {
        if (!role.equals(Role.SIZE)) {
            return role.equals(Role.RELEASE)
                    ? " Or give gaps, a column of times between releases, or release=none to release all jobs at 0. For a column of the times at which jobs ended, use the option end."
                    : "";
        }
        List<Integer> stamps = evidence.stamps();
        List<String> tokens = ranked.stream()
                .sorted()
                .filter(column -> !stamps.contains(column))
                .map(table::label)
                .filter(name -> name.matches("(?i).*tok(en)?s.*"))
                .toList();
        return " Or give the options start and end, whose difference is the size"
                + (stamps.size() < 2
                        ? "."
                        : ", from these time stamps: "
                                + stamps.stream().map(table::label).collect(Collectors.joining(", ")) + ".")
                + " Or give the size as a weighted sum of columns"
                + (tokens.size() < 2
                        ? "."
                        : ", with the seconds that a token takes on your server: add sizeUnit=s and size=0.0002 * ["
                                + tokens.get(0) + "] + 0.03 * [" + tokens.get(1) + "].");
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
