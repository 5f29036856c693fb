package org.flowtime.trace.internal.row;

import java.util.List;

/** A row whose cells are all at hand. */
public record ListRow(long line, List<String> cells) implements Row {
    @Override
    public int width() {
        return cells.size();
    }

    @Override
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
