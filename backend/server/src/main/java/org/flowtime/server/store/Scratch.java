package org.flowtime.server.store;

import java.time.Duration;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The mark on what a request with the header {@value #HEADER} stores. Only what has it is ever purged. */
public final class Scratch {
    static final String HEADER = "Flowtime-Scratch";

    /** Each comes before those that it uses, so that one purge takes a result and then its instance. */
    static final List<String> TABLES = List.of("lower_bound", "search", "sweep", "simulation", "instance");

    /** A page asks for the same result many times in a row, and each renewal is a write to disk. */
    private static final Duration RENEW_AFTER = Duration.ofMinutes(1);

    private Scratch() {}

    /** Whether this thread serves a request that has the header. */
    static boolean isRequested() {
        String value = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? current.getRequest().getHeader(HEADER)
                : null;
        if (value != null && !value.matches("true|false")) {
            throw new InvalidInputException(HEADER, "This header is either true or false.");
        }
        return "true".equals(value);
    }

    /** Work that goes by this thread's request, even where the thread of another request runs it. */
    static Runnable ofThisRequest(Runnable work) {
        RequestAttributes own = RequestContextHolder.getRequestAttributes();
        return () -> {
            RequestAttributes other = RequestContextHolder.getRequestAttributes();
            RequestContextHolder.setRequestAttributes(own);
            try {
                work.run();
            } finally {
                RequestContextHolder.setRequestAttributes(other);
            }
        };
    }

    /** A condition on the rows of a table of documents. */
    static String marks(String table) {
        return "EXISTS (SELECT 1 FROM scratch WHERE scratch.id = " + table + ".id)";
    }

    static void markIfRequested(Database database, String table, String id) {
        if (TABLES.contains(table) && isRequested()) {
            database.sql("INSERT INTO scratch (id, kind, used_at) VALUES (?, ?, ?)")
                    .params(id, table, System.currentTimeMillis())
                    .update();
        }
    }

    /** Within a {@link Database#write}. Marks what a worker has stored for another resource, if that has the mark. */
    public static void inherit(Database database, String ownerId, String table, String id) {
        database.sql(
                        "INSERT INTO scratch (id, kind, used_at) SELECT CAST(? AS VARCHAR), CAST(? AS VARCHAR), used_at FROM scratch WHERE id = ?")
                .params(id, table, ownerId)
                .update();
    }

    static void unmark(Database database, String id) {
        database.sql("DELETE FROM scratch WHERE id = ?").param(id).update();
    }

    /** Within a {@link Database#write}. Whether a resource of any kind has this id. If so, no purge under way will take it. */
    public static boolean renewIfStored(Database database, String id) {
        if (!Documents.isId(id)) {
            return false;
        }
        renew(database, id);
        return TABLES.stream()
                .anyMatch(table -> database.sql("SELECT COUNT(*) FROM " + table + " WHERE id = ?")
                                .param(id)
                                .query(Long.class)
                                .single()
                        > 0);
    }

    /** Starts its lifetime anew, or waits for a purge that has already taken it. */
    private static void renew(Database database, String id) {
        database.sql("UPDATE scratch SET used_at = ? WHERE id = ?")
                .params(System.currentTimeMillis(), id)
                .update();
    }

    /** Renews the scratch that is about to be reused. */
    static void renewSame(Database database, String table, String fingerprint) {
        try {
            database.sql("SELECT s.id FROM scratch s JOIN " + table
                            + " t ON t.id = s.id WHERE t.fingerprint = ? AND s.used_at < ?")
                    .params(fingerprint, System.currentTimeMillis() - RENEW_AFTER.toMillis())
                    .query((row, number) -> row.getString(1))
                    .list()
                    .forEach(id -> database.write(() -> renew(database, id)));
        } catch (DiskFullException full) {
            // The result can still be read, and only goes a little sooner.
        }
    }
}
