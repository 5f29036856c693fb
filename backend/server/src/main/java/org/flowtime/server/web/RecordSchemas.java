package org.flowtime.server.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a record's schema say what its Java does: what cannot be null is required, and numbers read as text are numbers. */
final class RecordSchemas implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        var javaType = io.swagger.v3.core.util.Json.mapper().constructType(type.getType());
        Class<?> record = javaType.getRawClass();
        if (record == Page.class) {
            // SweepList reads better in generated code than PageSweep.
            type.setName(javaType.containedType(0).getRawClass().getSimpleName().replace("Reply", "") + "List");
        }
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (resolved != null && record.isRecord()) {
            String reference = resolved.get$ref();
            Schema<?> model = reference == null
                    ? resolved
                    : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
            if (model != null && model.getProperties() != null) {
                describe(record, model);
            }
        }
        return resolved;
    }

    private static void describe(Class<?> record, Schema<?> model) {
        for (RecordComponent component : record.getRecordComponents()) {
            Schema<?> property = model.getProperties().get(component.getName());
            if (property == null) {
                continue;
            }
            boolean required = !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (required && (model.getRequired() == null || !model.getRequired().contains(component.getName()))) {
                model.addRequiredItem(component.getName());
            }
            retype(property);
        }
    }

    private static void retype(Schema<?> property) {
        Schema<?> value = requireNonNullElse(property.getItems(), property);
        boolean exact = Inputs.EXACT.equals(value.getFormat());
        if (exact || Inputs.WHOLE.equals(value.getFormat())) {
            // Generated clients handle a list of types, and not oneOf.
            value.setType(null);
            value.setTypes(new LinkedHashSet<>(exact ? List.of("number", "string") : List.of("integer")));
            value.setFormat(exact ? null : "int64");
        }
    }
}
