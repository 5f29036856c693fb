package org.flowtime.trace.internal.workbook;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.flowtime.trace.internal.row.Row;
import org.jspecify.annotations.Nullable;

/** A row of a sheet, with each cell as the text that its author meant: a date for a date, h:mm:ss for a time. */
final class SheetRow implements Row {
    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);
    private static final BigDecimal TYPED_ERROR = new BigDecimal("0.00001");
    private static final BigDecimal EARLIEST_DATE = BigDecimal.valueOf(10_000);
    private static final int LONGEST_CLOCK_DIGITS = 12;
    private static final Pattern DAYS_AND_HOURS = Pattern.compile("dd?[ :.-]*h");
    private static final MathContext TYPED_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|_.|general");

    private final org.dhatim.fastexcel.reader.Row row;
    private final boolean from1904;

    SheetRow(org.dhatim.fastexcel.reader.Row row, boolean from1904) {
        this.row = row;
        this.from1904 = from1904;
    }

    @Override
    public long line() {
        return row.getRowNum();
    }

    @Override
    public int width() {
        return row.getCellCount();
    }

    boolean isHidden() {
        return row.isHidden();
    }

    private @Nullable Cell at(int column) {
        return column < width() ? row.getCell(column) : null;
    }

    @Override
    public boolean isNumber(int column) {
        Cell cell = at(column);
        return cell != null && cell.getValue() instanceof BigDecimal;
    }

    @Override
    public String cell(int column) {
        Cell cell = at(column);
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)
                || number.precision() > 40
                || Math.abs((long) number.scale()) > 60) {
            return cell.getValue().toString();
        }
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        String format = id == 0
                ? ""
                : LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), "")
                                .toLowerCase(Locale.ROOT))
                        .replaceAll("");
        boolean date = (id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 31)
                || format.contains("y")
                || (format.contains("d") && !isDaysAndHours(format, number));
        boolean time = (id >= 18 && id <= 21)
                || (id >= 45 && id <= 47)
                || format.contains("h")
                || format.contains("s")
                || format.contains("[m");
        if (date && number.signum() > 0 && number.intValue() < 2_900_000 && number.precision() - number.scale() < 8) {
            return dateTime(seconds(number));
        }
        return time
                ? clock(seconds(number))
                : typed(number).stripTrailingZeros().toPlainString();
    }

    /** With no month, "d hh:mm" counts days, unless the number is as large as a date's. */
    private static boolean isDaysAndHours(String format, BigDecimal number) {
        return DAYS_AND_HOURS.matcher(format).lookingAt() && number.compareTo(EARLIEST_DATE) < 0;
    }

    private static String clock(BigDecimal seconds) {
        if (seconds.signum() < 0 || seconds.precision() - seconds.scale() > LONGEST_CLOCK_DIGITS) {
            return seconds.stripTrailingZeros().toPlainString();
        }
        long whole = seconds.longValue();
        String fraction = seconds.remainder(BigDecimal.ONE)
                .stripTrailingZeros()
                .toPlainString()
                .substring(1);
        return whole / 3600 + ":" + whole / 600 % 6 + whole / 60 % 10 + ":" + whole / 10 % 6 + whole % 10 + fraction;
    }

    /** A sheet keeps 0.1 as a double, and may write that as 0.10000000000000001. */
    private static BigDecimal typed(BigDecimal number) {
        BigDecimal rounded = number.round(TYPED_DIGITS);
        return rounded.doubleValue() == number.doubleValue() ? rounded : number;
    }

    /** Days in a double are good to some microseconds, so a time that close to a whole millisecond is one. */
    private static BigDecimal seconds(BigDecimal days) {
        BigDecimal seconds = days.multiply(SECONDS_PER_DAY);
        BigDecimal milliseconds = seconds.setScale(3, RoundingMode.HALF_EVEN);
        boolean whole = seconds.subtract(milliseconds)
                        .abs()
                        .compareTo(TYPED_ERROR.min(seconds.abs().movePointLeft(13)))
                <= 0;
        return whole ? milliseconds : seconds.setScale(6, RoundingMode.HALF_EVEN);
    }

    private String dateTime(BigDecimal seconds) {
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return dayZero.atStartOfDay()
                .plusSeconds(seconds.longValue())
                .plusNanos(seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue())
                .toString();
    }
}
