package org.flowtime.trace.internal.row;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a file. */
public interface Row {
    /** The line on which it starts, from 1. */
    long line();

    int width();

    /** The cell as written, or "" past the end of the row. */
    String cell(int column);

    /** Whether the file itself marks the cell as a number, so that its point is a decimal point. */
    default boolean isNumber(int column) {
        return false;
    }

    /** Why its format knows it to be no job; null if it may be one. */
    default @Nullable String flaw() {
        return null;
    }

    /** About how much memory it holds. */
    default long bytes() {
        long perCell = 48;
        return IntStream.range(0, width())
                .mapToLong(column -> perCell + cell(column).length())
                .sum();
    }

    /** The cells without surrounding spaces, and without the empty ones at the end. */
    default List<String> trimmed() {
        return IntStream.range(0, usedWidth())
                .mapToObj(column -> cell(column).strip())
                .toList();
    }

    default int usedWidth() {
        int used = width();
        while (used > 0 && cell(used - 1).isBlank()) {
            used--;
        }
        return used;
    }
}
