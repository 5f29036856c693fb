package org.flowtime.trace.internal.meaning;

import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.name.Role;
import org.jspecify.annotations.Nullable;

/**
 * How to read one chosen column of times.
 *
 * @param unit of the column as a whole; null where nothing tells it
 * @param numberUnit of its plain numbers, which can differ where the other cells name their own
 * @param reason why, for the user
 */
public record Meaning(
        Role role,
        int column,
        @Nullable Unit unit,
        @Nullable Unit numberUnit,
        Source source,
        String reason) {
    /** Where the unit comes from, the strongest evidence first. */
    public enum Source {
        OPTION,
        /** It is the time between two columns whose unit is known. */
        SPAN,
        LAYOUT,
        HEADER,
        /** The cells name it. */
        CELLS,
        /** The numbers are of the size that times since 1970 have. */
        EPOCH,
        /** The numbers spell dates, as 20240301100000 does. */
        COMPACT_DATES,
        /** The numbers spell hours and minutes, as 0904 and 9.04 do. */
        COMPACT_CLOCK,
        PARTNER,
        NONE
    }

    Meaning(Role role, int column, @Nullable Unit unit, Source source, String reason) {
        this(role, column, unit, unit, source, reason);
    }

    /** Whether nothing in the column itself tells its unit. */
    public boolean isBare() {
        return source == Source.PARTNER || source == Source.NONE;
    }

    String kind() {
        if (role.equals(Role.GAPS)) {
            return "gap";
        }
        return role.isInstant() ? "instant" : "duration";
    }
}
