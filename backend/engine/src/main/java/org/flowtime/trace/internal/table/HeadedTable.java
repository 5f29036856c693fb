package org.flowtime.trace.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.trace.internal.cell.FormulaEscape;
import org.flowtime.trace.internal.log.Slurm;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Delimiter;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** A table whose columns are known only by its header, or not at all. */
public final class HeadedTable extends Table {
    private static final Pattern SECOND_WORD =
            Pattern.compile("(?i)times?|id|no\\.?|number|name|date|size|length|[(\\[].*|.*[)\\]]");

    private final @Nullable Delimiter delimiter;
    private final int width;
    private RaggedRows ragged = RaggedRows.NONE_KEPT;

    /**
     * Takes over the rows.
     *
     * @param delimiter null where cells cannot shift, as in a workbook
     */
    public HeadedTable(TableShape shape, Rows rest, @Nullable Delimiter delimiter) {
        super(shape.header() == null ? null : names(shape.header(), shape.data(), delimiter), shape.data(), rest);
        this.delimiter = delimiter;
        this.width = shape.header() == null
                ? Math.max(columns.size(), mostCommon(shape.data().stream().map(Row::width)))
                : shape.header().width();
        if (shape.titleRows() > 0) {
            notes.add((shape.titleRows() == 1 ? "One row" : shape.titleRows() + " rows") + " above the table "
                    + (shape.titleRows() == 1 ? "was" : "were") + " taken for a title.");
        }
        if (hasHeader && delimiter == Delimiter.SPACES && SplitTimes.explain(sample, columns.size())) {
            change(SplitTimes::joined);
        }
        Slurm.adoptIfOwn(this);
    }

    private static List<String> names(Row header, List<Row> data, @Nullable Delimiter delimiter) {
        List<String> names = header.trimmed();
        if (delimiter == null || !delimiter.isSpaces()) {
            return names;
        }
        int cells = usualWidth(data);
        // In "# release size" the mark is no column.
        List<String> unmarked = TableShape.isMark(names.get(0)) ? names.subList(1, names.size()) : names;
        if (delimiter != Delimiter.SPACES) {
            return unmarked.size() == cells ? unmarked : names;
        }
        int timesJoined = usualWidth(data.stream().map(SplitTimes::joined).toList());
        // "Process Arrival Time Burst" has as many words as "P1 9:00 AM 5" by chance.
        if (timesJoined < cells
                && phrases(names).size() == timesJoined
                && data.get(0).trimmed().stream().anyMatch(SplitTimes::isHalfDay)) {
            return phrases(names);
        }
        return Stream.of(names, unmarked, phrases(unmarked), phrases(names))
                .filter(each -> each.size() == cells)
                .findFirst()
                .orElse(names);
    }

    /** Makes two names of "Arrival Time Burst Time". */
    private static List<String> phrases(List<String> words) {
        List<String> phrases = new ArrayList<>();
        for (String word : words) {
            if (!phrases.isEmpty() && SECOND_WORD.matcher(word).matches()) {
                phrases.add(phrases.remove(phrases.size() - 1) + " " + word);
            } else {
                phrases.add(word);
            }
        }
        return phrases;
    }

    @Override
    public boolean isData(Row row) {
        return super.isData(row)
                && !(row.cell(0).startsWith("#")
                        && row.usedWidth() != columns.size()
                        && (row.width() != width || row.cell(0).equals(TableShape.W3C_FIELDS)));
    }

    @Override
    public Map<Role, Integer> definedColumns() {
        if (hasHeader) {
            return Map.of();
        }
        // A sheet's table need not start in its first column.
        int[] used = IntStream.range(0, columns.size())
                .filter(column ->
                        sample.stream().anyMatch(row -> !row.cell(column).isBlank()))
                .toArray();
        return used.length == 2 ? Map.of(Role.RELEASE, used[0], Role.SIZE, used[1]) : Map.of();
    }

    @Override
    public void needOnly(Set<Integer> needed, Set<Integer> wanted) {
        List<Row> regular = sample.stream().filter(row -> !hasOtherWidth(row)).toList();
        // Where few rows fit the header, it is those that are the accident.
        if (!hasHeader || 5 * regular.size() >= sample.size()) {
            boolean widthsVary = !hasHeader && columns.size() > 2 && 4 * regular.size() < 3 * sample.size();
            ragged = RaggedRows.like(regular, columns.size(), Collections.max(needed), widthsVary);
        }
    }

    /** Between spaces a missing cell shifts those that follow it, and anywhere an extra one does. */
    private boolean hasOtherWidth(Row row) {
        return delimiter != null
                && (delimiter.isSpaces()
                        ? row.width() != columns.size()
                        : row.width() > width && row.usedWidth() > width);
    }

    @Override
    public @Nullable String flaw(Row row) {
        return hasOtherWidth(row) && !ragged.keeps(row) ? WRONG_WIDTH : row.flaw();
    }

    @Override
    public boolean mayBeShifted(Row row, int column) {
        return column >= ragged.fewestCells && hasOtherWidth(row);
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
