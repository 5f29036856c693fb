package org.flowtime.trace.internal.meaning;

import static java.util.Objects.requireNonNullElse;
import static org.flowtime.trace.internal.meaning.Meaning.Source.CELLS;
import static org.flowtime.trace.internal.meaning.Meaning.Source.COMPACT_DATES;
import static org.flowtime.trace.internal.meaning.Meaning.Source.EPOCH;
import static org.flowtime.trace.internal.meaning.Meaning.Source.HEADER;
import static org.flowtime.trace.internal.meaning.Meaning.Source.LAYOUT;
import static org.flowtime.trace.internal.meaning.Meaning.Source.NONE;
import static org.flowtime.trace.internal.meaning.Meaning.Source.OPTION;

import java.util.List;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.column.ColumnSample;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.UnitNames;
import org.flowtime.trace.internal.name.Words;
import org.flowtime.trace.internal.row.Table;

/** The unit that a column has of its own: from an option, a known layout, its header or its cells, in that order. */
final class OwnUnits {
    private final Table table;
    private final ColumnChoice columns;
    private final TraceFile file;

    OwnUnits(Table table, ColumnChoice columns, TraceFile file) {
        this.table = table;
        this.columns = columns;
        this.file = file;
        file.choice(ImportOption.RELEASE_UNIT, Unit.KEYS);
        file.choice(ImportOption.SIZE_UNIT, Unit.KEYS);
    }

    /** The option that gives a role's unit. A start that is also the release goes by either. */
    ImportOption optionOf(Role role) {
        if (role.isExtra()) {
            return role.isInstant() ? ImportOption.RELEASE_UNIT : ImportOption.SIZE_UNIT;
        }
        boolean forSize =
                role.equals(Role.SIZE) || (!role.equals(Role.RELEASE) && role.isInstant() && columns.has(Role.START));
        if (role.isInstant() && columns.has(Role.START) && columns.of(Role.START) == columns.of(Role.RELEASE)) {
            forSize = file.option(ImportOption.RELEASE_UNIT) == null && file.option(ImportOption.SIZE_UNIT) != null;
        }
        return forSize || role.equals(Role.PREDICTION) ? ImportOption.SIZE_UNIT : ImportOption.RELEASE_UNIT;
    }

    /** The unit that an option, a layout or the header gives to the column's plain numbers. */
    Meaning declared(Role role) {
        int column = columns.of(role);
        String name = table.columns.get(column);
        String asked = role.isOptional() && !role.isInstant() ? null : file.option(optionOf(role));
        if (asked != null) {
            return new Meaning(
                    role,
                    column,
                    Unit.spelled(asked),
                    OPTION,
                    "the option " + optionOf(role).key() + " says so");
        }
        if (role.equals(Role.SIZE) && columns.sum != null && !columns.sum.keepsUnit(table)) {
            return new Meaning(role, column, null, NONE, "nothing names a unit");
        }
        Unit defined = table.layout().unitOf(name);
        if (defined != null) {
            return new Meaning(role, column, defined, LAYOUT, table.layout().title() + " writes it so");
        }
        Unit named = UnitNames.of(name);
        return named != null
                ? new Meaning(role, column, named, HEADER, "its name says so")
                : new Meaning(role, column, null, NONE, "nothing names a unit");
    }

    Meaning of(Role role) {
        Meaning declared = declared(role);
        int column = declared.column();
        ColumnSample cells = columns.evidence().sampleOf(column);
        Unit named = cells.unitOfCells();
        if (named != null && !(cells.hasBareNumbers() && declared.unit() != null)) {
            if (cells.hasBareNumbers() && !cells.has(Quantity.Form.DATE)) {
                table.notes.add("The plain numbers in " + columns.quoted(role) + " were read in " + named.plural()
                        + ", like its other cells."
                        + (role.isOptional()
                                ? ""
                                : " If that is wrong, give their unit with the option "
                                        + optionOf(role).key() + "."));
            }
            return new Meaning(role, column, named, requireNonNullElse(declared.unit(), named), CELLS, describe(cells));
        }
        boolean saysClock = UnitNames.hasCompactClock(table.columns.get(column))
                || (role.isInstant()
                        && declared.unit() == null
                        && "hh:mm".equals(file.option(ImportOption.CLOCK))
                        && cells.looksLikeClockWithoutColon());
        if (saysClock && declared.source() != OPTION) {
            table.notes.add(
                    "The numbers in " + columns.quoted(role) + " were read as hours and minutes without a colon."
                            + " If they are not, give their unit with the option "
                            + optionOf(role).key() + ".");
            return new Meaning(
                    role, column, Unit.SECONDS, Meaning.Source.COMPACT_CLOCK, "its numbers spell hours and minutes");
        }
        Unit epoch = role.isInstant() ? cells.epochUnit() : null;
        if (declared.unit() != null) {
            if (epoch != null && epoch != declared.unit() && declared.source() != OPTION) {
                table.notes.add("The column " + columns.quoted(role) + " was read in "
                        + declared.unit().plural() + ", but its numbers look like " + epoch.plural()
                        + " since 1970. If they are, add " + optionOf(role).key() + "=" + epoch.key() + ".");
            }
            return declared;
        }
        if (epoch != null) {
            return new Meaning(role, column, epoch, EPOCH, "its numbers count from 1970");
        }
        if (role.isInstant()
                && cells.isCompactDates(Words.of(table.columns.get(column)).contains("date") ? 8 : 12)) {
            table.notes.add(
                    "The numbers in " + columns.quoted(role) + ", such as " + cells.example(Quantity.Form.NUMBER)
                            + ", were read as dates. If they are not, give their unit with the option "
                            + optionOf(role).key() + ".");
            return new Meaning(role, column, Unit.SECONDS, COMPACT_DATES, "its numbers spell dates");
        }
        askIfOpen(role, cells);
        if (role.isInstant() && !role.isExtra() && cells.looksLikeClockWithoutColon()) {
            table.notes.add("The numbers in " + columns.quoted(role)
                    + " could be times of day without a colon. If they are, add clock=hh:mm.");
        }
        return declared;
    }

    private static String describe(ColumnSample cells) {
        if (cells.has(Quantity.Form.DATE)) {
            return "its cells are dates";
        }
        return cells.has(Quantity.Form.DURATION) ? "its cells are durations" : "its cells are clock times";
    }

    /** Servers that share a layout log whole numbers in different units. */
    private void askIfOpen(Role role, ColumnSample cells) {
        List<String> units = table.layout().list("ask");
        if (role.equals(Role.SIZE) && !units.isEmpty() && !columns.isAsked(role) && !cells.hasDecimals()) {
            throw new Refusal(
                    ImportOption.SIZE_UNIT,
                    "The column " + columns.quoted(role) + " has whole numbers, whose unit in "
                            + table.layout().title()
                            + " depends on the server: Apache's %D is in us and its %T in s, and IIS and Tomcat up to 9 write ms. Give it with the option sizeUnit: "
                            + String.join(", ", units) + ".",
                    units);
        }
    }
}
