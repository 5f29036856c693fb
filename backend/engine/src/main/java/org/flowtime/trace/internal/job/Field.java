package org.flowtime.trace.internal.job;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.cell.DateTimes;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Spelling;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.column.ColumnNames;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** One chosen column: reads its cell in each row, in the unit that all columns share. */
final class Field {
    private static final Set<String> MISSING = Set.of(
            "",
            "-",
            "?",
            "na",
            "n/a",
            "#n/a",
            "nan",
            "null",
            "none",
            "unknown",
            "unlimited",
            "partition_limit",
            "invalid");

    private final Role role;
    private final Table table;
    private final int column;
    private final Cells cells;
    private @Nullable Rational secondsPerUnit;
    private long firstMomentLine;
    private long firstNumberLine;

    Field(Role role, int column, Table table, Spellings spellings, Limits limits) {
        this.role = role;
        this.table = table;
        this.column = column;
        this.cells = new Cells(
                spellings.decimalMark(column), spellings.dateOrder(column), table.mayGroupWithPoints(), limits);
    }

    /**
     * Makes columns of time comparable. Where their names give different units, or some hold dates or durations, those
     * with a named unit are turned into seconds; where all agree, the numbers stay as they are.
     */
    static void shareUnit(List<Field> fields) {
        Set<Rational> units =
                fields.stream().map(Field::unit).filter(Objects::nonNull).collect(Collectors.toSet());
        for (Field field : fields) {
            Rational unit = field.unit();
            if (unit != null && !unit.equals(Rational.ONE)) {
                String name = InvalidInputException.quote(field.table.columns.get(field.column));
                if (units.size() > 1) {
                    field.secondsPerUnit = unit;
                    field.table.notes.add("The column " + name + " was turned into seconds, to match the others.");
                } else if (fields.stream().anyMatch(other -> other.unit() == null)) {
                    field.table.notes.add(
                            "The column " + name + " names a unit, and the other columns were taken to be in it too.");
                }
            }
        }
    }

    private @Nullable Rational unit() {
        boolean clockTimes = table.sample.stream()
                .map(row -> row.cell(column).strip())
                .anyMatch(cell -> (cell.contains(":") && Cells.looksLikeValue(cell))
                        || DateTimes.read(cell, new Spelling(null)) != null);
        String name = table.columns.get(column);
        // sacct's raw columns do not say that they are in seconds and in minutes.
        return switch (ColumnNames.normalised(name)) {
            case "elapsedraw" -> Rational.ONE;
            case "timelimitraw" -> Rational.of(60);
            default -> clockTimes ? Rational.ONE : ColumnNames.unitOf(name);
        };
    }

    /** Null where the cell is missing or unreadable. */
    @Nullable
    Quantity read(Row row) {
        String cell = row.cell(column).strip();
        Quantity value;
        try {
            value = cell.isEmpty() || table.isUnknown(cell) ? null : cells.read(cell, row.isNumber(column));
        } catch (LimitExceededException tooLong) {
            throw new LimitExceededException("file", "Line " + row.line() + ": " + tooLong.getMessage());
        }
        return value == null || secondsPerUnit == null
                ? value
                : Quantity.of(value.exact().multiply(secondsPerUnit));
    }

    boolean isMissing(Row row) {
        String cell = row.cell(column).strip();
        return table.isUnknown(cell) || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Why {@link #read} gave null. */
    String flaw(Row row) {
        return role.key() + (isMissing(row) ? " is missing" : " is not a number or a time");
    }

    /** Dates count from 1970 and plain numbers from anywhere, so one column cannot hold both. */
    void checkKind(Quantity value, Row row) {
        firstMomentLine = firstMomentLine == 0 && value.isMoment() ? row.line() : firstMomentLine;
        firstNumberLine = firstNumberLine == 0 && !value.isMoment() ? row.line() : firstNumberLine;
        if (firstMomentLine > 0 && firstNumberLine > 0) {
            throw new Refusal("The " + role.key() + " is a date on line " + firstMomentLine
                    + " but a plain number on line " + firstNumberLine + ". Write them all the same way.");
        }
    }
}
