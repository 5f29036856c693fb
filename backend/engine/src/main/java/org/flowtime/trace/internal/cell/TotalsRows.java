package org.flowtime.trace.internal.cell;

import java.util.regex.Pattern;
import org.flowtime.trace.internal.row.Row;

/** Spots the row of totals or averages that a spreadsheet has below its jobs. */
public final class TotalsRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum(me|a)?:?|gesamt:?|totale:?");
    private static final Pattern AVERAGE = Pattern.compile("(?i)(average|avg|mean):?");

    private double sum;
    private int count;

    static boolean isLabel(String text) {
        return text.length() <= 16
                && Character.isLetter(text.charAt(0))
                && (TOTAL.matcher(text).matches() || AVERAGE.matcher(text).matches());
    }

    /** It must have both the label and the value, as a job may well be named "sum". Any other row is counted in. */
    public boolean isTotals(Row row, double size) {
        boolean isSum = count > 0 && size >= 0.999 * sum;
        boolean isMean = count > 0 && Math.abs(size - sum / count) <= 0.01 * size;
        if ((isSum && hasLabel(row, TOTAL)) || (isMean && hasLabel(row, AVERAGE))) {
            return true;
        }
        sum += size;
        count++;
        return false;
    }

    private static boolean hasLabel(Row row, Pattern label) {
        for (int column = 0; column < row.width(); column++) {
            String cell = row.cell(column).strip();
            if (!cell.isEmpty() && isLabel(cell) && label.matcher(cell).matches()) {
                return true;
            }
        }
        return false;
    }
}
