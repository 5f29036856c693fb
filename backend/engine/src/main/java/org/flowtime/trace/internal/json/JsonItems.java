package org.flowtime.trace.internal.json;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The members of the lists or the object that some keys lead to, each as a row. Lists on the way are all gone through. */
final class JsonItems implements Rows {
    @FunctionalInterface
    interface ItemReader {
        /** Reads the value that the parser is at, or the rest of the list whose first value it is at. */
        Row read(JsonParser parser, long line, boolean isList);
    }

    private final JsonParser parser;
    private final List<String> path;
    private final ItemReader items;
    /** For each list or object that is open, how many keys of the path lead to it. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private boolean found;

    /**
     * Takes over the text.
     *
     * @param path the keys that lead to the members
     */
    JsonItems(Reader text, List<String> path, ItemReader items) {
        this.parser = JsonObjects.JSON.createParser(text);
        this.path = path;
        this.items = items;
    }

    @Override
    public @Nullable Row next() {
        try {
            for (JsonToken token = parser.nextValue(); token != null; token = parser.nextValue()) {
                if (token.isStructEnd()) {
                    open.pop();
                } else if (found && open.isEmpty()) {
                    throw new Refusal("A second JSON document starts at line "
                            + parser.currentTokenLocation().getLineNr() + ". Put all jobs in one list.");
                } else if (!open.isEmpty() && open.peek() == path.size()) {
                    return member(token);
                } else if (token.isStructStart()) {
                    enter();
                }
            }
            if (!found) {
                throw JsonObjects.noJobs();
            }
            return null;
        } catch (JacksonException notJson) {
            throw JsonObjects.malformed(notJson);
        }
    }

    private void enter() {
        int matched = open.isEmpty() ? 0 : open.peek();
        String key = parser.currentName();
        if (key == null || key.equalsIgnoreCase(path.get(matched))) {
            open.push(key == null ? matched : matched + 1);
            found |= open.peek() == path.size();
        } else {
            parser.skipChildren();
        }
    }

    /** A list of values is a row, and a list of anything else holds further members. */
    private Row member(JsonToken token) {
        long line = parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_ARRAY && parser.nextToken().isStructStart()) {
            open.push(path.size());
            return member(parser.currentToken());
        }
        return items.read(parser, line, token == JsonToken.START_ARRAY);
    }

    @Override
    public void close() {
        parser.close();
    }
}
