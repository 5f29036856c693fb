package org.flowtime.trace.internal.json;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.flowtime.trace.internal.file.GuardedReader;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON objects as rows, with a column for each key that the first of them use. */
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

    private static final int MOST_KEYS = 500;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Rows source;

    /** A row; one that is no object, or has a key twice, is broken. */
    record Entry(long line, List<String> cells, BitSet numbers, boolean broken) implements Row {
        @Override
        public int width() {
            return cells.size();
        }

        @Override
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        @Override
        public boolean isNumber(int column) {
            return numbers.get(column);
        }

        /** An empty object is a row without a job, not a blank line. */
        @Override
        public int usedWidth() {
            return Math.max(1, width());
        }
    }

    /** The objects of the array that the file is, or that it holds under one of these keys. */
    JsonObjects(TraceFile file, Set<String> arrayKeys) throws IOException {
        source = new ArrayItems(file.text(false), arrayKeys);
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

    /** The column of a key, which is added if it is new. */
    int column(String key) {
        return columns.computeIfAbsent(key, unused -> columns.size());
    }

    List<String> keys() {
        return List.copyOf(columns.keySet());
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
            Entry entry = read(parser, line);
            return parser.nextToken() == null ? entry : broken(line);
        } catch (JacksonException notJson) {
            return broken(line);
        }
    }

    private static Entry broken(long line) {
        return new Entry(line, List.of(), new BitSet(), true);
    }

    private Entry read(JsonParser parser, long line) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return broken(line);
        }
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        boolean repeats = false;
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            JsonToken value = parser.nextToken();
            parser.skipChildren();
            if (value != JsonToken.VALUE_NULL
                    && value.isScalarValue()
                    && (columns.size() < MOST_KEYS || columns.containsKey(key))) {
                int column = column(key);
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                repeats |= !cells.set(column, parser.getString()).isEmpty();
                numbers.set(column, value.isNumeric());
            }
        }
        return new Entry(line, cells, numbers, repeats);
    }

    private final class ArrayItems implements Rows {
        private final JsonParser parser;
        private final Set<String> arrayKeys;
        private boolean started;
        private boolean ended;

        ArrayItems(Reader text, Set<String> arrayKeys) {
            this.parser = JSON.createParser(text);
            this.arrayKeys = arrayKeys;
        }

        @Override
        public @Nullable Row next() {
            try {
                if (!started) {
                    started = true;
                    enterArray();
                }
                if (!ended && parser.nextToken() != JsonToken.END_ARRAY) {
                    return read(parser, parser.currentTokenLocation().getLineNr());
                }
                ended = true;
                checkNothingFollows();
                return null;
            } catch (JacksonException notJson) {
                throw malformed(notJson);
            }
        }

        private void enterArray() {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                return;
            }
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && arrayKeys.contains(key.toLowerCase(Locale.ROOT))) {
                    return;
                }
                parser.skipChildren();
            }
            throw new Refusal(
                    "The JSON holds no jobs. Give a list of jobs, an object with such a list under \"jobs\", or one job on each line.");
        }

        /** Reads to the end, so that a cut-off file or a second document is noticed. */
        private void checkNothingFollows() {
            while (!parser.streamReadContext().inRoot()) {
                parser.nextToken();
            }
            if (parser.nextToken() != null) {
                throw new Refusal("A second JSON document starts at line "
                        + parser.currentTokenLocation().getLineNr() + ". Put all jobs in one list.");
            }
        }

        @Override
        public void close() {
            parser.close();
        }
    }
}
