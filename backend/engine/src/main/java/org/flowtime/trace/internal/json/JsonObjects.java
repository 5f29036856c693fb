package org.flowtime.trace.internal.json;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.flowtime.trace.internal.file.GuardedReader;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.KeyedColumns;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.TypedRow;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON objects as rows, with a column for each key that the first of them use. A nested key has its dotted path. */
final class JsonObjects implements Rows {
    static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(GuardedReader.LONGEST_LINE)
                            .maxNestingDepth(100)
                            .build())
                    .enable(
                            JsonReadFeature.ALLOW_TRAILING_COMMA,
                            JsonReadFeature.ALLOW_JAVA_COMMENTS,
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build())
            .build();

    private static final int DEEPEST = 5;
    private static final int LONGEST_PARENT = 100;
    private static final String BROKEN = "not a well-formed JSON object";

    final KeyedColumns columns = new KeyedColumns();
    private final Rows source;
    private @Nullable Boolean itemsAreLists;

    /** The objects of the list that the file is, or that these keys lead to. */
    JsonObjects(TraceFile file, List<String> path) throws IOException {
        source = new JsonItems(file.text(false), path, this::readItem);
    }

    /** One object on each line. */
    JsonObjects(Reader lines) {
        source = Rows.ofLines(lines, this::parseLine);
    }

    static Refusal malformed(JacksonException cause) {
        String where = cause.getLocation() == null
                ? ""
                : " at line " + cause.getLocation().getLineNr();
        return new Refusal("The file is not valid JSON" + where + ": "
                + cause.getOriginalMessage().replaceAll("(?s) *[(\\[](start marker|Source|for ).*", "") + ".");
    }

    static Refusal noJobs() {
        return new Refusal(
                "The JSON holds no jobs. Give a list of jobs, an object with such a list or with one list for each column, or one job on each line.");
    }

    /** Reads the object that the parser has entered, for its columns. */
    static List<String> keysOf(JsonParser parser) {
        JsonObjects object = new JsonObjects(Reader.nullReader());
        object.read(parser, 0);
        return object.columns.keys();
    }

    @Override
    public @Nullable Row next() throws IOException {
        return source.next();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private Row parseLine(long line, String text) {
        if (text.isBlank()) {
            return new ListRow(line, List.of());
        }
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            Row entry = read(parser, line);
            return parser.nextToken() == null ? entry : broken(line);
        } catch (JacksonException notJson) {
            return broken(line);
        }
    }

    private static Row broken(long line) {
        return new TypedRow(line, List.of(), new BitSet(), BROKEN);
    }

    /** In a list that starts with a list, each is a row of cells by position. */
    private Row readItem(JsonParser parser, long line, boolean isList) {
        // An empty list may be a group without jobs.
        if (isList && parser.hasToken(JsonToken.END_ARRAY)) {
            return broken(line);
        }
        itemsAreLists = requireNonNullElse(itemsAreLists, isList);
        if (!isList) {
            return withId(parser.streamReadContext().getParent(), parser, line);
        }
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        int position = 0;
        for (JsonToken value = parser.currentToken(); value != JsonToken.END_ARRAY; value = parser.nextToken()) {
            put(parser, String.valueOf(++position), false, cells, numbers);
        }
        return itemsAreLists ? new TypedRow(line, cells, numbers, null) : broken(line);
    }

    /** A job that stands under a key has that as its id, unless it brings one. */
    private Row withId(@Nullable TokenStreamContext holder, JsonParser parser, long line) {
        String key = parser.currentToken() == JsonToken.START_OBJECT && holder != null && holder.inObject()
                ? holder.currentName()
                : null;
        Row row = read(parser, line);
        if (key != null && row instanceof TypedRow job && job.flaw() == null) {
            int id = columns.enter(Role.ID.key(), false, job.cells());
            if (id >= 0 && job.cell(id).isEmpty()) {
                job.cells().set(id, key);
            }
        }
        return row;
    }

    /** One that is no object, or has a key twice, is broken. */
    private Row read(JsonParser parser, long line) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return broken(line);
        }
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        return new TypedRow(line, cells, numbers, readFields(parser, "", 0, cells, numbers) ? BROKEN : null);
    }

    /** Returns whether one of the object's own keys repeats. */
    private boolean readFields(JsonParser parser, String prefix, int depth, List<String> cells, BitSet numbers) {
        boolean repeats = false;
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_OBJECT && depth < DEEPEST && key.length() <= LONGEST_PARENT) {
                readFields(parser, prefix + key + ".", depth + 1, cells, numbers);
            } else {
                repeats |= put(parser, depth == 0 ? key : prefix + key, depth > 0, cells, numbers);
            }
        }
        return repeats;
    }

    /** Takes the value at hand, unless it is null or a list, and returns whether its cell was filled already. */
    private boolean put(JsonParser parser, String key, boolean isNested, List<String> cells, BitSet numbers) {
        JsonToken value = parser.currentToken();
        parser.skipChildren();
        int column = value.isScalarValue() && value != JsonToken.VALUE_NULL ? columns.enter(key, isNested, cells) : -1;
        if (column >= 0) {
            numbers.set(column, value.isNumeric());
        }
        return column >= 0 && !cells.set(column, parser.getString()).isEmpty();
    }
}
