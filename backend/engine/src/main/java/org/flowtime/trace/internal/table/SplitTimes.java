package org.flowtime.trace.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;

/** Puts a date, its time and its AM or PM back into one cell, where single spaces also part the columns. */
final class SplitTimes {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}");
    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d\\S*");
    private static final Pattern HALF_DAY = Pattern.compile("(?i)[ap]\\.?m\\.?");

    private SplitTimes() {}

    /** Whether the rows are wider than their header by just such cells. */
    static boolean explain(List<Row> data, int names) {
        return Table.usualWidth(data) > names
                && Table.usualWidth(data.stream().map(SplitTimes::joined).toList()) == names;
    }

    static boolean isHalfDay(String word) {
        return HALF_DAY.matcher(word).matches();
    }

    static Row joined(Row row) {
        List<String> cells = new ArrayList<>();
        String before = "";
        for (String cell : row.trimmed()) {
            boolean belongs =
                    (DATE.matcher(before).matches() && TIME.matcher(cell).matches())
                            || (isHalfDay(cell) && TIME.matcher(before).matches());
            cells.add(belongs ? cells.remove(cells.size() - 1) + " " + cell : cell);
            before = cell;
        }
        return new ListRow(row.line(), cells);
    }
}
