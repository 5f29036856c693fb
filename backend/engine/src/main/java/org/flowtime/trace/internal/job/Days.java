package org.flowtime.trace.internal.job;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.cell.DateTimes;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/**
 * Turns columns of dates into seconds from the first date in the file. Counting from there leaves the numbers of a
 * file of one day as they are, whichever way its date is spelled.
 */
final class Days {
    private static final long DAY = 86_400;

    private final Table table;
    private final ColumnChoice columns;
    private final Spellings spellings;
    private final List<Dates> all = new ArrayList<>();
    private @Nullable Dates originColumn;
    private String originCell = "";
    private @Nullable Long origin;

    Days(Table table, ColumnChoice columns, Spellings spellings) {
        this.table = table;
        this.columns = columns;
        this.spellings = spellings;
    }

    /** Null for a role without a column of dates. */
    @Nullable
    Dates of(Role role) {
        int column = columns.dateOf(role);
        if (column != ColumnChoice.NONE && all.stream().noneMatch(dates -> dates.column == column)) {
            all.add(new Dates(column));
        }
        return all.stream().filter(dates -> dates.column == column).findFirst().orElse(null);
    }

    /** Takes note of every row, job or not: a sheet often has each date only on the first row of its day. */
    void pass(Row row) {
        for (int index = 0; index < all.size(); index++) {
            all.get(index).pass(row);
        }
    }

    final class Dates {
        private final int column;
        private final Cells cells;
        private final boolean isCompact;
        private final boolean countsFrom1970;
        private String lastCell = "";
        private @Nullable Quantity last;

        private Dates(int column) {
            this.column = column;
            this.cells = spellings.cells(column, table.label(column), false, false, false);
            this.isCompact = columns.evidence().sampleOf(column).isCompactDates(8);
            this.countsFrom1970 = columns.evidence().sampleOf(column).epochUnit() != null;
        }

        private void pass(Row row) {
            String cell = row.cell(column).strip();
            if (cell.isEmpty() && last != null) {
                table.notes.add("Where " + quote(table.label(column)) + " is empty, the date above was taken.");
            } else if (!cell.equals(lastCell)) {
                lastCell = cell;
                last = offset(cell);
            }
        }

        /** The start of the last row's day; null where its date cannot be read. */
        @Nullable
        Quantity start() {
            return last;
        }

        private @Nullable Quantity offset(String cell) {
            if (originColumn == null && Cells.probe(cell) != null) {
                originColumn = this;
                originCell = cell;
            }
            if (originColumn == null || cell.equals(originCell)) {
                return originColumn == null ? null : Quantity.ZERO;
            }
            Long day = day(cell);
            origin = origin == null && day != null ? originColumn.day(originCell) : origin;
            return day == null || origin == null ? null : Quantity.number((day - origin) * DAY, 0);
        }

        private @Nullable Long day(String cell) {
            Quantity date = isCompact ? DateTimes.compact(cell) : cells.read(cell, false);
            if (date == null || countsFrom1970 || Math.abs(date.rough()) > 1e12) {
                return null;
            }
            if (date.isMoment()) {
                return (long) Math.floor(date.rough() / DAY);
            }
            return date.unit() == null && date.rough() % 1 == 0 ? Long.valueOf((long) date.rough()) : null;
        }
    }
}
