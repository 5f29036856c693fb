package org.flowtime.trace.internal.json;

import java.io.Reader;
import java.util.List;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The members of one list or object in a JSON document, each as a row. */
final class JsonItems implements Rows {
    @FunctionalInterface
    interface ItemReader {
        /** Reads the value that the parser is at. */
        Row read(JsonParser parser, long line);
    }

    private final JsonParser parser;
    private final List<String> path;
    private final ItemReader items;
    private boolean started;
    private boolean ended;

    /**
     * Takes over the text.
     *
     * @param path the keys that lead to the list, unless the document is one
     */
    JsonItems(Reader text, List<String> path, ItemReader items) {
        this.parser = JsonObjects.JSON.createParser(text);
        this.path = path;
        this.items = items;
    }

    @Override
    public @Nullable Row next() {
        try {
            if (!started) {
                started = true;
                enterPath();
            }
            if (!ended && !parser.nextValue().isStructEnd()) {
                return items.read(parser, parser.currentTokenLocation().getLineNr());
            }
            ended = true;
            checkNothingFollows();
            return null;
        } catch (JacksonException notJson) {
            throw JsonObjects.malformed(notJson);
        }
    }

    private void enterPath() {
        JsonToken first = parser.nextToken();
        if (first == null || !first.isStructStart()) {
            throw JsonObjects.noJobs();
        }
        if (first == JsonToken.START_OBJECT) {
            path.forEach(this::enter);
        }
    }

    private void enter(String wanted) {
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            if (parser.nextToken().isStructStart() && key.equalsIgnoreCase(wanted)) {
                return;
            }
            parser.skipChildren();
        }
        throw JsonObjects.noJobs();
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
