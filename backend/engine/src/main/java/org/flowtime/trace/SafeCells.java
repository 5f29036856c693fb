package org.flowtime.trace;

import org.flowtime.trace.internal.cell.FormulaEscape;

/**
 * Keeps text from being taken for a formula by a spreadsheet.
 *
 * @deprecated It was not meant to be public. {@link CsvTable} escapes the cells that it writes.
 */
@Deprecated
public final class SafeCells {
    private SafeCells() {}

    public static String escape(String text) {
        return FormulaEscape.escape(text);
    }
}
