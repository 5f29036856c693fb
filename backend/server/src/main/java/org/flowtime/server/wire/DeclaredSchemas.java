package org.flowtime.server.wire;

import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Collection;

/** Gives {@link WireField}s their place and their type in the OpenAPI document. */
final class DeclaredSchemas {
    private DeclaredSchemas() {}

    static void add(Collection<WireField> fields, Schema<?> model, ModelConverterContext context) {
        for (WireField field : fields) {
            model.addProperty(field.name(), schemaOf(field, context));
            if (field.required()
                    && (model.getRequired() == null || !model.getRequired().contains(field.name()))) {
                model.addRequiredItem(field.name());
            }
        }
    }

    private static Schema<?> schemaOf(WireField field, ModelConverterContext context) {
        Schema<?> schema = switch (field.type()) {
            case EXACT_NUMBER -> new JsonSchema().$ref(RecordSchemas.EXACT_NUMBER);
            case NUMBER -> typed("number").format("double");
            case NUMBERS -> typed("array").items(typed("number").format("double"));
            case WHOLE -> typed("integer").format("int64");
            case TEXT -> typed("string");
            case BOOLEAN -> typed("boolean");
            case EXACT_NUMBER_MAP ->
                typed("object").additionalProperties(new JsonSchema().$ref(RecordSchemas.EXACT_NUMBER));
            case NUMBER_MAP ->
                typed("object").additionalProperties(typed("number").format("double"));
            case TEXT_MAP -> typed("object").additionalProperties(typed("string"));
            case OBJECT -> object(field, context);
        };
        return schema.description(field.description());
    }

    private static Schema<?> object(WireField field, ModelConverterContext context) {
        if (!field.parts().isEmpty()) {
            Schema<?> model = typed("object").description(field.description());
            add(field.parts(), model, context);
            context.defineModel(field.schema(), model);
        }
        return new JsonSchema().$ref(field.schema());
    }

    private static Schema<?> typed(String type) {
        Schema<?> schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }
}
