package org.flowtime.trace;

import java.util.List;

/** A row whose cells are all at hand. */
record ListRow(long line, List<String> cells) implements Row {
    @Override
    public int width() {
        return cells.size();
    }

    @Override
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
