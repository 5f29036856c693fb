package org.flowtime.trace.internal.row;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Limits;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.jspecify.annotations.Nullable;

/** A file's columns and data rows. A format overrides what its own definition adds. */
public class Table implements Closeable {
    /** How many rows are looked at to tell a file's shape. */
    public static final int SAMPLE = 60;

    public static final int MOST_COLUMNS = 16_384;
    public static final String WRONG_WIDTH = "wrong number of cells";

    private static final int MOST_ROWS_PER_JOB = 5;
    private static final int MOST_ROWS_AHEAD = 20_000;
    private static final long MOST_BYTES_AHEAD = 16L << 20;

    /** The names of the columns, or their positions from "1". */
    public final List<String> columns;

    public final boolean hasHeader;
    /** The rows that have been read ahead. */
    public final List<Row> sample;

    public final Set<String> notes = new LinkedHashSet<>();
    /** The processors of the system that the file says it is from. */
    public @Nullable Integer machines;

    private Layout layout = Layout.NONE;
    private Rows rest;
    private boolean ended;
    private int nextInSample;

    /**
     * Joins the rows already read to the rest.
     *
     * @param header null where the file has none
     */
    public Table(@Nullable List<String> header, List<Row> sample, Rows rest) {
        this.hasHeader = header != null;
        this.columns = header != null ? header : named(List.of(), usualWidth(sample));
        this.sample = new ArrayList<>(sample);
        this.rest = rest;
    }

    /** These names, and positions for the columns after them. */
    public static List<String> named(List<String> first, int width) {
        return IntStream.range(0, Math.max(first.size(), width))
                .mapToObj(column -> column < first.size() ? first.get(column) : String.valueOf(column + 1))
                .toList();
    }

    public static int usualWidth(List<Row> rows) {
        return mostCommon(rows.stream().map(Row::usedWidth));
    }

    /** Of equally common widths, the first. */
    public static int mostCommon(Stream<Integer> widths) {
        Map<Integer, Long> counts =
                widths.collect(Collectors.groupingBy(width -> width, LinkedHashMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** Rows that are skipped take time too, so there is a limit on them all. */
    public static void checkRowCount(long rows, Limits limits) {
        if (rows > (long) MOST_ROWS_PER_JOB * limits.jobs()) {
            limits.checkJobCount("file", rows);
        }
    }

    /** The next data row, or null at the end. */
    public final @Nullable Row next() throws IOException {
        while (true) {
            Row row = nextInSample < sample.size() ? sample.get(nextInSample++) : unread();
            if (row == null || isData(row)) {
                return row;
            }
        }
    }

    private @Nullable Row unread() throws IOException {
        Row row = ended ? null : rest.next();
        ended = row == null;
        return row;
    }

    /** The first rows that may be jobs. It reads ahead, within bounds, where the file starts with others. */
    public final List<Row> firstUsable(Predicate<Row> wanted) throws IOException {
        Predicate<Row> usable = row -> isData(row) && flaw(row) == null && wanted.test(row);
        List<Row> found = new ArrayList<>(sample.stream().filter(usable).toList());
        long bytes = 0;
        for (Row row;
                found.size() < SAMPLE / 2
                        && sample.size() < MOST_ROWS_AHEAD
                        && bytes < MOST_BYTES_AHEAD
                        && (row = unread()) != null; ) {
            sample.add(row);
            bytes += row.bytes();
            if (usable.test(row)) {
                found.add(row);
            }
        }
        return found;
    }

    /** Passes every row through a change, once and in order. */
    public final void change(UnaryOperator<Row> change) {
        sample.replaceAll(change);
        rest = rest.mapped(change);
    }

    public final Layout layout() {
        return layout;
    }

    public final Table with(Layout known) {
        layout = known;
        return this;
    }

    /** The column's name, or its position where the name would not single it out. */
    public final String label(int column) {
        String name = columns.get(column);
        return name.isBlank() || name.length() > 80 || Collections.frequency(columns, name) > 1
                ? String.valueOf(column + 1)
                : name;
    }

    public boolean isData(Row row) {
        return row.usedWidth() > 0;
    }

    /** The columns that the format fixes by position. */
    public Map<Role, Integer> definedColumns() {
        return Map.of();
    }

    /**
     * Says which columns will be read from here on.
     *
     * @param wanted further columns, which may cost neither a row nor the file
     */
    public void needOnly(Set<Integer> needed, Set<Integer> wanted) {}

    /** Whether a row that is kept may have another column's cell in this one. */
    public boolean mayBeShifted(Row row, int column) {
        return false;
    }

    /** False for a column that is kept ready for a key which no row has had so far, or that proved unreadable. */
    public boolean has(int column) {
        return true;
    }

    /** Whether the column is a field within a field. */
    public boolean isNested(int column) {
        return false;
    }

    /** Why a data row is no job, whatever its times are; null if it may be one. */
    public @Nullable String flaw(Row row) {
        return row.flaw();
    }

    /** Whether the format writes "unknown" this way. */
    public boolean isUnknown(String cell) {
        return false;
    }

    /** Whether a point could separate thousands, as in files from spreadsheets with decimal commas. */
    public boolean mayGroupWithPoints() {
        return false;
    }

    /** Whether the file may come from a spreadsheet, with its totals and day numbers. */
    public boolean mayBeFromSpreadsheet() {
        return false;
    }

    public String idFrom(String cell) {
        return cell.strip();
    }

    @Override
    public final void close() throws IOException {
        rest.close();
    }
}
