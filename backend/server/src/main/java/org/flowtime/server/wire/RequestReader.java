package org.flowtime.server.wire;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.server.web.JsonProblems;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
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
    private static final int MOST_OBJECTS = 1000;
    private static final int MOST_NAMES = 100;

    private static final ClassValue<RequestReader> OF_RECORD = new ClassValue<>() {
        @Override
        protected RequestReader computeValue(Class<?> record) {
            return new RequestReader(record);
        }
    };

    private final Map<String, Integer> places = new HashMap<>();
    private final ResolvableType[] types;
    private final Map<String, WireField> declared;
    private final @Nullable Constructor<?> constructor;
    private int placeOfMap = -1;

    /** For Jackson, which goes on to {@link #createContextual}. */
    public RequestReader() {
        types = new ResolvableType[0];
        declared = Map.of();
        constructor = null;
    }

    private RequestReader(Class<?> record) {
        RecordComponent[] components = record.getRecordComponents();
        types = Arrays.stream(components)
                .map(component -> ResolvableType.forType(component.getGenericType()))
                .toArray(ResolvableType[]::new);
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
        return OF_RECORD.get(context.getContextualType().getRawClass());
    }

    /** Otherwise Jackson has Spring create a new bean for each job in a list. */
    @Override
    public boolean isCachable() {
        return true;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.isExpectedStartObjectToken()) {
            throw new InvalidInputException("body", "Give a JSON object.");
        }
        @Nullable Object[] values = new Object[types.length];
        Map<String, String> texts = new HashMap<>();
        if (placeOfMap >= 0) {
            values[placeOfMap] = texts;
        }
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
            String name, ResolvableType type, JsonParser parser, DeserializationContext context) {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        if (type.toClass() == String.class) {
            return text(name, parser);
        }
        if (type.toClass() != List.class) {
            return context.readValue(parser, type.toClass());
        }
        Class<?> element = type.getGeneric().toClass();
        return element == String.class ? ShortList.read(name, parser) : readObjects(name, element, parser, context);
    }

    private static List<Object> readObjects(
            String name, Class<?> record, JsonParser parser, DeserializationContext context) {
        if (!parser.isExpectedStartArrayToken()) {
            throw new InvalidInputException(name, "Give a list.");
        }
        RequestReader reader = OF_RECORD.get(record);
        List<Object> objects = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (objects.size() == MOST_OBJECTS) {
                throw new LimitExceededException(name, "The list has at most 1,000 entries.");
            }
            String place = name + "[" + objects.size() + "]";
            objects.add(InvalidInputException.at(
                    field -> field.equals("body") ? place : place + "." + field,
                    () -> reader.deserialize(parser, context)));
        }
        return objects;
    }

    /** An object leaves its own path too, so that an empty one is not taken for none. */
    private static void readDeclared(String path, WireField field, JsonParser parser, Map<String, String> texts) {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        boolean isMap = field.type() == WireField.Type.EXACT_NUMBER_MAP;
        if (field.type() != WireField.Type.OBJECT && !isMap) {
            texts.put(path, text(path, parser));
            return;
        }
        if (!parser.isExpectedStartObjectToken()) {
            throw new InvalidInputException(path, "Give a JSON object.");
        }
        if (isMap) {
            for (int count = 1; parser.nextName() != null; count++) {
                if (count > MOST_NAMES) {
                    throw new LimitExceededException(path, "Give at most " + MOST_NAMES + ".");
                }
                String entry = shortened(path + "." + parser.currentName());
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    texts.put(entry, text(entry, parser));
                }
            }
            return;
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
                    shortened(path),
                    JsonProblems.unknownField(Stream.concat(fields.keySet().stream(), others.stream())));
        }
        return field;
    }

    private static String shortened(String path) {
        return path.substring(0, Math.min(path.length(), 200));
    }

    private static String text(String path, JsonParser parser) {
        if (!parser.currentToken().isScalarValue()) {
            throw new InvalidInputException(path, JsonProblems.expected(String.class));
        }
        return parser.getString();
    }
}
