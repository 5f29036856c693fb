package org.flowtime.trace.internal.job;

import static java.util.Objects.requireNonNullElse;
import static org.flowtime.model.InvalidInputException.quote;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.model.LimitExceededException;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.cell.DateTimes;
import org.flowtime.trace.internal.cell.Durations;
import org.flowtime.trace.internal.cell.PlainNumbers;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.meaning.Meaning;
import org.flowtime.trace.internal.meaning.Meanings;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** One chosen column: reads its cell in each row, in the unit that the jobs are kept in. */
final class Field {
    /** As Torque writes a width. */
    private static final Pattern NODES_AND_PROCESSORS = Pattern.compile("(\\d{1,9}):ppn=(\\d{1,9})(?::[^+]*)?");

    private final Role role;
    private final Table table;
    private final int column;
    private final Cells cells;
    private final @Nullable Unit numberUnit;
    private final @Nullable Unit target;
    private final Meaning.Source source;
    private final boolean eachHasOwnEpochUnit;
    private final boolean takesWholeNumbers;
    private final boolean zeroIsMissing;
    /** OAR counts from its first job, so the 0 of a job that never started comes out negative. */
    private final boolean negativeIsMissing;

    private boolean isDispensable;
    private boolean clockIsOpen;
    private boolean isBare;
    private long firstMomentLine;
    private long firstNumberLine;

    Field(Role role, int column, Table table, ColumnChoice columns, Meanings meanings, Spellings spellings) {
        this.role = role;
        this.table = table;
        this.column = column;
        this.cells = spellings.cells(
                column, table.label(column), table.mayGroupWithPoints(), meanings.hoursFirst(role), role.isExtra());
        this.isDispensable = role.isExtra();
        boolean isTime = meanings.isTime(role);
        this.numberUnit = isTime ? meanings.of(role).numberUnit() : null;
        this.target = isTime ? meanings.target() : null;
        this.source = isTime ? meanings.of(role).source() : Meaning.Source.NONE;
        this.eachHasOwnEpochUnit = source == Meaning.Source.EPOCH
                && columns.evidence().sampleOf(column).mayChangeEpochUnit();
        this.takesWholeNumbers = numberUnit == target
                && !eachHasOwnEpochUnit
                && source != Meaning.Source.COMPACT_DATES
                && source != Meaning.Source.COMPACT_CLOCK
                && cells.plainIsWithinLimits();
        this.isBare = isTime
                && !role.isExtra()
                && meanings.of(role).isBare()
                && columns.evidence().sampleOf(column).hasBareNumbers();
        this.clockIsOpen = meanings.clockIsOpen(role) && source != Meaning.Source.COMPACT_CLOCK;
        this.negativeIsMissing = role.equals(Role.START)
                && table.layout().columnOf(role, table.columns).isPresent();
        // Logs write 0 for a time that never came. A release of 0 in a table of one's own may be meant, though.
        this.zeroIsMissing = role.isInstant()
                && columns.evidence().sampleOf(column).epochUnit() != null
                && !(role.equals(Role.RELEASE)
                        && table.layout().columnOf(role, table.columns).isEmpty());
    }

    /** From now on, no cell of this column costs the file. */
    void makeDispensable() {
        isDispensable = true;
        cells.allowOpenSpelling();
    }

    /** Null where the cell is missing or unreadable. */
    @Nullable
    Quantity read(Row row) {
        if (role.isExtra() && table.mayBeShifted(row, column)) {
            return null;
        }
        String cell = row.cell(column);
        // Most cells of most files are whole numbers, and need none of the other steps.
        long whole = takesWholeNumbers ? PlainNumbers.positiveWhole(cell) : 0;
        return whole > 0 ? Quantity.number(whole, 0) : readAny(cell.strip(), row);
    }

    private @Nullable Quantity readAny(String cell, Row row) {
        Quantity value;
        try {
            value = cell.isEmpty() || table.isUnknown(cell) ? null : parse(cell, row);
        } catch (LimitExceededException tooLong) {
            if (isDispensable) {
                return null;
            }
            throw new LimitExceededException(
                    "file", "Line " + row.line() + ", column " + name() + ": " + tooLong.getMessage());
        }
        if (value == null || isNever(value)) {
            return null;
        }
        Unit own = value.unit();

        if (own != null) {
            return withUnit(value, own, cell, row);
        }
        return converted(value);
    }

    /** A plain number of this column, in the unit of the jobs. */
    Quantity converted(Quantity value) {
        Unit unit = eachHasOwnEpochUnit ? Unit.since1970(value.rough()) : null;
        unit = unit != null ? unit : numberUnit;
        return unit == null || target == null ? value : value.converted(unit, target);
    }

    private @Nullable Quantity parse(String cell, Row row) {
        Matcher nodes = role.equals(Role.WIDTH) ? NODES_AND_PROCESSORS.matcher(cell) : null;
        if (nodes != null && nodes.matches()) {
            return Quantity.number(Long.parseLong(nodes.group(1)) * Long.parseLong(nodes.group(2)), 0);
        }
        if (source == Meaning.Source.COMPACT_DATES) {
            return DateTimes.compact(cell);
        }
        return source == Meaning.Source.COMPACT_CLOCK
                ? Durations.compact(cell)
                : cells.read(cell, row.isNumber(column));
    }

    private Quantity withUnit(Quantity value, Unit own, String cell, Row row) {
        if (clockIsOpen && value.form() == Quantity.Form.SHORT_CLOCK) {
            clockIsOpen = false;
            table.notes.add(quote(cell) + " in the column " + name()
                    + " was read as minutes and seconds. If such cells are hours and minutes, add clock=hh:mm.");
        }
        if (isBare) {
            isBare = false;
            table.notes.add("The column " + name() + " starts with plain numbers, but has " + quote(cell) + " on line "
                    + row.line()
                    + ". If the plain numbers are not in "
                    + requireNonNullElse(numberUnit, Unit.SECONDS).plural()
                    + ", give the units with the options releaseUnit and sizeUnit.");
        }
        return value.converted(own, requireNonNullElse(target, Unit.SECONDS));
    }

    /** Whether it has a unit and the jobs have none, so that it cannot be set beside them. */
    boolean hasForeignUnit() {
        return target == null && numberUnit != null;
    }

    boolean isReadable() {
        return table.has(column);
    }

    boolean hasOpenSpelling() {
        return cells.isOpen();
    }

    String name() {
        return quote(table.label(column));
    }

    boolean isMissing(Row row) {
        String cell = row.cell(column).strip();
        return table.isUnknown(cell)
                || Cells.isMissing(cell)
                || Optional.ofNullable(Cells.probe(cell)).filter(this::isNever).isPresent();
    }

    private boolean isNever(Quantity time) {
        return time.signum() < 0 ? zeroIsMissing || negativeIsMissing : zeroIsMissing && time.signum() == 0;
    }

    /** Why {@link #read} gave null. */
    String flaw(Row row) {
        return (role.equals(Role.GAPS) ? "gap" : role.key())
                + (isMissing(row) ? " is missing" : " is not a number or a time");
    }

    /** Dates count from 1970 and plain numbers from anywhere, so one column cannot hold both. */
    void checkKind(Quantity value, Row row) {
        if ((value.isMoment() ? firstMomentLine : firstNumberLine) > 0) {
            return;
        }
        firstMomentLine = value.isMoment() ? row.line() : firstMomentLine;
        firstNumberLine = !value.isMoment() ? row.line() : firstNumberLine;
        if (firstMomentLine > 0 && firstNumberLine > 0) {
            throw new Refusal("The " + role.key() + " in the column " + name() + " is a date on line " + firstMomentLine
                    + " but not on line " + firstNumberLine + ". Write them all the same way.");
        }
    }
}
