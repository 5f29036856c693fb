package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNull;
import static org.flowtime.model.InvalidInputException.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.TraceLayout;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Which column holds what: as the user says, else as a known layout defines, else as {@link ColumnSearch} finds. */
public final class ColumnChoice {
    public static final int NONE = -1;

    private static final int ROWS_SHOWN = 5;

    final Table table;
    /** The roles that the user spoke of, if only to say "none". */
    final Set<Role> asked = new HashSet<>();
    /** The roles whose column has no usual name, and was taken as the only likely one. */
    final Set<Role> guessed = new HashSet<>();

    /** The roles that several columns have a name for. */
    final Map<Role, List<Integer>> ties = new HashMap<>();

    /** What to tell of each guess, once it is final. */
    final Map<Role, String> remarks = new LinkedHashMap<>();

    /** The column at which service starts, even where the size has a column of its own. */
    int start = NONE;

    /** Where the size is a sum. Its first column then stands for it. */
    public @Nullable WeightedSum sum;

    final TraceFile file;
    private final Map<Role, Integer> chosen = new HashMap<>();
    private Map<Role, Integer> dates = Map.of();
    private List<Integer> widths = List.of();
    private Set<Integer> byUser = Set.of();
    private Evidence evidence;
    private @Nullable RowFilter filter;

    public ColumnChoice(Table table, TraceFile file) {
        this.table = table;
        this.file = file;
        this.evidence = new Evidence(table, List.of());
    }

    public void choose() throws IOException {
        if (table.sample.isEmpty()) {
            throw new Refusal("The file has no data rows: none was found with a release and a size.");
        }
        table.with(Layout.of(table.columns, table.layout()));
        RowFilter where = new RowFilter(table, file);
        filter = where;
        evidence = new Evidence(table, table.firstUsable(row -> where.flaw(row) == null));
        Role.ALL.stream().filter(role -> !role.isExtra()).forEach(this::takeOption);
        checkOptionsAgree();
        byUser = taken();
        new ColumnSearch(this).run();
        table.notes.addAll(remarks.values());
        dates = DateColumns.pair(this);
        AmbiguousColumns.note(this);
        Set<Integer> needed = Stream.of(taken().stream(), dates.values().stream(), where.columns())
                .flatMap(columns -> columns)
                .collect(Collectors.toSet());
        List.of(Role.WIDTH, Role.WAIT).forEach(this::takeOption);
        widths = ExtraColumns.findWidths(this);
        ExtraColumns.findWait(this);
        table.needOnly(
                needed, Stream.concat(chosen.values().stream(), widths.stream()).collect(Collectors.toSet()));
    }

    private void takeOption(Role role) {
        String wanted = role.askedOf(file);
        if (wanted == null) {
            return;
        }
        asked.add(role);
        WeightedSum terms = role.equals(Role.SIZE) ? WeightedSum.parse(wanted, table, file.limits) : null;
        sum = terms != null ? terms : sum;
        List<Integer> found =
                terms != null ? terms.columns().subList(0, 1) : ColumnNames.byNameOrPosition(table.columns, wanted);
        boolean mayBeNone =
                role.isOptional() || List.of(Role.RELEASE, Role.DATE, Role.GAPS).contains(role);
        if (found.size() == 1) {
            chosen.put(role, found.get(0));
            evidence.instants.addAll(role.isInstant() ? found : List.of());
        } else if (!wanted.equals("none") || !mayBeNone) {
            throw new Questions(this).noSuchColumn(role, wanted, !found.isEmpty());
        }
    }

    private void checkOptionsAgree() {
        if (has(Role.RELEASE) && has(Role.GAPS)) {
            throw new InvalidInputException("gaps", "Give either release or gaps.");
        }
        if (has(Role.SIZE) && has(Role.START)) {
            throw new InvalidInputException(
                    has(Role.END) ? "start" : "end", "Give either size, or both start and end.");
        }
        if (has(Role.SIZE) && has(Role.END) && (asked.contains(Role.RELEASE) || has(Role.GAPS))) {
            throw new InvalidInputException(
                    "start",
                    "With size and end, the release is their difference, so leave release and gaps out. Or give start and end, and no size.");
        }
    }

    public int of(Role role) {
        return chosen.getOrDefault(role, NONE);
    }

    /** The role's column, and then any that are added to it, or stand in where its cell is missing. */
    public List<Integer> allOf(Role role) {
        return role.equals(Role.WIDTH)
                ? widths
                : role.equals(Role.SIZE) && sum != null ? sum.columns() : List.of(of(role));
    }

    public boolean has(Role role) {
        return chosen.containsKey(role);
    }

    /** The column of dates that goes with a role's times of day. */
    public int dateOf(Role role) {
        if (role.equals(Role.WAIT_END)) {
            return dateOf(of(role) == of(Role.START) ? Role.START : Role.RELEASE);
        }
        return dates.getOrDefault(role, NONE);
    }

    /** A column of several dates that nothing was paired with. */
    public Optional<String> unusedDates() {
        return isAsked(Role.DATE) || has(Role.DATE)
                ? Optional.empty()
                : unused(evidence.all(cells -> cells.isDays() && cells.varies())).stream()
                        .findFirst()
                        .map(table::label);
    }

    public boolean isAsked(Role role) {
        return asked.contains(role.equals(Role.WAIT_END) ? Role.WAIT : role);
    }

    /** Whether a known layout, or the format, has a column for the role. */
    Optional<Integer> defined(Role role) {
        return table.layout()
                .columnOf(role, table.columns)
                .or(() -> Optional.ofNullable(table.definedColumns().get(role)));
    }

    boolean isDefined(Role role) {
        return defined(role).isPresent();
    }

    /** Whether neither the user nor a layout has said which column holds the role. */
    boolean isOpen(Role role) {
        return !isAsked(role) && !isDefined(role);
    }

    /** Those to which the user gave no role. */
    List<Integer> free(List<Integer> columns) {
        return columns.stream().filter(column -> !byUser.contains(column)).toList();
    }

    List<Integer> unused(List<Integer> columns) {
        Set<Integer> taken = taken();
        return columns.stream()
                .filter(column -> !taken.contains(column))
                .distinct()
                .toList();
    }

    void guess(Role role, int column, String reason) {
        put(role, column);
        guessed.add(role);
        remarks.put(
                role,
                "The column " + quoted(role) + " was taken for the " + role.key()
                        + (reason.isEmpty() ? "" : ", as " + reason)
                        + ". If that is wrong, choose another with the option " + role.key() + ".");
    }

    /** Stops at a file that no choice of columns would make a table of jobs. */
    public void checkIsTableOfJobs() {
        if (!isAsked(Role.SIZE) && !isAsked(Role.START)) {
            OtherShapes.refuse(table, evidence, file);
        }
    }

    public boolean isGuessed(Role role) {
        return guessed.contains(role);
    }

    public Evidence evidence() {
        return evidence;
    }

    public RowFilter filter() {
        return requireNonNull(filter);
    }

    void put(Role role, int column) {
        chosen.put(role, column);
    }

    void remove(Role role) {
        chosen.remove(role);
    }

    Set<Integer> taken() {
        return Stream.concat(chosen.values().stream(), sum == null ? Stream.of() : sum.columns().stream())
                .collect(Collectors.toSet());
    }

    /** The role's column, for a sentence. */
    public String quoted(Role role) {
        return quote(label(role));
    }

    public String quoted(int column) {
        return quote(table.label(column));
    }

    public String label(Role role) {
        return sum != null && role.equals(Role.SIZE) ? sum.text() : table.label(of(role));
    }

    public TraceLayout layout(String format) {
        Map<String, String> labels = new LinkedHashMap<>();
        Role.ALL.stream()
                .filter(role -> has(role) && table.has(of(role)))
                .forEach(role -> labels.put(role.key(), label(role)));
        List<Integer> shown = evidence.all();
        return new TraceLayout(
                format,
                shown.stream().map(table::label).toList(),
                labels,
                table.sample.stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> row.trimmed().stream()
                                .limit(Evidence.COLUMNS_SHOWN)
                                .map(cell -> cell.length() > 80 ? cell.substring(0, 80) + "…" : cell)
                                .toList())
                        .toList());
    }
}
