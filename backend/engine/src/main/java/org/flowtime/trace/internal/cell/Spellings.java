package org.flowtime.trace.internal.cell;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowtime.model.Limits;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.jspecify.annotations.Nullable;

/** The decimal marks and date orders of a file's columns, kept from one reading of it to the next. */
public final class Spellings {
    private static final List<String> DECIMAL_MARKS = List.of("point", "comma");
    private static final List<String> DATE_ORDERS = List.of("dmy", "mdy");

    private final Limits limits;
    private final @Nullable String decimalMark;
    private final @Nullable String dateOrder;
    private final Map<Integer, Spelling> decimalMarks = new TreeMap<>();
    private final Map<Integer, Spelling> dateOrders = new TreeMap<>();

    public Spellings(TraceFile file) {
        limits = file.limits;
        decimalMark = file.choice(ImportOption.DECIMAL, DECIMAL_MARKS);
        dateOrder = file.choice(ImportOption.DATE_ORDER, DATE_ORDERS);
    }

    /**
     * The reader of a column's cells.
     *
     * @param hoursFirst whether 9:04 is hours and minutes
     * @param follows whether its cells have no say in how other columns are spelled
     */
    public Cells cells(int column, String name, boolean mayGroupWithPoints, boolean hoursFirst, boolean follows) {
        int key = follows ? -1 - column : column;
        return new Cells(
                decimalMarks.computeIfAbsent(key, unused -> spelling(name, decimalMark, DECIMAL_MARKS, follows)),
                dateOrders.computeIfAbsent(key, unused -> spelling(name, dateOrder, DATE_ORDERS, follows)),
                mayGroupWithPoints,
                hoursFirst,
                limits);
    }

    private static Spelling spelling(String name, @Nullable String asked, List<String> ways, boolean follows) {
        return new Spelling(name, asked == null ? null : asked.equals(ways.get(0)), follows);
    }

    /** Returns whether the file was read the right way, and fails if there is no telling. */
    public boolean settle() {
        boolean numbers = Spelling.settle(
                decimalMarks.values(),
                (cell, name) -> new Refusal(
                        ImportOption.DECIMAL,
                        quote(cell) + " in the column " + quote(name)
                                + " could have a thousands separator or a decimal mark, and the other numbers do not settle it. Name the decimal mark: decimal=point or decimal=comma.",
                        DECIMAL_MARKS));
        boolean dates = Spelling.settle(
                dateOrders.values(),
                (cell, name) -> new Refusal(
                        ImportOption.DATE_ORDER,
                        quote(cell) + " in the column " + quote(name)
                                + " could have the day or the month first, and the other dates do not settle it. Say which: dateOrder=dmy or dateOrder=mdy.",
                        DATE_ORDERS));
        return numbers && dates;
    }
}
