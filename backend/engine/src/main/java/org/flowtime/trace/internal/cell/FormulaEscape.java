package org.flowtime.trace.internal.cell;

import java.util.regex.Pattern;

/** Keeps text from being taken for a formula by a spreadsheet, with a leading apostrophe that import takes off again. */
public final class FormulaEscape {
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private FormulaEscape() {}

    /** Negative numbers are left alone. Text that import would trim or take for a totals row is marked as well. */
    public static String escape(String text) {
        return needsEscape(text) ? "'" + text : text;
    }

    /** The text that {@link #escape} was given; a cell that it did not mark is trimmed. */
    public static String unescape(String cell) {
        return cell.startsWith("'") && needsEscape(cell.substring(1)) ? cell.substring(1) : cell.strip();
    }

    private static boolean needsEscape(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        String rest = text.substring(start);
        if (rest.isEmpty()) {
            return false;
        }
        boolean formula = "=+-@＝＋－＠".indexOf(rest.charAt(0)) >= 0
                && !NEGATIVE_NUMBER.matcher(rest).matches();
        return formula || rest.strip().length() < rest.length() || TotalsLabels.isLabel(rest);
    }
}
