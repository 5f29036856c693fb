package org.flowtime.trace.internal.meaning;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.trace.ColumnMeaning;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.column.ColumnSample;
import org.flowtime.trace.internal.column.Spans;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/**
 * The kind and the unit of every chosen column of times, and the one unit that the jobs are kept in: the columns' own
 * where they agree, and seconds where they differ.
 */
public final class Meanings {
    private static final List<Role> TIMES =
            List.of(Role.RELEASE, Role.GAPS, Role.SIZE, Role.START, Role.END, Role.PREDICTION);
    /** Whose unit a bare column takes, the nearest in kind first. */
    private static final Map<Role, List<Role>> PARTNERS = Map.of(
            Role.RELEASE, List.of(Role.START, Role.END, Role.SIZE, Role.PREDICTION),
            Role.GAPS, List.of(Role.SIZE, Role.START, Role.END, Role.PREDICTION),
            Role.SIZE, List.of(Role.RELEASE, Role.GAPS, Role.END, Role.PREDICTION),
            Role.START, List.of(Role.END, Role.RELEASE, Role.GAPS, Role.PREDICTION),
            Role.END, List.of(Role.START, Role.SIZE, Role.RELEASE, Role.GAPS, Role.PREDICTION));

    private final Table table;
    private final ColumnChoice columns;
    private final OwnUnits units;
    private final Clocks clocks;
    private final Map<Role, Meaning> meanings = new LinkedHashMap<>();
    private final @Nullable Unit target;

    public Meanings(Table table, ColumnChoice columns, TraceFile file) {
        this.table = table;
        this.columns = columns;
        this.units = new OwnUnits(table, columns, file);
        List<Role> roles = TIMES.stream().filter(columns::has).toList();
        this.clocks = new Clocks(roles, table, columns, units, file);
        Map<Role, Meaning> own = new HashMap<>();
        roles.forEach(role -> own.put(role, role.equals(Role.SIZE) ? checked(units.of(role)) : units.of(role)));
        for (Role role : roles) {
            Meaning meaning = requireNonNull(own.get(role));
            meanings.put(role, meaning.unit() != null ? meaning : borrowed(meaning, own));
        }
        Set<Unit> used = meanings.values().stream()
                .map(Meaning::unit)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        if (roles.stream().anyMatch(role -> columns.dateOf(role) != ColumnChoice.NONE)) {
            checkDatedUnitsAreKnown(roles);
            used.add(Unit.SECONDS);
        }
        this.target = used.size() > 1 ? Unit.SECONDS : used.stream().findFirst().orElse(null);
        meanings.values().stream()
                .filter(meaning -> meaning.unit() != target && meaning.unit() != null && table.has(meaning.column()))
                .forEach(this::noteConversion);
        Stream.of(Role.WAIT, Role.WAIT_END).filter(columns::has).forEach(role -> meanings.put(role, ofWait(role)));
    }

    /** A length of time that lies between two of the file's instants has the unit that their difference shows. */
    private Meaning checked(Meaning own) {
        boolean isSum = own.role().equals(Role.SIZE) && columns.sum != null && !columns.sum.keepsUnit(table);
        boolean isOpen = !isSum
                && List.of(Meaning.Source.LAYOUT, Meaning.Source.HEADER, Meaning.Source.NONE)
                        .contains(own.source());
        Spans.Match span = isOpen ? columns.evidence().spans.match(own.column()).orElse(null) : null;
        if (span == null) {
            return own;
        }
        ColumnSample instants = columns.evidence().sampleOf(span.from());
        boolean isShort = instants.has(Quantity.Form.SHORT_CLOCK);
        double seconds = span.factor() * (isShort && clocks.hoursFirst(Role.RELEASE) ? 60 : 1);
        Unit shown = Arrays.stream(Unit.values())
                .filter(unit -> instants.unit() != null && Math.abs(unit.inSeconds() / seconds - 1) < 1e-9)
                .findFirst()
                .orElse(null);
        String reason = "it is the time from " + columns.quoted(span.from()) + " to " + columns.quoted(span.to());
        String name = columns.quoted(own.role());
        if (shown == null && span.factor() != 1 && own.unit() == null) {
            table.notes.add("The values in " + name + " show that " + reason
                    + ", but in another unit. Give both units with the options releaseUnit and sizeUnit.");
        }
        // The instants prove nothing where their own unit is in doubt, or the user has overruled it.
        if (shown == null || shown == own.unit() || (isShort && own.unit() != null) || isOverruled(instants)) {
            return own;
        }
        if (own.unit() != null) {
            table.notes.add("The column " + name + " was read in " + shown.plural() + " and not in "
                    + own.unit().plural() + ", as " + reason
                    + (own.role().isExtra() ? "." : ". If that is wrong, give its unit with the option sizeUnit."));
        }
        return new Meaning(own.role(), own.column(), shown, Meaning.Source.SPAN, reason);
    }

    private boolean isOverruled(ColumnSample instants) {
        Meaning release = columns.has(Role.RELEASE) ? units.declared(Role.RELEASE) : null;
        return release != null
                && release.source() == Meaning.Source.OPTION
                && instants.unitOfCells() == null
                && release.unit() != instants.unit();
    }

    /** A wait is turned into the unit of the jobs, and has no say in it. */
    private Meaning ofWait(Role role) {
        int column = columns.of(role);
        Role leader = Stream.of(
                        column == columns.of(Role.START) ? Role.START : role.isInstant() ? Role.RELEASE : Role.SIZE,
                        Role.END,
                        Role.GAPS,
                        Role.SIZE)
                .filter(columns::has)
                .findFirst()
                .orElseThrow();
        clocks.follow(role, leader);
        Meaning lender = of(leader);
        if (lender.column() == column) {
            return new Meaning(role, column, lender.unit(), lender.numberUnit(), lender.source(), lender.reason());
        }
        Meaning own = role.isInstant() ? units.of(role) : checked(units.of(role));
        return own.unit() != null || lender.unit() == null
                ? own
                : new Meaning(
                        role,
                        column,
                        lender.unit(),
                        Meaning.Source.PARTNER,
                        "it names none, and follows " + columns.quoted(leader));
    }

    private void noteConversion(Meaning meaning) {
        // Another table may happen to have the names of a known layout.
        boolean byNames = meaning.source() == Meaning.Source.LAYOUT
                && !table.layout().all("has").isEmpty()
                && !meaning.role().equals(Role.PREDICTION);
        table.notes.add("The column " + columns.quoted(meaning.role()) + " was turned from "
                + requireNonNull(meaning.unit()).plural() + " into seconds, to match the others."
                + (byNames
                        ? " If the file is not from " + table.layout().title() + ", give its unit with the option "
                                + units.optionOf(meaning.role()).key() + "."
                        : ""));
    }

    private Meaning borrowed(Meaning bare, Map<Role, Meaning> own) {
        Role role = bare.role();
        boolean isPrediction = role.equals(Role.PREDICTION);
        Meaning partner = isPrediction
                ? meanings.get(columns.has(Role.SIZE) ? Role.SIZE : Role.END)
                : requireNonNull(PARTNERS.get(role)).stream()
                        .map(own::get)
                        .filter(other -> other != null && other.unit() != null)
                        .findFirst()
                        .orElse(null);
        if (partner == null || partner.unit() == null) {
            return bare;
        }
        Unit unit = partner.unit();
        String lender = columns.quoted(partner.role());
        if (!isPrediction) {
            table.notes.add("The column " + columns.quoted(role) + " names no unit, so it was read in " + unit.plural()
                    + ", like " + lender + ". If that is wrong, give its unit with the option "
                    + units.optionOf(role).key() + ".");
        }
        return new Meaning(role, bare.column(), unit, Meaning.Source.PARTNER, "it names none, and follows " + lender);
    }

    private void checkDatedUnitsAreKnown(List<Role> roles) {
        for (Role role : roles) {
            if (columns.dateOf(role) != ColumnChoice.NONE && of(role).unit() == null) {
                throw new Refusal(
                        units.optionOf(role),
                        "The plain numbers in " + columns.quoted(role)
                                + " need a unit to be added to a date. Give it with the option "
                                + units.optionOf(role).key() + ".",
                        Unit.KEYS);
            }
        }
    }

    public Meaning of(Role role) {
        return requireNonNull(meanings.get(role));
    }

    public boolean isTime(Role role) {
        return meanings.containsKey(role);
    }

    /** The unit of the jobs; null where nothing tells it. */
    public @Nullable Unit target() {
        return target;
    }

    public boolean hoursFirst(Role role) {
        return clocks.hoursFirst(role);
    }

    /** Whether a cell such as 9:04 would be read without evidence. */
    public boolean clockIsOpen(Role role) {
        return clocks.isOpen(role);
    }

    public List<ColumnMeaning> explained() {
        return meanings.values().stream()
                .filter(meaning -> table.has(meaning.column()))
                .map(meaning -> new ColumnMeaning(
                        meaning.role().key(),
                        columns.label(meaning.role()),
                        meaning.kind(),
                        meaning.unit() == null ? null : meaning.unit().key(),
                        meaning.reason() + clockStyle(meaning)))
                .toList();
    }

    private String clockStyle(Meaning meaning) {
        if (!columns.evidence().sampleOf(meaning.column()).has(Quantity.Form.SHORT_CLOCK)) {
            return "";
        }
        return hoursFirst(meaning.role()) ? ", read as hh:mm" : ", read as mm:ss";
    }
}
