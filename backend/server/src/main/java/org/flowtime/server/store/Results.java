package org.flowtime.server.store;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored results that use a stored thing, by the foreign keys of the migrations. */
final class Results {
    private static final List<Use> USES = List.of(
            new Use("instance", "simulation", "SELECT id FROM simulation WHERE instance_id = ?"),
            new Use("instance", "sweep", "SELECT id FROM sweep WHERE instance_id = ?"),
            new Use("simulation", "lower_bound", "SELECT id FROM lower_bound WHERE simulation_id = ?"));

    private record Use(String used, String table, String query) {}

    record Row(String table, String id) {}

    private Results() {}

    /** Keeps others from deleting the row or storing a result on it, if it is of a kind that results use. */
    static void lock(Database database, Row row) {
        if (USES.stream().anyMatch(use -> use.used.equals(row.table))) {
            database.sql("SELECT id FROM " + row.table + " WHERE id = ? FOR UPDATE")
                    .param(row.id)
                    .query(found -> {});
        }
    }

    /** Each comes before all that it uses, which is the order to delete them in. */
    static Stream<Row> of(Database database, Row row) {
        return USES.stream()
                .filter(use -> use.used.equals(row.table))
                .flatMap(use -> database
                        .sql(use.query)
                        .param(row.id)
                        .query((found, number) -> new Row(use.table, found.getString(1)))
                        .list()
                        .stream())
                .flatMap(result -> Stream.concat(of(database, result), Stream.of(result)));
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
