package org.flowtime.trace.internal.job;

import java.util.Objects;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** A column of points in time, with the column of dates that goes with it, if any. */
final class Instants {
    private static final double DAY = 86_400;
    /** A fall from 12:50 to 1:05 is nearly twelve hours, and rows that are only out of order seldom fall by half of that. */
    private static final double FALL_PAST_MIDNIGHT = 6 * 3600;

    final Field field;
    private final Days.@Nullable Dates dates;
    private final Table table;
    private double lastClock;
    private boolean midnightIsNoted;

    Instants(Field field, Days.@Nullable Dates dates, Table table) {
        this.field = field;
        this.dates = dates;
        this.table = table;
    }

    /** Null where the time or its date is missing or unreadable. */
    @Nullable
    Quantity read(Row row) {
        Quantity time = field.read(row);
        if (dates == null || time == null || time.isMoment()) {
            return time;
        }
        Quantity day = dates.start();
        return day == null ? null : time.plus(day);
    }

    /** Why {@link #read} gave null. */
    String flaw(Row row) {
        return dates != null && field.read(row) != null ? "date is missing or is not a date" : field.flaw(row);
    }

    boolean hasDatesOf(Instants other) {
        return Objects.equals(dates, other.dates);
    }

    void watchForMidnight(Quantity clock, Row row) {
        if (dates == null && !midnightIsNoted && lastClock - clock.rough() > FALL_PAST_MIDNIGHT && lastClock <= DAY) {
            midnightIsNoted = true;
            table.notes.add(
                    "The times in " + field.name() + " fall back on line " + row.line()
                            + ", and were all read as one day. If they pass midnight, add a column of dates (the option date), or count the hours on, as in 24:03:00. If they pass noon, write AM and PM.");
        }
        lastClock = clock.rough();
    }
}
