package org.flowtime.trace.internal.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.cell.FormulaEscape;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.log.Slurm;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** A table whose columns are known only by its header, or not at all. */
public final class HeadedTable extends Table {
    private final @Nullable Delimiter delimiter;
    private final boolean fromSlurm;
    private final int slurmId;
    private final int width;

    /**
     * Takes over the rows.
     *
     * @param delimiter null for a workbook
     */
    public HeadedTable(TableShape shape, Rows rest, @Nullable Delimiter delimiter) {
        super(shape.header() == null ? null : names(shape.header(), shape.data(), delimiter), shape.data(), rest);
        this.delimiter = delimiter;
        this.fromSlurm = Slurm.isHeader(columns);
        this.slurmId = fromSlurm ? Slurm.idColumn(columns) : -1;
        this.width = shape.header() == null
                ? Math.max(columns.size(), mostCommon(shape.data().stream().map(Row::width)))
                : shape.header().width();
        if (shape.titleRows() > 0) {
            notes.add((shape.titleRows() == 1 ? "One row" : shape.titleRows() + " rows") + " above the table "
                    + (shape.titleRows() == 1 ? "was" : "were") + " taken for a title.");
        }
    }

    private static List<String> names(Row header, List<Row> data, @Nullable Delimiter delimiter) {
        List<String> names = header.trimmed();
        // In "# release size" the mark is no column.
        boolean marked = delimiter != null
                && delimiter.isSpaces()
                && names.get(0).equals("#")
                && names.size() == usualWidth(data) + 1;
        return marked ? names.subList(1, names.size()) : names;
    }

    @Override
    public boolean isData(Row row) {
        return super.isData(row)
                && !(row.cell(0).startsWith("#") && row.usedWidth() != columns.size() && row.width() != width);
    }

    @Override
    public Map<Role, Integer> definedColumns() {
        if (hasHeader) {
            return fromSlurm ? Slurm.columns(columns) : Map.of();
        }
        // A sheet's table need not start in its first column.
        int[] used = IntStream.range(0, columns.size())
                .filter(column ->
                        sample.stream().anyMatch(row -> !row.cell(column).isBlank()))
                .toArray();
        return used.length == 2 ? Map.of(Role.RELEASE, used[0], Role.SIZE, used[1]) : Map.of();
    }

    @Override
    @Nullable
    public String flaw(Row row) {
        // An extra cell, or between spaces a missing one, shifts all that follow it.
        boolean shifted = delimiter != null
                && (delimiter.isSpaces()
                        ? row.width() != columns.size()
                        : row.width() > width && row.usedWidth() > width);
        return shifted ? WRONG_WIDTH : Slurm.stepFlaw(row, slurmId);
    }

    @Override
    public boolean mayGroupWithPoints() {
        return delimiter == Delimiter.SEMICOLON || delimiter == Delimiter.TAB;
    }

    @Override
    public boolean mayBeFromSpreadsheet() {
        return true;
    }

    @Override
    public String idFrom(String cell) {
        return FormulaEscape.unescape(cell);
    }
}
