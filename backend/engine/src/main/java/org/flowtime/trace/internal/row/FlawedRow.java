package org.flowtime.trace.internal.row;

/** A row that its format knows to be no job, and why. */
public record FlawedRow(Row row, String flaw) implements Row {
    @Override
    public long line() {
        return row.line();
    }

    @Override
    public long bytes() {
        return row.bytes();
    }

    @Override
    public int width() {
        return row.width();
    }

    @Override
    public String cell(int column) {
        return row.cell(column);
    }
}
