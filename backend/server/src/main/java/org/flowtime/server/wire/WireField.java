package org.flowtime.server.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of a request or a reply that no record spells out.
 *
 * @param schema for an object, the name of its schema
 * @param parts an object's own fields; none where its schema is a record's
 */
public record WireField(
        String name,
        Type type,
        @Nullable String description,
        boolean required,
        @Nullable String schema,
        List<WireField> parts) {
    public enum Type {
        /** In a request: a number or a string, read exactly. */
        EXACT_NUMBER,
        NUMBER,
        NUMBERS,
        WHOLE,
        TEXT,
        BOOLEAN,
        OBJECT,
        /** Objects whose names the user chooses. */
        EXACT_NUMBER_MAP,
        NUMBER_MAP,
        TEXT_MAP
    }

    public static WireField of(String name, Type type, @Nullable String description) {
        return new WireField(name, type, description, false, null, List.of());
    }

    /** The sibling that holds a reply's number as a fraction. */
    public static WireField exactSibling(String name) {
        return of(name + "Exact", Type.TEXT, null);
    }

    public static WireField object(String name, String schema, String description, List<WireField> parts) {
        return new WireField(name, Type.OBJECT, description, false, schema, parts);
    }

    public WireField requiredIf(boolean value) {
        return new WireField(name, type, description, value, schema, parts);
    }
}
