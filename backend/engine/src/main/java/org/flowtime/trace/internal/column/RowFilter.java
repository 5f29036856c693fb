package org.flowtime.trace.internal.column;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Keeps the rows that the option {@code where}, and a known layout, call jobs. */
public final class RowFilter {
    private static final int VALUES_SHOWN = 8;

    private record Condition(int column, String value, String reason) {}

    private final Table table;
    private final Condition[] conditions;

    RowFilter(Table table, TraceFile file) {
        this.table = table;
        String asked = file.option(ImportOption.WHERE);
        Map<Integer, Condition> byColumn = new LinkedHashMap<>();
        if (!"none".equals(asked)) {
            Stream.concat(table.layout().all("where").stream(), Stream.ofNullable(asked))
                    .map(this::parse)
                    .forEach(condition -> byColumn.put(condition.column, condition));
        }
        this.conditions = byColumn.values().toArray(Condition[]::new);
    }

    private Condition parse(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw new InvalidInputException(
                    ImportOption.WHERE.key(), "where is column=value, such as state=COMPLETED, or none.");
        }
        List<Integer> found = ColumnNames.byNameOrPosition(table.columns, sides[0].strip());
        if (found.size() != 1) {
            throw new Refusal(
                    ImportOption.WHERE,
                    (found.isEmpty() ? "There is no column " : "There is more than one column ") + quote(sides[0])
                            + ". Give where a column's name, or its position from 1.",
                    List.of());
        }
        String value = sides[1].strip();
        return new Condition(found.get(0), value, table.label(found.get(0)) + " is not " + quote(value));
    }

    /** Why the row is left out, or null if it is kept. */
    public @Nullable String flaw(Row row) {
        for (Condition condition : conditions) {
            if (!row.cell(condition.column).strip().equals(condition.value)) {
                return condition.reason;
            }
        }
        return null;
    }

    Stream<Integer> columns() {
        return Arrays.stream(conditions).map(Condition::column);
    }

    /** For a filter that kept no row: offers the values that the file does have. */
    public Refusal keptNothing() {
        Condition first = Arrays.stream(conditions)
                .filter(condition -> table.sample.stream()
                        .noneMatch(row -> row.cell(condition.column).strip().equals(condition.value)))
                .findFirst()
                .orElse(conditions[0]);
        String label = table.label(first.column);
        List<String> choices = table.sample.stream()
                .map(row -> row.cell(first.column).strip())
                .filter(value -> !value.isEmpty() && value.length() <= 80)
                .distinct()
                .limit(VALUES_SHOWN)
                .map(value -> label + "=" + value)
                .toList();
        return new Refusal(
                ImportOption.WHERE,
                "No row has " + quote(first.value) + " in the column " + quote(label)
                        + ". Say which rows are jobs with the option where"
                        + (choices.isEmpty() ? "" : ", such as: " + String.join(", ", choices)) + ".",
                choices);
    }
}
