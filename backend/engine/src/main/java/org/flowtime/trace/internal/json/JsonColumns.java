package org.flowtime.trace.internal.json;

import static org.flowtime.model.InvalidInputException.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TypedRow;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The rows of a document with one list for each column. Each list has a parser of its own, so none is held whole. */
final class JsonColumns implements Rows {
    private final List<String> names;
    private final List<JsonParser> parsers = new ArrayList<>();
    /** Of the lists that have ended. */
    private final Map<Integer, Long> lengths = new HashMap<>();

    private List<Integer> wanted;
    private List<Integer> needed = List.of();
    private long line;
    private String rowKey = "";
    private long keyedLine = -1;

    private JsonColumns(List<String> names) {
        this.names = names;
        this.wanted = IntStream.range(0, names.size()).boxed().toList();
    }

    static Table open(TraceFile file, JsonOutline.Place place) throws IOException {
        // Decompressed once, and not by every parser.
        file.contents.path();
        JsonColumns rows = new JsonColumns(place.keys());
        try {
            for (long start : place.columnStarts()) {
                Reader text = file.text(false);
                rows.parsers.add(JsonObjects.JSON.createParser(text));
                if (text.skip(start) != start) {
                    throw new EOFException();
                }
            }
            rows.parsers.forEach(JsonParser::nextToken);
        } catch (IOException | RuntimeException failure) {
            rows.close();
            throw failure;
        }
        return new JsonTable(place.keys(), rows.sample(), rows) {
            @Override
            public void needOnly(Set<Integer> needed, Set<Integer> wanted) {
                rows.needOnly(needed, wanted, sample);
            }

            @Override
            public boolean has(int column) {
                return rows.needed.isEmpty()
                        || !rows.lengths.containsKey(rows.needed.get(0))
                        || !rows.wanted.contains(column)
                        || rows.isAsLongAsNeeded(column);
            }
        };
    }

    private void needOnly(Set<Integer> required, Set<Integer> optional, List<Row> sample) {
        needed = wanted.stream().filter(required::contains).toList();
        wanted = wanted.stream()
                .filter(column -> required.contains(column) || optional.contains(column))
                .toList();
        sample.removeIf(row ->
                needed.stream().allMatch(column -> row.line() > lengths.getOrDefault(column, Long.MAX_VALUE)));
        checkLengths();
    }

    private boolean isAsLongAsNeeded(int column) {
        return Objects.equals(lengths.get(column), lengths.get(needed.get(0)));
    }

    /** Lists that differ in length would pair one job's release with another's size. Those not chosen may be anything. */
    private void checkLengths() {
        for (int column : needed) {
            if (!isAsLongAsNeeded(column)) {
                throw new Refusal("The lists " + quote(names.get(needed.get(0))) + " and " + quote(names.get(column))
                        + " differ in length. Give each job a value in both.");
            }
        }
    }

    @Override
    public @Nullable Row next() {
        List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), ""));
        BitSet numbers = new BitSet();
        boolean any = false;
        for (int column : wanted) {
            any |= !lengths.containsKey(column)
                    && read(column, cells, numbers)
                    && (needed.isEmpty() || needed.contains(column));
        }
        if (!lengths.isEmpty()) {
            checkLengths();
        }
        return any ? new TypedRow(++line, cells, numbers, null) : null;
    }

    private boolean read(int column, List<String> cells, BitSet numbers) {
        JsonParser parser = parsers.get(column);
        try {
            JsonToken value = parser.nextToken();
            if (value == JsonToken.PROPERTY_NAME) {
                checkRowKey(parser.currentName(), column);
                value = parser.nextToken();
            }
            if (value.isStructEnd()) {
                lengths.put(column, line);
                return false;
            }
            cells.set(column, value.isScalarValue() && value != JsonToken.VALUE_NULL ? parser.getString() : "");
            numbers.set(column, value.isNumeric());
            parser.skipChildren();
            return true;
        } catch (JacksonException notJson) {
            throw JsonObjects.malformed(notJson);
        }
    }

    private void checkRowKey(String key, int column) {
        if (keyedLine == line && !key.equals(rowKey)) {
            throw new Refusal("The column " + quote(names.get(column))
                    + " has its rows under other keys than the one before. Give one list of jobs.");
        }
        rowKey = key;
        keyedLine = line;
    }

    @Override
    public void close() {
        parsers.forEach(JsonParser::close);
    }
}
