package org.flowtime.server.wire;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.BeanUtils;

/** Finds what a record's {@link Declared} map holds. A field that the record spells out itself is not among those. */
public final class DeclaredFields {
    private static final ClassValue<Map<String, WireField>> OF_RECORD = new ClassValue<>() {
        @Override
        protected Map<String, WireField> computeValue(Class<?> record) {
            return find(record);
        }
    };

    private DeclaredFields() {}

    public static Map<String, WireField> of(Class<?> record) {
        return OF_RECORD.get(record);
    }

    /** The entries that a reply of this type has room for. */
    public static Map<String, Object> within(Class<?> reply, Map<String, Object> values) {
        Map<String, Object> kept = new LinkedHashMap<>(values);
        kept.keySet().retainAll(of(reply).keySet());
        return kept;
    }

    private static Map<String, WireField> find(Class<?> record) {
        Map<String, WireField> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getRecordComponents()) {
            Declared declared = component.getAnnotation(Declared.class);
            if (declared != null) {
                Arrays.stream(declared.value())
                        .flatMap(source -> BeanUtils.instantiateClass(source).fields().stream())
                        .forEach(field -> fields.put(field.name(), field));
                for (String name : declared.except()) {
                    fields.keySet().removeAll(List.of(name, name + "Exact"));
                }
            }
        }
        Arrays.stream(record.getRecordComponents()).forEach(component -> fields.remove(component.getName()));
        return Collections.unmodifiableMap(fields);
    }
}
