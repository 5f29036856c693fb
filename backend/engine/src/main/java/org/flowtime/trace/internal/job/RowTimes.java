package org.flowtime.trace.internal.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.flowtime.model.LimitExceededException;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Works out a row's release and size from whichever columns give them. */
final class RowTimes {
    private static final int LONGEST_SUM_BITS = 1000;
    private static final Quantity DAY = Quantity.number(86_400, 0);

    /**
     * What a row says.
     *
     * @param instant the release, or the end that it was counted back from
     * @param flaw why the row is no job, in which case the numbers mean nothing
     */
    record Reading(
            Quantity release,
            Quantity size,
            Quantity instant,
            @Nullable String flaw) {
        static Reading failed(String flaw) {
            return new Reading(Quantity.ZERO, Quantity.ZERO, Quantity.ZERO, flaw);
        }
    }

    private final Table table;
    private final @Nullable Field gaps;
    private final @Nullable Sizes sizes;
    private final @Nullable Instants starts;
    private final @Nullable Instants ends;
    /** The releases, or where those are counted back, the ends. */
    private final @Nullable Instants anchors;

    private final @Nullable Instants waitEnds;
    private final Days days;
    private Quantity sumOfGaps = Quantity.ZERO;
    private @Nullable String gapFlaw;
    private boolean anyGap;

    RowTimes(Table table, Function<Role, @Nullable Field> fields, @Nullable Sizes sizes, Days days) {
        this.table = table;
        this.days = days;
        Function<Role, @Nullable Instants> instants = role -> {
            Field field = fields.apply(role);
            return field == null ? null : new Instants(field, days.of(role), table);
        };
        gaps = fields.apply(Role.GAPS);
        this.sizes = sizes;
        starts = instants.apply(Role.START);
        ends = instants.apply(Role.END);
        waitEnds = instants.apply(Role.WAIT_END);
        anchors = sizes != null && ends != null ? ends : instants.apply(Role.RELEASE);
    }

    /** Lets time pass with a row, whether or not it becomes a job. */
    void pass(Row row) {
        days.pass(row);
        if (gaps != null) {
            addGap(gaps, row);
        }
    }

    private void addGap(Field column, Row row) {
        Quantity gap = column.read(row);
        // Tables leave the first gap blank, as nothing comes before it.
        gap = gap == null && !anyGap && column.isMissing(row) ? Quantity.ZERO : gap;
        anyGap = true;
        if (gap == null || gap.signum() < 0 || gap.isMoment()) {
            gapFlaw = gap == null ? column.flaw(row) : "gap is negative or a date";
            table.notes.add(
                    "Some gaps in " + column.name() + " could not be used, so any releases after them come too early.");
            return;
        }
        gapFlaw = null;
        sumOfGaps = sumOfGaps.plus(gap);
        if (sumOfGaps.other() != null && sumOfGaps.exact().bitLength() > LONGEST_SUM_BITS) {
            throw new LimitExceededException(
                    "file",
                    "Line " + row.line() + ": the sum of the gaps has too many digits. Write them as decimals.");
        }
    }

    /** Reads a row that has been passed. */
    Reading read(Row row) {
        Quantity instant = anchors == null ? sumOfGaps : anchors.read(row);
        if (instant == null || gapFlaw != null) {
            return Reading.failed(
                    gapFlaw != null ? gapFlaw : requireNonNull(anchors).flaw(row));
        }
        if (anchors != null && instant.form().isClock()) {
            anchors.watchForMidnight(instant, row);
        }
        if (sizes == null) {
            return spanned(instant, requireNonNull(starts), requireNonNull(ends), row);
        }
        Quantity size = sizes.read(row);
        if (size == null) {
            return Reading.failed(sizes.flaw(row));
        }
        return new Reading(ends == null ? instant : instant.minus(size), size, instant, flawOf(size, size.form()));
    }

    private static @Nullable String flawOf(Quantity size, Quantity.Form form) {
        if (size.signum() <= 0) {
            return size.signum() == 0 ? "size is zero" : "size is negative";
        }
        if (form == Quantity.Form.DATE) {
            return "size is a date";
        }
        return form == Quantity.Form.TIME_OF_DAY ? "size is a time of day" : null;
    }

    private Reading spanned(Quantity release, Instants from, Instants to, Row row) {
        Quantity end = to.read(row);
        Quantity start = end == null ? null : from.read(row);
        if (end == null || start == null) {
            return Reading.failed((end == null ? to : from).flaw(row));
        }
        if (start.isMoment() != end.isMoment()) {
            return Reading.failed("only one of start and end is a date");
        }
        Quantity size = between(from, start, to, end);
        return new Reading(release, size, release, flawOf(size, Quantity.Form.DURATION));
    }

    private Quantity between(Instants from, Quantity start, Instants to, Quantity end) {
        Quantity span = end.minus(start).as(Quantity.Form.DURATION, end.unit());
        boolean oneDay = start.form().isClock() && end.form().isClock() && from.hasDatesOf(to);
        if (oneDay && span.rough() < -DAY.rough() / 2 && span.rough() > -DAY.rough()) {
            table.notes.add("Jobs whose " + to.field.name() + " is over 12 hours before their " + from.field.name()
                    + " were taken to run past midnight.");
            return span.plus(DAY);
        }
        return span;
    }

    /** The time from a job's release to the start that ended its wait; null where that is not known. */
    @Nullable
    Quantity waitOf(Reading job, Row row) {
        Quantity start = requireNonNull(waitEnds).read(row);
        return start == null ? null : between(requireNonNullElse(anchors, waitEnds), job.release, waitEnds, start);
    }

    /** To be called for a row that becomes a job. */
    void checkKind(Reading reading, Row row) {
        if (anchors != null) {
            anchors.field.checkKind(reading.instant, row);
        }
    }
}
