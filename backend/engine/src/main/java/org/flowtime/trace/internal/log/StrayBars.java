package org.flowtime.trace.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;

/** Repairs sacct rows that a bar in a job's name or comment has split into too many cells. */
final class StrayBars {
    private static final int MOST_EXTRA_CELLS = 100;

    private final int width;
    private final IntPredicate mayHoldBars;
    /** The shape of each cell in a whole row. */
    private final List<Integer> shapes;

    StrayBars(int width, List<Row> sample, IntPredicate mayHoldBars) {
        this.width = width;
        this.mayHoldBars = mayHoldBars;
        this.shapes = sample.stream()
                .filter(row -> row.width() == width)
                .findFirst()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(column -> shape(row.cell(column)))
                        .toList())
                .orElse(List.of());
    }

    /** Tells empty cells, text, numbers, durations and date-times apart. */
    private static int shape(String cell) {
        if (cell.isEmpty() || !Character.isDigit(cell.charAt(0))) {
            return cell.isEmpty() ? 0 : 1;
        }
        return 2 + (cell.contains(":") ? 1 : 0) + (cell.contains("T") ? 2 : 0);
    }

    /** Joins the extra cells into the free-text column that leaves the row most like a whole one. */
    Row repair(Row row) {
        int extra = row.width() - width;
        if (extra <= 0 || extra > MOST_EXTRA_CELLS || width > 1000) {
            return row;
        }
        int best = -1;
        long bestLikeness = -1;
        for (int column = 0; column < width; column++) {
            long likeness = mayHoldBars.test(column) ? likeness(row, column, extra) : -1;
            if (likeness > bestLikeness) {
                best = column;
                bestLikeness = likeness;
            }
        }
        return best < 0 ? row : joined(row, best, extra);
    }

    private long likeness(Row row, int joinedAt, int extra) {
        // Joining into a column of numbers or times would spoil it, so such a column counts as unlike.
        return IntStream.range(0, shapes.size())
                .filter(column -> column == joinedAt
                        ? shapes.get(column) <= 1
                        : shapes.get(column) == shape(row.cell(column > joinedAt ? column + extra : column)))
                .count();
    }

    private Row joined(Row row, int at, int extra) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            cells.add(
                    column == at
                            ? IntStream.rangeClosed(at, at + extra)
                                    .mapToObj(row::cell)
                                    .collect(Collectors.joining("|"))
                            : row.cell(column > at ? column + extra : column));
        }
        return new ListRow(row.line(), cells);
    }
}
