package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.cell.DateTimes;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.UnitNames;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** What the first cells of a column hold. */
public final class ColumnSample {
    /** Other numbers as large as seconds since 1970 are common, but spread wider than the first rows of a log: over some ten years. */
    private static final double WIDEST_SPREAD = 3.2e8;

    private static final int DAY = 86_400;

    /** So many that an order or a shape in all of them is no chance. */
    static final int MANY_ROWS = 10;

    private final List<String> cells = new ArrayList<>();
    private final List<Quantity> values = new ArrayList<>();
    /** A known layout's release, start or end, whose unit may even change with the tool's version in mid-file. */
    private final boolean isDefinedInstant;

    private final @Nullable Unit unit;
    private final boolean isDated;
    private final double[] times;
    private final double[] numbers;
    private int filled;

    ColumnSample(List<Row> rows, int column, Table table) {
        isDefinedInstant = Stream.of(Role.RELEASE, Role.START, Role.END)
                .anyMatch(role -> table.layout().columnOf(role, table.columns).equals(Optional.of(column)));
        numbers = rows.stream()
                .mapToDouble(row -> add(row.cell(column).strip(), table))
                .toArray();
        String name = table.columns.get(column);
        Unit epoch = epochUnit();
        unit = Stream.of(
                        unitOfCells() == null ? null : Unit.SECONDS,
                        epoch,
                        table.layout().unitOf(name),
                        UnitNames.of(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        isDated = has(Quantity.Form.DATE) || epoch != null || isCompactDates(12);
        double scale = requireNonNullElse(unit, Unit.SECONDS).inSeconds();
        boolean zeroIsNever = epoch != null || has(Quantity.Form.CLOCK);
        times = Arrays.stream(numbers)
                .map(number -> zeroIsNever && number <= 0 ? Double.NaN : number * scale)
                .toArray();
    }

    private double add(String cell, Table table) {
        boolean isFilled = !Cells.isMissing(cell) && !table.isUnknown(cell);
        filled += isFilled ? 1 : 0;
        Quantity value = isFilled ? Cells.probe(cell) : null;
        if (value == null) {
            return Double.NaN;
        }
        cells.add(cell);
        values.add(value);
        return value.rough() * requireNonNullElse(value.unit(), Unit.SECONDS).inSeconds();
    }

    /** Each row's value, in seconds if the cell names a unit; NaN where it has none. */
    double[] numbers() {
        return numbers;
    }

    /** The unit of its {@link #numbers}, by its cells or else by its name. */
    public @Nullable Unit unit() {
        return unit;
    }

    /** Its numbers in seconds, if it has a unit. A 0 among times since 1970 or times of day is one that never came. */
    double[] times() {
        return times;
    }

    /** The step to which its numbers or times seem to be rounded. */
    double resolution(double[] written) {
        return DoubleStream.of(unitOfCells() == null ? 1 : 60, 1, 0.1, 0.01, 0.001)
                .filter(step ->
                        Arrays.stream(written).noneMatch(each -> Math.abs(Math.IEEEremainder(each / step, 1)) > 1e-3))
                .findFirst()
                .orElse(0);
    }

    /** The share of the rows in which it has a positive value. */
    double positiveShare() {
        return (double) Arrays.stream(numbers).filter(number -> number > 0).count() / Math.max(1, numbers.length);
    }

    /** Of the rows in which it has a value, the share in which another column has one too. */
    double overlap(ColumnSample other) {
        return IntStream.range(0, numbers.length)
                .filter(row -> !Double.isNaN(numbers[row]))
                .map(row -> Double.isNaN(other.numbers[row]) ? 0 : 1)
                .average()
                .orElse(1);
    }

    boolean isWords() {
        return 10 * values.size() < filled;
    }

    /** Whether most of its cells are numbers or times. */
    public boolean hasValues() {
        return 2 * values.size() > filled;
    }

    public boolean has(Quantity.Form form) {
        return values.stream().anyMatch(value -> value.form() == form);
    }

    /** The first cell of this form. */
    public String example(Quantity.Form form) {
        return IntStream.range(0, values.size())
                .filter(index -> values.get(index).form() == form)
                .mapToObj(cells::get)
                .findFirst()
                .orElse("");
    }

    /** Whether it has a number whose unit matters, which that of 0 does not. */
    public boolean hasBareNumbers() {
        return values.stream().anyMatch(value -> value.unit() == null && value.signum() != 0);
    }

    public boolean hasDecimals() {
        return cells.stream().anyMatch(cell -> cell.contains("."));
    }

    /** Whether a cell such as 05:06.5 shows that the minutes come first. */
    public boolean hasMinutesWithFraction() {
        return cells.stream().anyMatch(cell -> cell.matches("\\d+:\\d\\d[.,]\\d+"));
    }

    /** The unit that its cells name: seconds if they name several, and null if none. */
    public @Nullable Unit unitOfCells() {
        List<Unit> units = values.stream()
                .map(Quantity::unit)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return units.size() > 1 ? Unit.SECONDS : units.stream().findFirst().orElse(null);
    }

    /** The unit in which its numbers plainly count from 1970. Logs write 0 or −1 for a time that never came. */
    public @Nullable Unit epochUnit() {
        var numbers = values.stream()
                .filter(value -> value.unit() == null && value.signum() > 0)
                .mapToDouble(Quantity::rough)
                .summaryStatistics();
        Unit unit = Unit.since1970(numbers.getMin());
        Unit ofLargest = Unit.since1970(numbers.getMax());
        if (isDefinedInstant) {
            return ofLargest == null ? null : unit;
        }
        return unit == ofLargest && (unit != Unit.SECONDS || numbers.getMax() - numbers.getMin() <= WIDEST_SPREAD)
                ? unit
                : null;
    }

    /** Whether each number that counts from 1970 is to be read in the unit that it shows. */
    public boolean mayChangeEpochUnit() {
        return isDefinedInstant;
    }

    /** Whether every cell is a date like 20240301, of at least this many digits. */
    public boolean isCompactDates(int fewestDigits) {
        return has(Quantity.Form.NUMBER)
                && cells.stream().allMatch(cell -> cell.length() >= fewestDigits && DateTimes.compact(cell) != null);
    }

    /** Whether it tells moments in history, one way or another. */
    public boolean isDated() {
        return isDated;
    }

    /** Whether it holds dates without times. */
    public boolean isDays() {
        return hasValues() && values.stream().allMatch(value -> value.isMoment() && value.rough() % DAY == 0);
    }

    /** Whether it could be read off a clock on the wall, or a timetable that counts on past midnight. */
    public boolean isTimesOfDay() {
        return hasValues()
                && values.stream()
                        .allMatch(value -> value.form().isClock()
                                && value.rough() <= (value.form() == Quantity.Form.SHORT_CLOCK ? DAY / 60 : 2 * DAY));
    }

    /** Whether it is written as 0904 or 9.04 throughout, as few columns of plain numbers are. */
    public boolean looksLikeClockWithoutColon() {
        String early = cells.size() > MANY_ROWS && cells.stream().anyMatch(cell -> cell.length() == 4)
                ? "|[0-5]?[0-5]?\\d"
                : "";
        return cells.size() > 2
                && Stream.of("([01]\\d|2[0-3]|[6-9])[0-5]\\d" + early, "([01]?\\d|2[0-3])[.,][0-5]\\d")
                        .anyMatch(shape -> cells.stream().allMatch(cell -> cell.matches(shape)));
    }

    public boolean isWholeNumbers() {
        return hasValues() && values.stream().allMatch(value -> value.unit() == null && value.rough() % 1 == 0);
    }

    boolean varies() {
        return values.stream().map(Quantity::rough).distinct().count() > 1;
    }

    /** The share of its steps from row to row that pass a test. */
    double shareOfSteps(DoublePredicate test) {
        long passing = IntStream.range(1, values.size())
                .filter(index -> test.test(
                        values.get(index).rough() - values.get(index - 1).rough()))
                .count();
        return (double) passing / Math.max(1, values.size() - 1);
    }

    /** Whether it grows down the file, as the time in a log does. */
    boolean rises() {
        return values.size() >= MANY_ROWS
                && shareOfSteps(step -> step >= 0) > 0.9
                && shareOfSteps(step -> step > 0) > 0.3
                && !counts();
    }

    /** Whether it goes up by one from row to row, as ids do. */
    boolean counts() {
        return values.size() > 4 && shareOfSteps(step -> step == 1) > 0.9;
    }
}
