package org.flowtime.server.wire;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a list of plain values, and gives up on one that is far too long before it fills the memory. */
public final class ShortList {
    private static final int MOST_CHARACTERS = 2_000_000;

    private ShortList() {}

    public static List<String> read(String field, JsonParser parser) {
        if (!parser.isExpectedStartArrayToken()) {
            throw new InvalidInputException(field, "Give a list.");
        }
        List<String> values = new ArrayList<>();
        long characters = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (!token.isScalarValue() || token == JsonToken.VALUE_NULL) {
                throw new InvalidInputException(field + "[" + values.size() + "]", "Give a single number or string.");
            }
            values.add(parser.getString());
            characters += parser.getStringLength() + 20;
            if (characters > MOST_CHARACTERS) {
                throw new LimitExceededException(field, "The list is far too long.");
            }
        }
        return values;
    }
}
