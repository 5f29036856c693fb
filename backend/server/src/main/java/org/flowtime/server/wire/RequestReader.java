package org.flowtime.server.wire;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.web.JsonProblems;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/**
 * Reads a record that has a {@link Declared} map, which gets the text of each declared field under its path. Jackson's
 * own catch-all would buffer a misspelt list of a million jobs before anything could refuse it.
 */
public final class RequestReader extends ValueDeserializer<Object> {
    private final Map<String, Integer> places = new HashMap<>();
    private final Class<?>[] types;
    private final Map<String, WireField> declared;
    private final @Nullable Constructor<?> constructor;
    private int placeOfMap;

    /** For Jackson, which goes on to {@link #createContextual}. */
    public RequestReader() {
        types = new Class<?>[0];
        declared = Map.of();
        constructor = null;
    }

    private RequestReader(Class<?> record) {
        RecordComponent[] components = record.getRecordComponents();
        types = Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        declared = DeclaredFields.of(record);
        constructor = BeanUtils.getResolvableConstructor(record);
        for (int place = 0; place < components.length; place++) {
            if (components[place].isAnnotationPresent(Declared.class)) {
                placeOfMap = place;
            } else {
                places.put(components[place].getName(), place);
            }
        }
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        return new RequestReader(context.getContextualType().getRawClass());
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.isExpectedStartObjectToken()) {
            throw new InvalidInputException("body", "Give a JSON object.");
        }
        @Nullable Object[] values = new Object[types.length];
        Map<String, String> texts = new HashMap<>();
        values[placeOfMap] = texts;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Integer place = places.get(name);
            try {
                parser.nextToken();
                if (place != null) {
                    values[place] = readComponent(name, types[place], parser, context);
                } else {
                    readDeclared(name, known(name, name, declared, places.keySet()), parser, texts);
                }
            } catch (JacksonException failure) {
                throw failure.prependPath(requireNonNull(constructor).getDeclaringClass(), name);
            }
        }
        return BeanUtils.instantiateClass(requireNonNull(constructor), values);
    }

    private static @Nullable Object readComponent(
            String name, Class<?> type, JsonParser parser, DeserializationContext context) {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        if (type == String.class) {
            return text(name, parser);
        }
        return type == List.class ? ShortList.read(name, parser) : context.readValue(parser, type);
    }

    /** An object leaves its own path too, so that an empty one is not taken for none. */
    private static void readDeclared(String path, WireField field, JsonParser parser, Map<String, String> texts) {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        if (field.type() != WireField.Type.OBJECT) {
            texts.put(path, text(path, parser));
            return;
        }
        if (!parser.isExpectedStartObjectToken()) {
            throw new InvalidInputException(path, "Give a JSON object.");
        }
        texts.put(path, "");
        Map<String, WireField> parts = field.parts().stream().collect(Collectors.toMap(WireField::name, part -> part));
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            readDeclared(path + "." + name, known(path + "." + name, name, parts, Set.of()), parser, texts);
        }
    }

    private static WireField known(String path, String name, Map<String, WireField> fields, Set<String> others) {
        WireField field = fields.get(name);
        if (field == null) {
            throw new InvalidInputException(
                    path.substring(0, Math.min(path.length(), 200)),
                    JsonProblems.unknownField(Stream.concat(fields.keySet().stream(), others.stream())));
        }
        return field;
    }

    private static String text(String path, JsonParser parser) {
        if (!parser.currentToken().isScalarValue()) {
            throw new InvalidInputException(path, JsonProblems.expected(String.class));
        }
        return parser.getString();
    }
}
