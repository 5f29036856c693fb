package org.flowtime.trace.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.cell.Durations;
import org.flowtime.trace.internal.row.Row;

/**
 * Judges a row that has more or fewer cells than the others. A stray or missing separator shifts all that follows it,
 * so the row is kept only if the difference plainly lies beyond the chosen columns.
 */
final class RaggedRows {
    static final RaggedRows NONE_KEPT = new RaggedRows(new boolean[0], 0);

    /** For each column that must be as usual, whether it starts like a number. */
    private final boolean[] numeric;

    final int fewestCells;

    private RaggedRows(boolean[] numeric, int fewestCells) {
        this.numeric = numeric;
        this.fewestCells = fewestCells;
    }

    /**
     * Learns what rows look like.
     *
     * @param regular the rows of the usual width
     * @param widthsVary whether no width is the rule, in a file that has no header to set one
     */
    static RaggedRows like(List<Row> regular, int width, int lastChosen, boolean widthsVary) {
        boolean[] numeric = new boolean[width + 1];
        for (int column = 0; column < width; column++) {
            int at = column;
            numeric[column] =
                    2 * regular.stream().filter(row -> isNumeric(row.cell(at))).count() > regular.size();
        }
        // Text after the last chosen column is where a shift would show. Past the last column, a number shows one.
        int anchor = lastChosen + 1;
        while (anchor < width && numeric[anchor]) {
            anchor++;
        }
        boolean onlyNumbers = IntStream.range(0, width).allMatch(column -> numeric[column]);
        return widthsVary && onlyNumbers
                ? new RaggedRows(Arrays.copyOf(numeric, lastChosen + 1), lastChosen + 1)
                : new RaggedRows(Arrays.copyOf(numeric, Math.min(anchor, width) + 1), anchor);
    }

    private static boolean isNumeric(String cell) {
        String text = cell.strip();
        int first = text.length() > 1 && "+-.".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
        return !text.isEmpty() && Character.isDigit(text.charAt(first));
    }

    boolean keeps(Row row) {
        if (numeric.length == 0 || row.width() < fewestCells) {
            return false;
        }
        for (int column = 0; column < numeric.length; column++) {
            if (isNumeric(row.cell(column)) != numeric[column]) {
                return false;
            }
        }
        // In "5 min" or "1:15 PM" the extra word belongs to the number before it.
        String after = row.cell(numeric.length - 1).strip();
        return Durations.unit(after) == null && !SplitTimes.isHalfDay(after);
    }
}
