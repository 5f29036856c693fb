package org.flowtime.trace.internal.meaning;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.column.ColumnSample;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.UnitNames;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Decides, for each column with cells such as 9:04, whether they start with hours or with minutes. */
final class Clocks {
    private static final List<String> STYLES = List.of("hh:mm", "mm:ss");

    private final Table table;
    private final ColumnChoice columns;
    private final OwnUnits units;
    private final @Nullable String asked;
    private final Map<Role, Boolean> hoursFirst = new HashMap<>();
    private final Set<Role> open = new HashSet<>();

    Clocks(List<Role> roles, Table table, ColumnChoice columns, OwnUnits units, TraceFile file) {
        this.table = table;
        this.columns = columns;
        this.units = units;
        asked = file.choice(ImportOption.CLOCK, STYLES);
        for (Role role : roles) {
            Unit first = firstPart(role);
            hoursFirst.put(role, first == Unit.HOURS);
            if (first == null) {
                open.add(role);
            }
        }
        List<Role> inDoubt = roles.stream()
                .filter(role -> open.contains(role) && sampleOf(role).has(Quantity.Form.SHORT_CLOCK))
                .toList();
        if (asked == null) {
            inDoubt.forEach(this::askUnlessUsual);
            return;
        }
        // The option answers what is open, so that one file can have both styles. With nothing open, it overrules.
        List<Role> withClocks = roles.stream()
                .filter(role -> sampleOf(role).has(Quantity.Form.SHORT_CLOCK))
                .toList();
        List<Role> overruled = withClocks.stream()
                .filter(role -> withClocks.size() == 1 || units.declared(role).source() != Meaning.Source.OPTION)
                .toList();
        Stream.concat(open.stream(), inDoubt.isEmpty() ? overruled.stream() : Stream.empty())
                .forEach(role -> hoursFirst.put(role, asked.equals("hh:mm")));
        open.clear();
        if (inDoubt.stream().map(units::optionOf).distinct().count() > 1) {
            table.notes.add(
                    "Both " + columns.quoted(inDoubt.get(0)) + " and " + columns.quoted(inDoubt.get(inDoubt.size() - 1))
                            + " were read as " + asked
                            + ". If they differ, give the unit that each starts with, h or min, with the options releaseUnit and sizeUnit.");
        }
    }

    /** A file with usual names gets mm:ss and a note, so that it keeps loading. One that needs more is asked about. */
    private void askUnlessUsual(Role role) {
        if (columns.isGuessed(role) || role.equals(Role.GAPS)) {
            throw new Refusal(
                    ImportOption.CLOCK,
                    quote(sampleOf(role).example(Quantity.Form.SHORT_CLOCK)) + " in the column " + columns.quoted(role)
                            + " could be hours and minutes, or minutes and seconds. Say which: clock=hh:mm or clock=mm:ss.",
                    STYLES);
        }
    }

    /** Decides for a further column, which goes by the one that leads it unless it tells for itself. */
    void follow(Role role, Role leader) {
        Unit first = firstPart(role);
        boolean isLed = sampleOf(leader).has(Quantity.Form.SHORT_CLOCK);
        hoursFirst.put(role, first != null ? first == Unit.HOURS : isLed ? hoursFirst(leader) : "hh:mm".equals(asked));
        if (first == null && !isLed && asked == null) {
            open.add(role);
        }
    }

    private ColumnSample sampleOf(Role role) {
        return columns.evidence().sampleOf(columns.of(role));
    }

    /** Hours or minutes; null where nothing tells. */
    private @Nullable Unit firstPart(Role role) {
        Meaning declared = units.declared(role);
        Unit unit = declared.unit() == Unit.HOURS || declared.unit() == Unit.MINUTES ? declared.unit() : null;
        if (unit != null && declared.source() == Meaning.Source.OPTION) {
            return unit;
        }
        String defined = role.isInstant() ? null : table.layout().text("clock");
        if (defined != null) {
            return defined.equals("hh:mm") ? Unit.HOURS : Unit.MINUTES;
        }
        Unit spelled = UnitNames.clockOf(table.columns.get(declared.column()));
        if (spelled != null || unit != null) {
            return spelled != null ? spelled : unit;
        }
        if (sampleOf(role).hasMinutesWithFraction()) {
            return Unit.MINUTES;
        }
        return sampleOf(role).has(Quantity.Form.TIME_OF_DAY) || columns.dateOf(role) != ColumnChoice.NONE
                ? Unit.HOURS
                : null;
    }

    boolean hoursFirst(Role role) {
        return hoursFirst.getOrDefault(role, false);
    }

    boolean isOpen(Role role) {
        return open.contains(role);
    }
}
