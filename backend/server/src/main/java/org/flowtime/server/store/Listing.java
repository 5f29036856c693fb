package org.flowtime.server.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.flowtime.server.web.Json;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.Selection;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Finds the documents of a table that a {@link Selection} asks for, newest first. */
final class Listing {
    /** The fields, at any depth, whose text a search reads. They are the same in every version of every document. */
    private static final List<String> SEARCHED = List.of("name", "policy", "distribution", "construction", "format");

    private static final int ROWS_AT_ONCE = 1000;

    private final Database database;
    private final String table;
    private final List<String> words;
    private final List<Object> parameters = new ArrayList<>();
    private final Map<String, String> instanceNames = new HashMap<>();
    private String condition = "TRUE";

    private record Row(long position, int version, String document) {}

    Listing(Database database, String table, Selection selection) {
        this.database = database;
        this.table = table;
        this.words = selection.words();
        if (selection.step() != null) {
            condition =
                    (selection.step() ? "" : "NOT ") + "EXISTS (SELECT 1 FROM step WHERE step.id = " + table + ".id)";
        }
        if (selection.scratch() != null) {
            condition += (selection.scratch() ? " AND " : " AND NOT ") + Scratch.marks(table);
        }
        if (selection.ids() != null && !selection.ids().isEmpty()) {
            Selection.checked(selection.ids()).forEach(id -> parameters.add(Documents.isId(id) ? id : ""));
            condition += " AND id IN (" + String.join(", ", Collections.nCopies(parameters.size(), "?")) + ")";
        }
    }

    <T> Page<T> page(Paging paging, DocumentFormat<T> format) {
        return words.isEmpty() ? whole(paging, format) : searched(paging, format);
    }

    private <T> Page<T> whole(Paging paging, DocumentFormat<T> format) {
        return new Page<>(
                select("format_version, document", " ORDER BY position DESC LIMIT ? OFFSET ?")
                        .params(paging.count(), paging.first())
                        .query((row, number) -> format.decode(row))
                        .list(),
                select("COUNT(*)", "").query(Long.class).single());
    }

    /** Names lie within the documents, so a search reads them all, a batch at a time. */
    private <T> Page<T> searched(Paging paging, DocumentFormat<T> format) {
        int first = paging.first();
        int count = paging.count();
        List<T> items = new ArrayList<>();
        long total = 0;
        List<Row> rows = rowsBefore(Long.MAX_VALUE);
        for (; !rows.isEmpty(); rows = rowsBefore(rows.get(rows.size() - 1).position)) {
            for (Row row : rows) {
                if (matches(Json.PLAIN.readTree(row.document)) && total++ >= first && items.size() < count) {
                    items.add(format.decode(row.version, row.document));
                }
            }
        }
        return new Page<>(items, total);
    }

    private List<Row> rowsBefore(long position) {
        return select("position, format_version, document", " AND position < ? ORDER BY position DESC LIMIT ?")
                .params(position, ROWS_AT_ONCE)
                .query((row, number) -> new Row(row.getLong(1), row.getInt(2), row.getString(3)))
                .list();
    }

    private JdbcClient.StatementSpec select(String columns, String rest) {
        return database.sql("SELECT " + columns + " FROM " + table + " WHERE " + condition + rest)
                .params(parameters);
    }

    private boolean matches(JsonNode document) {
        StringJoiner text = new StringJoiner("\n");
        SEARCHED.forEach(field -> document.findValuesAsString(field).forEach(text::add));
        document.optional("instanceId")
                .ifPresent(id -> text.add(instanceNames.computeIfAbsent(id.asString(), this::nameOfInstance)));
        String lowerCase = text.toString().toLowerCase(Locale.ROOT);
        return words.stream().allMatch(lowerCase::contains);
    }

    private String nameOfInstance(String id) {
        return database.sql("SELECT document FROM instance WHERE id = ?")
                .param(id)
                .query((row, number) ->
                        Json.PLAIN.readTree(row.getString(1)).path("name").asString(""))
                .optional()
                .orElse("");
    }
}
