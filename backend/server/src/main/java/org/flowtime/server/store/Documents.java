package org.flowtime.server.store;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.web.Changes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Json;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.ProblemException;
import org.flowtime.server.web.Selection;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.node.ObjectNode;

/** A table of JSON documents of one type. Table and column names come from the code alone; users' text is always bound. */
public final class Documents<T> {

    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

    private final Database database;
    private final String table;
    private final String noun;
    private final DocumentFormat<T> format;

    Documents(Database database, String table, String noun, DocumentFormat<T> format) {
        this.database = database;
        this.table = table;
        this.noun = noun;
        this.format = format;
    }

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Within a {@link Database#write}. */
    public void insert(String id, @Nullable String fingerprint, T document) {
        database.sql("INSERT INTO " + table + " (id, fingerprint, format_version, document) VALUES (?, ?, ?, ?)")
                .param(id)
                .param(fingerprint)
                .params(format.version(), format.encode(document))
                .update();
        Scratch.markIfRequested(database, table, id);
    }

    /** Like {@link #insert}, for a document that keeps one in {@code usedTable} from being deleted. */
    public void insert(String id, @Nullable String fingerprint, T document, String usedTable, @Nullable String usedId) {
        if (usedId != null && !database.foreignKeysLock()) {
            Results.lock(database, new Results.Row(usedTable, usedId));
        }
        insertBeside(id, fingerprint, document, usedTable, usedId);
    }

    /** The same, where this transaction has inserted the used document, which so needs no lock. */
    public void insertBeside(
            String id, @Nullable String fingerprint, T document, String usedTable, @Nullable String usedId) {
        database.sql("INSERT INTO " + table + " (id, fingerprint, format_version, document, " + usedTable
                        + "_id) VALUES (?, ?, ?, ?, ?)")
                .param(id)
                .param(fingerprint)
                .params(format.version(), format.encode(document))
                .param(usedId)
                .update();
        Scratch.markIfRequested(database, table, id);
    }

    public Optional<T> find(String id) {
        return isId(id) ? select("WHERE id = ?", id).stream().findFirst() : Optional.empty();
    }

    /** Answers 404 if there is none. */
    public T get(String id) {
        return find(id).orElseThrow(() -> new ProblemException(HttpStatus.NOT_FOUND, missing(id)));
    }

    public String missing(String id) {
        return "There is no " + noun + " with the id " + InvalidInputException.quote(id) + ".";
    }

    /** The newest with this fingerprint. Scratch may be purged, so it goes only to a request that asks for scratch. */
    public Optional<T> findSame(@Nullable String fingerprint) {
        if (fingerprint == null) {
            return Optional.empty();
        }
        String lasting = " AND NOT " + Scratch.marks(table);
        if (Scratch.isRequested()) {
            Scratch.renewSame(database, table, fingerprint);
            lasting = "";
        }
        return select("WHERE fingerprint = ?" + lasting + " ORDER BY position DESC LIMIT 1", fingerprint).stream()
                .findFirst();
    }

    /** Newest first. */
    public Page<T> page(Paging paging, Selection selection) {
        return new Listing(database, table, selection).page(paging, format);
    }

    /** Answers 404 if there is none. */
    public T change(String id, Changes changes) {
        String name = Inputs.name(changes.name());
        get(id);
        database.write(() -> {
            String document = database.sql("SELECT document FROM " + table + " WHERE id = ? FOR UPDATE")
                    .param(id)
                    .query(String.class)
                    .optional()
                    .orElseThrow(() -> new ProblemException(HttpStatus.NOT_FOUND, missing(id)));
            if (name != null) {
                database.sql("UPDATE " + table + " SET document = ? WHERE id = ?")
                        .params(renamed(document, name), id)
                        .update();
                Scratch.unmark(database, id);
            }
            if (changes.step() != null) {
                markStep(id, changes.step());
            }
        });
        return get(id);
    }

    /** Every version of every document has its name at the top, so the rest stays as it was stored. */
    private static String renamed(String document, String name) {
        ObjectNode tree = (ObjectNode) Json.PLAIN.readTree(document);
        return Json.PLAIN.writeValueAsString(name.isBlank() ? tree.without("name") : tree.put("name", name));
    }

    /** Within a {@link Database#write}. The id may be that of a stored resource of any kind. */
    public void markStep(String id, boolean step) {
        database.sql("DELETE FROM step WHERE id = ?").param(id).update();
        if (step) {
            database.sql("INSERT INTO step (id) VALUES (?)").param(id).update();
        }
    }

    private List<T> select(String clauses, Object... parameters) {
        return database.sql("SELECT format_version, document FROM " + table + " " + clauses)
                .params(parameters)
                .query((row, number) -> format.decode(row))
                .list();
    }

    /**
     * Deletes all of these documents, or none: answers 404 if one is missing, and 409 if a result uses one.
     *
     * @param withResults whether all that refers to them goes too
     */
    public void delete(List<String> ids, @Nullable Boolean withResults) {
        ids.forEach(this::get);
        List<Results.Row> rows =
                ids.stream().map(id -> new Results.Row(table, id)).toList();
        try {
            database.writeFromReserve(
                    () -> Results.lockForDeletion(database, rows, requireNonNullElse(withResults, false))
                            .forEach(row -> Results.remove(database, row)));
        } catch (DataIntegrityViolationException inUse) {
            String results = Results.counted(rows.stream().flatMap(row -> Results.of(database, row)));
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    "Stored results still use " + (ids.size() == 1 ? "this " + noun : "these " + noun + "s")
                            + (results.isEmpty() ? "" : ": " + results)
                            + ". Delete them first, or add withResults=true to delete them too.");
        }
        database.finishDeletions();
    }

    /** Within a {@link Database#write}. Deletes these documents and the ones in {@code usedTable}, but for those that a result uses. */
    public void discard(List<String> ids, String usedTable, List<String> usedIds) {
        List<Results.Row> rows = Stream.concat(
                        ids.stream().map(id -> new Results.Row(table, id)),
                        usedIds.stream().map(id -> new Results.Row(usedTable, id)))
                .toList();
        for (Results.Row row : Results.lockForDeletion(database, rows, false)) {
            if (Results.of(database, row).findAny().isEmpty()) {
                Results.remove(database, row);
            }
        }
    }
}
