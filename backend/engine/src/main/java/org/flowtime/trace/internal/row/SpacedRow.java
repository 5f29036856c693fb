package org.flowtime.trace.internal.row;

import java.util.Arrays;

/** A line split at white space, with double quotes around a cell that holds some. Only the cells asked for are copied. */
public final class SpacedRow implements Row {
    private final long line;
    private final String text;
    private int[] bounds = new int[40];
    private int width;

    /**
     * Splits a line.
     *
     * @param lonelySpaceSplits false where columns are two or more spaces apart, and cells may hold single ones
     */
    public SpacedRow(long line, String text, boolean lonelySpaceSplits) {
        this.line = line;
        this.text = text;
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            int closingQuote = first == '"' ? text.indexOf('"', at + 1) : -1;
            if (first <= ' ') {
                at++;
            } else if (closingQuote > 0) {
                add(at + 1, closingQuote);
                at = closingQuote + 1;
            } else {
                int start = at;
                while (at < text.length() && (text.charAt(at) > ' ' || (!lonelySpaceSplits && isLonelySpace(at)))) {
                    at++;
                }
                add(start, at);
            }
        }
    }

    private boolean isLonelySpace(int at) {
        return text.charAt(at) == ' ' && at + 1 < text.length() && text.charAt(at + 1) > ' ';
    }

    private void add(int start, int end) {
        if (2 * width == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * width] = start;
        bounds[2 * width++ + 1] = end;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long bytes() {
        return text.length() + (long) Integer.BYTES * bounds.length;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String cell(int column) {
        return column < width ? text.substring(bounds[2 * column], bounds[2 * column + 1]) : "";
    }
}
