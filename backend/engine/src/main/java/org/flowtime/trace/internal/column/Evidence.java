package org.flowtime.trace.internal.column;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** What a table's names and first cells say about which column holds what. */
public final class Evidence {
    static final int COLUMNS_SHOWN = 200;

    private static final int MOST_STAMPS = 12;

    public final Spans spans = new Spans(this);

    /** The columns that the user gave as instants. */
    final Set<Integer> instants = new HashSet<>();

    private final Table table;
    private final List<Row> rows;
    private final Map<Integer, ColumnSample> samples = new HashMap<>();
    private @Nullable List<Integer> stamps;

    Evidence(Table table, List<Row> rows) {
        this.table = table;
        this.rows = rows;
    }

    public ColumnSample sampleOf(int column) {
        return samples.computeIfAbsent(column, unused -> new ColumnSample(rows, column, table));
    }

    List<Integer> all() {
        return IntStream.range(0, Math.min(table.columns.size(), COLUMNS_SHOWN))
                .filter(table::has)
                .boxed()
                .toList();
    }

    List<Integer> all(Predicate<ColumnSample> test) {
        return all().stream().filter(column -> test.test(sampleOf(column))).toList();
    }

    /** A usual name counts, unless the cells rule its column out. */
    List<Integer> usual(Role role) {
        return ColumnNames.usual(table.columns, role).stream()
                .filter(column -> whyUnsuitable(column, role) == null)
                .toList();
    }

    /** What a column holds that no name can make a time of this role; null if it may be one. */
    @Nullable
    String whyUnsuitable(int column, Role role) {
        if (role.isOptional()) {
            return null;
        }
        ColumnSample cells = sampleOf(column);
        // Nanoseconds can be as large as times since 1970, so those must move with another time. An export is trusted.
        boolean isStamp = role.equals(Role.SIZE)
                && cells.isDated()
                && !table.columns.get(column).equals(role.key())
                && (cells.has(Quantity.Form.DATE) || keepsPace(stamps(), column));
        return cells.isWords() ? "words" : isStamp ? "time stamps" : null;
    }

    /** The columns whose name is a usual one for the role, or near to one. */
    List<Integer> named(Role role) {
        return Stream.concat(usual(role).stream(), near(role).stream())
                .distinct()
                .toList();
    }

    /** A name that is not a usual one counts only over cells that bear it out. */
    List<Integer> near(Role role) {
        return ColumnNames.near(table.columns, role).stream()
                .filter(column -> fits(column, role))
                .toList();
    }

    List<Integer> likely(Role role) {
        return ColumnNames.likely(table.columns, role).stream()
                .filter(column -> fits(column, role))
                .filter(column -> role.equals(Role.SIZE)
                        || sampleOf(column).isDated()
                        || sampleOf(column).isTimesOfDay())
                .toList();
    }

    private boolean fits(int column, Role role) {
        ColumnSample cells = sampleOf(column);
        return cells.hasValues()
                && !(role.equals(Role.SIZE) && (cells.isDated() || cells.has(Quantity.Form.TIME_OF_DAY)));
    }

    /** The columns of instants, by their cells, by their names, or because they rise or keep pace with another. */
    List<Integer> stamps() {
        if (stamps == null) {
            List<Integer> columns = all(cells -> cells.hasValues() && !cells.isDays());
            List<Integer> sure = columns.stream()
                    .filter(column -> isPlainStamp(column) || (sampleOf(column).rises() && mayBeStamp(column)))
                    .limit(MOST_STAMPS)
                    .toList();
            stamps = columns.stream()
                    .filter(column -> sure.contains(column) || (mayBeStamp(column) && keepsPace(sure, column)))
                    .limit(MOST_STAMPS)
                    .toList();
        }
        return stamps;
    }

    private boolean keepsPace(List<Integer> others, int column) {
        return others.stream().anyMatch(other -> spans.keepsPace(other, column));
    }

    private boolean mayBeStamp(int column) {
        return !isId(column) && !ColumnNames.isDuration(table.columns.get(column));
    }

    boolean isPlainStamp(int column) {
        ColumnSample cells = sampleOf(column);
        String name = table.columns.get(column);
        return instants.contains(column)
                || cells.has(Quantity.Form.DATE)
                || cells.has(Quantity.Form.TIME_OF_DAY)
                || ColumnNames.isInstant(name)
                || ((cells.isDated() || cells.isTimesOfDay()) && !ColumnNames.isDuration(name));
    }

    /** Those that come before a column in every row. */
    List<Integer> stampsBefore(int column) {
        return stamps().stream().filter(stamp -> spans.precedes(stamp, column)).toList();
    }

    private boolean isId(int column) {
        return sampleOf(column).counts() || ColumnNames.isId(table.columns.get(column));
    }

    /** The columns that could hold a role, the likeliest first. A size is positive, and is no date or id. */
    List<Integer> ranked(Role role, List<Integer> columns) {
        if (role.equals(Role.ID) || rows.isEmpty()) {
            return columns;
        }
        List<Integer> byName = Stream.of(usual(role), near(role), likely(role))
                .flatMap(List::stream)
                .toList();
        Map<Integer, Double> scores = new LinkedHashMap<>();
        for (int column : columns) {
            boolean isNoSize = isId(column)
                    || sampleOf(column).isCompactDates(8)
                    || sampleOf(column).positiveShare() == 0;
            if (fits(column, role) && !(role.equals(Role.SIZE) && isNoSize)) {
                scores.put(
                        column,
                        byValues(column, role)
                                + 4 * ColumnNames.hint(table.columns.get(column), role)
                                + (byName.contains(column) ? 5 : 0));
            }
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The weights only order the choices in a message, so that what the values show outweighs a name. */
    private double byValues(int column, Role role) {
        ColumnSample cells = sampleOf(column);
        double score = (cells.varies() ? 1 : 0) - (isId(column) ? 7 : 0) - (cells.positiveShare() < 0.25 ? 12 : 0);
        if (role.equals(Role.DATE)) {
            return score + (cells.isDays() ? 6 : 0);
        }
        boolean isStamp = stamps().contains(column);
        if (role.isInstant()) {
            double lateness = isStamp ? (double) stampsBefore(column).size() / stamps().size() : 0;
            return score
                    + (cells.isDated() ? 3 : 0)
                    - (cells.isDays() ? 1 : 0)
                    + (isStamp ? 3 : mayBeStamp(column) ? 0 : -4)
                    + cells.shareOfSteps(step -> step >= 0)
                    + (role.equals(Role.END) ? 3 : role.equals(Role.RELEASE) ? -3 : 0) * lateness;
        }
        // Of the spans between instants, the first is the wait.
        double asSpan = spans.match(column)
                .map(span -> stampsBefore(span.from()).isEmpty() ? 4 : 10)
                .orElse(0);
        return score
                + asSpan
                + (cells.unitOfCells() != null ? 4 : 0)
                + (cells.hasDecimals() ? 0.5 : 0)
                - (isStamp && (cells.unitOfCells() == null || keepsPace(stamps(), column)) ? 10 : 0)
                - (!role.equals(Role.WAIT) && named(Role.WAIT).contains(column) ? 8 : 0);
    }
}
