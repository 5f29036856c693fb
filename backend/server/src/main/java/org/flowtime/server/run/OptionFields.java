package org.flowtime.server.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.server.wire.FieldSource;
import org.flowtime.server.wire.WireField;
import org.springframework.util.StringUtils;

/** The {@link Options#declared() declared options} and the parameters of formulas on the wire. */
public final class OptionFields {
    private static final String PARAMETERS =
            "Named numbers that a formula reads, such as k in rank(size + k * release).";

    private OptionFields() {}

    public static final class ParametersInRequest implements FieldSource {
        @Override
        public List<WireField> fields() {
            return List.of(WireField.of("parameters", WireField.Type.EXACT_NUMBER_MAP, PARAMETERS));
        }
    }

    public static final class InRequest implements FieldSource {
        @Override
        public List<WireField> fields() {
            return wireFields(true);
        }
    }

    public static final class InReply implements FieldSource {
        @Override
        public List<WireField> fields() {
            return wireFields(false);
        }
    }

    private static List<WireField> wireFields(boolean request) {
        List<WireField> fields = new ArrayList<>();
        for (Option<?> option : Options.declared()) {
            if (!option.hasParts()) {
                fields.addAll(wireFields(option.name(), option.fields().get(0).kind(), describe(option), request));
            } else {
                List<WireField> parts = option.fields().stream()
                        .flatMap(part -> wireFields(partName(part), part.kind(), part.description(), request).stream())
                        .toList();
                String schema = StringUtils.capitalize(option.name()) + (request ? "Request" : "");
                fields.add(WireField.object(option.name(), schema, option.description(), parts));
            }
        }
        fields.addAll(
                request
                        ? new ParametersInRequest().fields()
                        : List.of(
                                WireField.of("parameters", WireField.Type.NUMBER_MAP, PARAMETERS),
                                WireField.of("parametersExact", WireField.Type.TEXT_MAP, null)));
        return fields;
    }

    private static List<WireField> wireFields(String name, Option.Kind kind, String description, boolean request) {
        WireField number =
                WireField.of(name, request ? WireField.Type.EXACT_NUMBER : WireField.Type.NUMBER, description);
        return switch (kind) {
            case EXACT -> request ? List.of(number) : List.of(number, WireField.exactSibling(name));
            case REAL -> List.of(number);
            case WHOLE -> List.of(WireField.of(name, WireField.Type.WHOLE, description));
            case FLAG -> List.of(WireField.of(name, WireField.Type.BOOLEAN, description));
            case NAME ->
                List.of(WireField.of(name, WireField.Type.TEXT, description).requiredIf(true));
        };
    }

    /** The default is given in words, as a generated client would send a schema's default as if it were chosen. */
    private static String describe(Option<?> option) {
        return option.description()
                + option.range().map(range -> " It must be " + range + ".").orElse("")
                + defaultText(option).map(text -> " Default " + text + ".").orElse("");
    }

    public static Optional<String> defaultText(Option<?> option) {
        return option.defaultValue()
                .map(value -> option.range().isEmpty()
                        ? value.toString()
                        : NumberText.format(Rational.parse(value.toString())));
    }

    private static String partName(Option.Field part) {
        return part.name().substring(part.name().indexOf('.') + 1);
    }

    /** The options of a stored {@link RunSpec#toFields() description}, as a reply shows them. */
    public static Map<String, Object> of(Map<String, String> run) {
        Map<String, Object> reply = new LinkedHashMap<>();
        for (Option<?> option : Options.declared()) {
            Map<String, Object> values = new LinkedHashMap<>();
            option.fields().stream()
                    .filter(field -> run.containsKey(field.name()))
                    .forEach(
                            field -> put(partName(field), field.kind(), requireNonNull(run.get(field.name())), values));
            reply.putAll(!option.hasParts() || values.isEmpty() ? values : Map.of(option.name(), values));
        }
        Map<String, Double> rounded = new TreeMap<>();
        Map<String, String> exact = new TreeMap<>();
        Parameters.fromFields(run, Limits.FOR_STORED_TEXT).values().forEach((name, value) -> {
            rounded.put(name, value.doubleValue());
            exact.put(name, value.toString());
        });
        reply.putAll(
                exact.isEmpty() ? Map.of() : new TreeMap<>(Map.of("parameters", rounded, "parametersExact", exact)));
        return reply;
    }

    private static void put(String name, Option.Kind kind, String text, Map<String, Object> reply) {
        reply.put(
                name,
                switch (kind) {
                    case EXACT, REAL -> Double.valueOf(Rational.parse(text).doubleValue());
                    case WHOLE -> Long.valueOf(text);
                    case NAME -> text;
                    case FLAG -> Boolean.valueOf(text);
                });
        if (kind == Option.Kind.EXACT) {
            reply.put(name + "Exact", text);
        }
    }
}
