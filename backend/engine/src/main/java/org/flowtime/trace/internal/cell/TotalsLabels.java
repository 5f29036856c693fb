package org.flowtime.trace.internal.cell;

import java.util.regex.Pattern;

/** The words that mark a spreadsheet's row of totals or averages. */
public final class TotalsLabels {
    public static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum(me|a)?:?|gesamt:?|totale:?");
    public static final Pattern AVERAGE = Pattern.compile("(?i)(average|avg|mean):?");

    private TotalsLabels() {}

    public static boolean isLabel(String text) {
        return text.length() <= 16
                && Character.isLetter(text.charAt(0))
                && (TOTAL.matcher(text).matches() || AVERAGE.matcher(text).matches());
    }
}
