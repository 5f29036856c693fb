package org.flowtime.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.server.web.Json;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.node.ObjectNode;

/**
 * How one kind of document is stored. The newest version is the JSON of {@code type}, which may gain optional fields. Any
 * other change needs one more upgrade. A row is upgraded each time that it is read, and stays stored in its own version.
 *
 * @param upgrades the first turns a document of version 1 into one of version 2, and so on
 */
public record DocumentFormat<T>(Class<T> type, List<UnaryOperator<JsonNode>> upgrades) {
    public int version() {
        return upgrades.size() + 1;
    }

    public String encode(T document) {
        return Json.PLAIN.writeValueAsString(document);
    }

    /** Reads a row's {@code format_version} and {@code document}. */
    public T decode(ResultSet row) throws SQLException {
        return decode(row.getInt("format_version"), row.getString("document"));
    }

    /** A later version or an unknown field is refused, since reading the rest could give a wrong picture. */
    public T decode(int version, String text) {
        if (version > version()) {
            throw new UnreadableDataException("Its format version " + version + " is not known.");
        }
        ObjectReader reader = Json.PLAIN.readerFor(type).with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        try {
            return version == version() ? reader.readValue(text) : reader.readValue(upgraded(version, text));
        } catch (UnrecognizedPropertyException unknown) {
            throw new UnreadableDataException("Its field " + unknown.getPropertyName() + " is not known.");
        }
    }

    private JsonNode upgraded(int version, String text) {
        JsonNode document = Json.PLAIN.readTree(text);
        for (UnaryOperator<JsonNode> upgrade : upgrades.subList(version - 1, upgrades.size())) {
            document = upgrade.apply(document);
        }
        return document;
    }

    /** The upgrade of a document that had notes, which are warnings without a code. */
    public static ObjectNode notesAsWarnings(JsonNode document) {
        List<Warning> warnings = document.path("notes")
                .valueStream()
                .map(note -> WarningCode.OTHER.of(note.asString()))
                .toList();
        return ((ObjectNode) document).without("notes").set("warnings", Json.PLAIN.valueToTree(warnings));
    }
}
