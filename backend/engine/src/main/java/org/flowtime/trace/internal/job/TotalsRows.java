package org.flowtime.trace.internal.job;

import java.util.regex.Pattern;
import org.flowtime.trace.internal.cell.TotalsLabels;
import org.flowtime.trace.internal.row.Row;

/** Spots the row of totals or averages that a spreadsheet has below its jobs. */
final class TotalsRows {
    private double sum;
    private int count;

    /** It must have both the label and the value, as a job may well be named "sum". Any other row is counted in. */
    boolean isTotals(Row row, double size) {
        boolean isSum = count > 0 && size >= 0.999 * sum;
        boolean isMean = count > 0 && Math.abs(size * count - sum) <= 0.01 * size * count;
        if ((isSum && hasLabel(row, TotalsLabels.TOTAL)) || (isMean && hasLabel(row, TotalsLabels.AVERAGE))) {
            return true;
        }
        sum += size;
        count++;
        return false;
    }

    private static boolean hasLabel(Row row, Pattern label) {
        for (int column = 0; column < row.width(); column++) {
            String cell = row.cell(column).strip();
            if (!cell.isEmpty()
                    && TotalsLabels.isLabel(cell)
                    && label.matcher(cell).matches()) {
                return true;
            }
        }
        return false;
    }
}
