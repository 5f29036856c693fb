package org.flowtime.trace.internal.row;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record of a format that tells numbers from text, such as a JSON object.
 *
 * @param numbers the cells that are marked as numbers
 */
public record TypedRow(
        long line,
        List<String> cells,
        BitSet numbers,
        @Nullable String flaw) implements Row {
    @Override
    public int width() {
        return cells.size();
    }

    @Override
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public boolean isNumber(int column) {
        return numbers.get(column);
    }

    /** An empty record is a row without a job, not a blank line. */
    @Override
    public int usedWidth() {
        return Math.max(1, width());
    }
}
