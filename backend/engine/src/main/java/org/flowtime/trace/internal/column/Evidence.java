package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;

/** What a table's names and first cells say about which column holds what. */
public final class Evidence {
    static final int COLUMNS_SHOWN = 200;

    private final Table table;
    private final List<Row> rows;
    private final Map<Integer, Survey> surveys = new HashMap<>();

    Evidence(Table table, List<Row> rows) {
        this.table = table;
        this.rows = rows;
    }

    public Survey survey(int column) {
        return surveys.computeIfAbsent(column, unused -> new Survey(rows, column, table));
    }

    List<Integer> all() {
        return IntStream.range(0, Math.min(table.columns.size(), COLUMNS_SHOWN))
                .filter(table::has)
                .boxed()
                .toList();
    }

    List<Integer> all(Predicate<Survey> test) {
        return all().stream().filter(column -> test.test(survey(column))).toList();
    }

    List<Integer> usual(Role role) {
        return ColumnNames.usual(table.columns, role);
    }

    /** A name that is not a usual one counts only over cells that bear it out. */
    List<Integer> near(Role role) {
        return ColumnNames.near(table.columns, role).stream()
                .filter(column -> fits(column, role))
                .toList();
    }

    List<Integer> likely(Role role) {
        return ColumnNames.likely(table.columns, role).stream()
                .filter(column -> fits(column, role))
                .filter(column -> role.equals(Role.SIZE)
                        || survey(column).isDated()
                        || survey(column).isTimesOfDay())
                .toList();
    }

    private boolean fits(int column, Role role) {
        return survey(column).hasValues()
                && !(role.equals(Role.SIZE) && survey(column).isDated());
    }

    /** The columns that could hold a role, the likeliest first. */
    List<Integer> ranked(Role role, List<Integer> columns) {
        if (role.equals(Role.ID)) {
            return columns;
        }
        List<Integer> withValues =
                columns.stream().filter(column -> survey(column).hasValues()).toList();
        Map<Integer, Double> scores = new HashMap<>();
        List<Integer> possible = withValues.isEmpty() && rows.isEmpty() ? columns : withValues;
        possible.forEach(column -> scores.put(
                column, byCells(survey(column), role) + 4 * ColumnNames.hint(table.columns.get(column), role)));
        Stream.of(usual(role), near(role), likely(role))
                .flatMap(List::stream)
                .forEach(column -> scores.computeIfPresent(column, (key, score) -> score + 5));
        usual(Role.ID).forEach(column -> scores.computeIfPresent(column, (key, score) -> score - 5));
        return possible.stream()
                .sorted(Comparator.comparing(column -> -requireNonNull(scores.get(column))))
                .toList();
    }

    private static double byCells(Survey cells, Role role) {
        double score = (cells.varies() ? 1 : 0) - (cells.counts() ? 2 : 0);
        if (role.equals(Role.DATE)) {
            return score + (cells.isDays() ? 6 : 0);
        }
        if (role.isInstant()) {
            return score
                    + (cells.isDated() ? 6 : 0)
                    - (cells.isDays() ? 4 : 0)
                    + (cells.isTimesOfDay() ? 3 : 0)
                    + (cells.neverFalls() ? 0.5 : 0);
        }
        if (cells.isDated()) {
            return score - 12;
        }
        return score + (cells.unitOfCells() != null ? 4 : 0) + (cells.hasDecimals() ? 0.5 : 0);
    }
}
