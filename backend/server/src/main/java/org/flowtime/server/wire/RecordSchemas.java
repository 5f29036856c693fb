package org.flowtime.server.wire;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Page;
import org.jspecify.annotations.Nullable;

/** Makes a record's schema say what its Java does: what cannot be null is required, and numbers read as text are numbers. */
final class RecordSchemas implements ModelConverter {
    static final String EXACT_NUMBER = "ExactNumber";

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
                DeclaredSchemas.add(DeclaredFields.of(record).values(), model, context);
            }
        }
        return resolved;
    }

    private static void describe(Class<?> record, Schema<?> model) {
        for (RecordComponent component : record.getRecordComponents()) {
            if (component.isAnnotationPresent(Declared.class)) {
                model.getProperties().remove(component.getName());
            }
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
        if (Inputs.EXACT.equals(value.getFormat())) {
            // With one named schema, a generated client has one class for all such fields.
            value.setType(null);
            value.setTypes(null);
            value.setFormat(null);
            value.set$ref(EXACT_NUMBER);
        } else if (Inputs.WHOLE.equals(value.getFormat())) {
            value.setType(null);
            value.setTypes(new LinkedHashSet<>(List.of("integer")));
            value.setFormat("int64");
        }
    }

    /** Generated clients handle a list of types, and not oneOf. */
    static Schema<?> exactNumber() {
        Schema<?> schema = new JsonSchema();
        schema.setTypes(new LinkedHashSet<>(List.of("number", "string")));
        schema.setDescription("A number, or a string such as \"1/3\". Both are read exactly.");
        return schema;
    }
}
