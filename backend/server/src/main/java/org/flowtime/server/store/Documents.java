package org.flowtime.server.store;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;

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

    /** Within a {@link Database#write}. */
    public void insert(String id, @Nullable String fingerprint, T document) {
        database.sql("INSERT INTO " + table + " (id, fingerprint, format_version, document) VALUES (?, ?, ?, ?)")
                .param(id)
                .param(fingerprint)
                .params(format.version(), format.encode(document))
                .update();
    }

    /** Like {@link #insert}, for a document that keeps another from being deleted. */
    public void insert(
            String id, @Nullable String fingerprint, T document, String referenceColumn, @Nullable String reference) {
        database.sql("INSERT INTO " + table + " (id, fingerprint, format_version, document, " + referenceColumn
                        + ") VALUES (?, ?, ?, ?, ?)")
                .param(id)
                .param(fingerprint)
                .params(format.version(), format.encode(document))
                .param(reference)
                .update();
    }

    public Optional<T> find(String id) {
        return ID.matcher(id).matches() ? select("WHERE id = ?", id).stream().findFirst() : Optional.empty();
    }

    /** Answers 404 if there is none. */
    public T get(String id) {
        return find(id).orElseThrow(() -> new ProblemException(HttpStatus.NOT_FOUND, missing(id)));
    }

    public String missing(String id) {
        return "There is no " + noun + " with the id " + InvalidInputException.quote(id) + ".";
    }

    /** The newest with this fingerprint. */
    public Optional<T> findSame(@Nullable String fingerprint) {
        return fingerprint == null
                ? Optional.empty()
                : select("WHERE fingerprint = ? ORDER BY position DESC LIMIT 1", fingerprint).stream()
                        .findFirst();
    }

    /** Newest first. */
    public Page<T> page(Paging paging) {
        return new Page<>(
                select("ORDER BY position DESC LIMIT ? OFFSET ?", paging.count(), paging.first()),
                database.sql("SELECT COUNT(*) FROM " + table).query(Long.class).single());
    }

    private List<T> select(String clauses, Object... parameters) {
        return database.sql("SELECT format_version, document FROM " + table + " " + clauses)
                .params(parameters)
                .query((row, number) -> format.decode(row))
                .list();
    }

    /**
     * Deletes a document, or answers 404, or 409 if another refers to it.
     *
     * @param first removes what belongs to it, in the same transaction
     */
    public void delete(String id, Runnable first) {
        get(id);
        try {
            database.write(() -> {
                first.run();
                database.sql("DELETE FROM " + table + " WHERE id = ?").param(id).update();
            });
        } catch (DataIntegrityViolationException inUse) {
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    "Stored results still use this " + noun
                            + ". Delete them first: lower bounds, then simulations and sweeps.");
        }
    }

    public void delete(String id) {
        delete(id, () -> {});
    }
}
