package org.flowtime.trace.internal.row;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.trace.internal.column.Role;
import org.jspecify.annotations.Nullable;

/** A file's columns and data rows. A format overrides what its own definition adds. */
public class Table implements Closeable {
    /** How many rows are looked at to tell a file's shape. */
    public static final int SAMPLE = 60;

    public static final int MOST_COLUMNS = 16_384;
    public static final String WRONG_WIDTH = "wrong number of cells";

    /** The names of the columns, or their positions from "1". */
    public final List<String> columns;

    public final boolean hasHeader;
    public final List<Row> sample;
    public final List<String> notes = new ArrayList<>();
    private final Rows rest;
    private int nextInSample;

    /**
     * Joins the rows already read to the rest.
     *
     * @param header null where the file has none
     */
    public Table(@Nullable List<String> header, List<Row> sample, Rows rest) {
        this.hasHeader = header != null;
        this.columns = header != null
                ? header
                : IntStream.rangeClosed(1, usualWidth(sample))
                        .mapToObj(Integer::toString)
                        .toList();
        this.sample = sample;
        this.rest = rest;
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

    /** The next data row, or null at the end. */
    public final @Nullable Row next() throws IOException {
        while (true) {
            Row row = nextInSample < sample.size() ? sample.get(nextInSample++) : rest.next();
            if (row == null || isData(row)) {
                return row;
            }
        }
    }

    public boolean isData(Row row) {
        return row.usedWidth() > 0;
    }

    /** The columns that the format's definition fixes. Any others are found by their usual names. */
    public Map<Role, Integer> definedColumns() {
        return Map.of();
    }

    /** Why a data row is no job, whichever columns are chosen; null if it may be one. */
    @Nullable
    public String flaw(Row row) {
        return null;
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
