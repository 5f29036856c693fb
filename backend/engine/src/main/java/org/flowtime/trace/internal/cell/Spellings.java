package org.flowtime.trace.internal.cell;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.jspecify.annotations.Nullable;

/** The decimal marks and date orders of a file's columns, kept from one reading of it to the next. */
public final class Spellings {
    private static final List<String> DECIMAL_MARKS = List.of("point", "comma");
    private static final List<String> DATE_ORDERS = List.of("dmy", "mdy");

    private final @Nullable String decimalMark;
    private final @Nullable String dateOrder;
    private final Map<Integer, Spelling> decimalMarks = new TreeMap<>();
    private final Map<Integer, Spelling> dateOrders = new TreeMap<>();

    public Spellings(TraceFile file) {
        decimalMark = file.choice(ImportOption.DECIMAL, DECIMAL_MARKS);
        dateOrder = file.choice(ImportOption.DATE_ORDER, DATE_ORDERS);
    }

    /** The first way is the point. */
    public Spelling decimalMark(int column) {
        return decimalMarks.computeIfAbsent(
                column, unused -> new Spelling(decimalMark == null ? null : decimalMark.equals("point")));
    }

    /** The first way has the day first. */
    public Spelling dateOrder(int column) {
        return dateOrders.computeIfAbsent(
                column, unused -> new Spelling(dateOrder == null ? null : dateOrder.equals("dmy")));
    }

    /** Returns whether the file was read the right way, and fails if there is no telling. */
    public boolean settle() {
        boolean numbers = Spelling.settle(
                decimalMarks.values(),
                cell -> new Refusal(
                        ImportOption.DECIMAL,
                        InvalidInputException.quote(cell)
                                + " could have a thousands separator or a decimal mark, and the other numbers do not settle it. Name the decimal mark: decimal=point or decimal=comma.",
                        DECIMAL_MARKS));
        boolean dates = Spelling.settle(
                dateOrders.values(),
                cell -> new Refusal(
                        ImportOption.DATE_ORDER,
                        InvalidInputException.quote(cell)
                                + " could have the day or the month first, and the other dates do not settle it. Say which: dateOrder=dmy or dateOrder=mdy.",
                        DATE_ORDERS));
        return numbers && dates;
    }
}
