package org.flowtime.trace.internal.column;

import static java.util.Objects.requireNonNull;
import static org.flowtime.trace.internal.column.Role.END;
import static org.flowtime.trace.internal.column.Role.ID;
import static org.flowtime.trace.internal.column.Role.RELEASE;
import static org.flowtime.trace.internal.column.Role.SIZE;
import static org.flowtime.trace.internal.column.Role.START;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.TraceLayout;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;

/** Which column holds what: as the user says, else as the format defines, else by usual name. */
public final class ColumnChoice {
    public static final int NONE = -1;

    private static final int ROWS_SHOWN = 5;
    private static final int COLUMNS_SHOWN = 200;

    private final Table table;
    private final TraceFile file;
    private final Map<Role, Integer> chosen = new HashMap<>();

    public ColumnChoice(Table table, TraceFile file) {
        this.table = table;
        this.file = file;
    }

    public int of(Role role) {
        return chosen.getOrDefault(role, NONE);
    }

    public void choose() {
        if (table.sample.isEmpty()) {
            throw new Refusal("The file has no data rows: none was found with a release and a size.");
        }
        Set<Role> open = new LinkedHashSet<>(Role.ALL);
        Role.ALL.stream().filter(this::takeOption).forEach(open::remove);
        if ((of(START) == NONE) != (of(END) == NONE) || (of(END) != NONE && of(SIZE) != NONE)) {
            throw new InvalidInputException(
                    of(END) == NONE ? "end" : "start", "Give either size, or both start and end.");
        }
        open.removeAll(of(END) == NONE ? List.of(START, END) : List.of(SIZE));
        Set<Integer> taken = Set.copyOf(chosen.values());
        for (Role role : open) {
            List<Integer> found = candidates(role, taken);
            if (found.size() == 1 || (!found.isEmpty() && !role.equals(RELEASE) && !role.equals(SIZE))) {
                chosen.put(role, found.get(0));
            }
        }
        if (of(SIZE) == NONE && of(END) == NONE && candidates(SIZE, taken).isEmpty()) {
            takeStartAndEndByName();
        }
        require(RELEASE, taken);
        if (of(END) == NONE) {
            require(SIZE, taken);
        }
    }

    /** Returns whether the user spoke of this role; "none" leaves an optional one out. */
    private boolean takeOption(Role role) {
        String asked = role.askedOf(file);
        if (asked == null) {
            return false;
        }
        List<Integer> found = ColumnNames.byNameOrPosition(table.columns, asked);
        if (found.size() == 1) {
            chosen.put(role, found.get(0));
        } else if (!asked.equals("none") || !role.isOptional()) {
            throw question(
                    role,
                    (found.isEmpty() ? "There is no column " : "There is more than one column ")
                            + InvalidInputException.quote(asked) + ".",
                    all());
        }
        return true;
    }

    /** A column that the user gave one role keeps a second one only where the format itself defines it. */
    private List<Integer> candidates(Role role, Set<Integer> taken) {
        Integer defined = table.definedColumns().get(role);
        if (defined != null && (table.hasHeader || role.equals(ID) || !taken.contains(defined))) {
            return List.of(defined);
        }
        return ColumnNames.usual(table.columns, role).stream()
                .filter(column -> !taken.contains(column))
                .toList();
    }

    private void takeStartAndEndByName() {
        List<Integer> starts = ColumnNames.usual(table.columns, START);
        List<Integer> ends = ColumnNames.usual(table.columns, END);
        if (starts.size() == 1 && ends.size() == 1) {
            chosen.put(START, starts.get(0));
            chosen.put(END, ends.get(0));
        }
    }

    private void require(Role role, Set<Integer> taken) {
        if (of(role) != NONE) {
            return;
        }
        List<Integer> found = candidates(role, taken);
        if (found.isEmpty() && role.equals(RELEASE) && of(START) != NONE) {
            chosen.put(RELEASE, of(START));
            table.notes.add("No column holds a release, so each job is released at its start.");
        } else if (found.isEmpty()) {
            throw question(
                    role,
                    table.hasHeader
                            ? "No column has a usual name for the " + role.key() + "."
                            : "The file has no header to say which column holds the " + role.key() + ".",
                    all());
        } else {
            throw question(role, "More than one column could hold the " + role.key() + ".", found);
        }
    }

    private List<Integer> all() {
        return IntStream.range(0, Math.min(table.columns.size(), COLUMNS_SHOWN))
                .boxed()
                .toList();
    }

    private Refusal question(Role role, String cause, List<Integer> columns) {
        List<String> choices = columns.stream().map(this::label).toList();
        return new Refusal(
                requireNonNull(role.option()),
                cause + " Choose it with the option " + role.key() + ", by name or by position from 1"
                        + (role.equals(SIZE) ? ", or give start and end" : "") + ". The choices are: "
                        + String.join(", ", choices) + ".",
                choices);
    }

    /** The column's name, or its position where the name would not single it out. */
    private String label(int column) {
        String name = table.columns.get(column);
        return name.isBlank() || name.length() > 80 || Collections.frequency(table.columns, name) > 1
                ? String.valueOf(column + 1)
                : name;
    }

    public TraceLayout layout(TraceFormat format) {
        Map<String, String> labels = new LinkedHashMap<>();
        Role.ALL.stream().filter(chosen::containsKey).forEach(role -> labels.put(role.key(), label(of(role))));
        return new TraceLayout(
                format.name(),
                all().stream().map(this::label).toList(),
                labels,
                table.sample.stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> row.trimmed().stream()
                                .limit(COLUMNS_SHOWN)
                                .map(cell -> cell.length() > 80 ? cell.substring(0, 80) + "…" : cell)
                                .toList())
                        .toList());
    }
}
