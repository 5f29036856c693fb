package org.flowtime.server.store;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored results that use a stored resource, by the foreign keys of the migrations. */
final class Results {
    private static final List<Use> USES = List.of(
            new Use("instance", "simulation", "SELECT id FROM simulation WHERE instance_id = ?"),
            new Use("instance", "sweep", "SELECT id FROM sweep WHERE instance_id = ?"),
            new Use("simulation", "lower_bound", "SELECT id FROM lower_bound WHERE simulation_id = ?"));

    /**
     * Each table comes before those that refer to it. Every deletion locks the rows that results use in this order, and then
     * deletes in the reverse order, so no two deletions can each hold a row that the other waits for.
     */
    private static final Comparator<Row> LOCK_ORDER = Comparator.<Row>comparingInt(row -> depth(row.table))
            .thenComparing(Row::table)
            .thenComparing(Row::id);

    private record Use(String used, String table, String query) {}

    record Row(String table, String id) {}

    private Results() {}

    /** How long the longest chain of references from this table is. */
    private static int depth(String table) {
        return USES.stream()
                .filter(use -> use.table.equals(table))
                .mapToInt(use -> 1 + depth(use.used))
                .max()
                .orElse(0);
    }

    /**
     * Locks these rows, and with {@code withResults} all that use them. Returns them all in the order to delete them in.
     * A row's results are looked up once it is locked, and so no more can be added.
     */
    static List<Row> lockForDeletion(Database database, Collection<Row> rows, boolean withResults) {
        Queue<Row> waiting = new PriorityQueue<>(LOCK_ORDER);
        waiting.addAll(rows);
        Deque<Row> locked = new ArrayDeque<>();
        while (!waiting.isEmpty()) {
            Row row = waiting.remove();
            lock(database, row);
            locked.addFirst(row);
            if (withResults) {
                using(database, row).forEach(waiting::add);
            }
        }
        return List.copyOf(locked);
    }

    /** Keeps others from deleting the row or storing a result on it, if it is of a kind that results use. */
    static void lock(Database database, Row row) {
        if (USES.stream().anyMatch(use -> use.used.equals(row.table))) {
            database.sql("SELECT id FROM " + row.table + " WHERE id = ? FOR UPDATE")
                    .param(row.id)
                    .query(found -> {});
        }
    }

    /** Deletes a locked row, with its marks. */
    static void remove(Database database, Row row) {
        database.prepareDeletion(row);
        for (String table : List.of(row.table, "step", "scratch")) {
            database.sql("DELETE FROM " + table + " WHERE id = ?").param(row.id).update();
        }
    }

    /** The results that use the row, directly or through another. */
    static Stream<Row> of(Database database, Row row) {
        return using(database, row).flatMap(result -> Stream.concat(of(database, result), Stream.of(result)));
    }

    private static Stream<Row> using(Database database, Row row) {
        return USES.stream()
                .filter(use -> use.used.equals(row.table))
                .flatMap(use -> database
                        .sql(use.query)
                        .param(row.id)
                        .query((found, number) -> new Row(use.table, found.getString(1)))
                        .list()
                        .stream());
    }

    /** Such as "2 simulations, 1 sweep". */
    static String counted(Stream<Row> results) {
        return results
                .distinct()
                .collect(Collectors.groupingBy(Row::table, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> counted(kind.getValue(), kind.getKey().replace('_', ' ')))
                .collect(Collectors.joining(", "));
    }

    private static String counted(long count, String noun) {
        return count + " " + (count == 1 ? noun : noun + "s");
    }
}
