package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNull;
import static org.flowtime.model.InvalidInputException.quote;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.Words;
import org.flowtime.trace.internal.row.Table;

/** Pairs each chosen column of times of day with its column of dates, so that the days do not fold onto one. */
final class DateColumns {
    private static final Pattern OTHER_DATES = Pattern.compile("due|deadline|birth|^dob|expir|updated|modified|export");

    private DateColumns() {}

    static Map<Role, Integer> pair(ColumnChoice choice) {
        Map<Role, Integer> dates = new HashMap<>();
        for (Role role : List.of(Role.RELEASE, Role.START, Role.END)) {
            if (!choice.has(role) || choice.evidence().sampleOf(choice.of(role)).isDated()) {
                continue;
            }
            if (choice.has(Role.DATE) && choice.isAsked(Role.DATE)) {
                // A start and an end that have dates of their own keep them.
                List<Integer> own = role.equals(Role.RELEASE) ? List.of() : namesakes(choice, role, candidates(choice));
                dates.put(role, own.size() == 1 ? own.get(0) : choice.of(Role.DATE));
            } else if (!choice.isAsked(Role.DATE)
                    && choice.evidence().sampleOf(choice.of(role)).isTimesOfDay()) {
                find(choice, role).ifPresent(column -> dates.put(role, column));
            }
        }
        if (!choice.has(Role.DATE)) {
            Stream.of(Role.RELEASE, Role.START, Role.END)
                    .filter(dates::containsKey)
                    .findFirst()
                    .ifPresent(role -> choice.put(Role.DATE, requireNonNull(dates.get(role))));
        }
        return dates;
    }

    private static Optional<Integer> find(ColumnChoice choice, Role role) {
        Table table = choice.table;
        List<Integer> candidates = candidates(choice);
        List<Integer> namesakes = namesakes(choice, role, candidates);
        Optional<Integer> date = (namesakes.isEmpty() ? candidates : namesakes)
                .stream().min(Comparator.comparing(column -> Math.abs(column + 0.25 - choice.of(role))));
        date.ifPresentOrElse(
                column -> table.notes.add(
                        "The times in " + choice.quoted(role) + " are on the days in " + quote(table.label(column))
                                + ". If that is wrong, choose another column with the option date, or none."),
                () -> choice.unused(choice.evidence().all()).stream()
                        .filter(column -> isNamedDate(table, column))
                        .findFirst()
                        .ifPresent(column -> table.notes.add("The column " + quote(table.label(column))
                                + " holds no dates that can be read, so all times in " + choice.quoted(role)
                                + " are on one day. Write its dates as 2024-03-01, or number the days.")));
        return date;
    }

    /** Columns of dates, or else columns that are named so and number the days. */
    private static List<Integer> candidates(ColumnChoice choice) {
        Evidence evidence = choice.evidence();
        List<Integer> dates = evidence.all(ColumnSample::isDays).stream()
                .filter(column -> !OTHER_DATES
                        .matcher(Words.normalised(choice.table.columns.get(column)))
                        .find())
                .toList();
        return !dates.isEmpty()
                ? dates
                : choice.unused(evidence.all(ColumnSample::isWholeNumbers)).stream()
                        .filter(column -> isNamedDate(choice.table, column))
                        .toList();
    }

    private static boolean isNamedDate(Table table, int column) {
        String name = table.columns.get(column);
        return !OTHER_DATES.matcher(Words.normalised(name)).find()
                && Words.of(name).stream().anyMatch(List.of("date", "day", "weekday")::contains);
    }

    private static List<Integer> namesakes(ColumnChoice choice, Role role, List<Integer> candidates) {
        List<String> names = choice.table.columns;
        String core = ColumnNames.core(names.get(choice.of(role)), true);
        return candidates.stream()
                .filter(column -> ColumnNames.core(names.get(column), true).equals(core))
                .toList();
    }
}
