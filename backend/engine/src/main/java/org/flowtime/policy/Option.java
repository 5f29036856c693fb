package org.flowtime.policy;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Range;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A setting that policies read, declared once with its name, range, default and description. Reading it from text, its
 * messages and its stored form follow from that. {@link Options} declares the built-in ones.
 */
public final class Option<T> {
    /** How a field's text is read. */
    public enum Kind {
        /** A number that is kept as a fraction. */
        EXACT,
        /** A number that is kept as a double. */
        REAL,
        WHOLE,
        NAME,
        /** {@code true} or {@code false}. */
        FLAG
    }

    /** One piece of an option's text. An option with several names them {@code option.part}. */
    public record Field(String name, Kind kind, String description) {}

    /** Between a value and the text of its fields. */
    interface Form<T> {
        T read(Map<String, String> texts, Limits limits);

        Map<String, String> write(T value);

        /** Fails if the value is out of range. */
        default void check(T value) {}
    }

    private final String name;
    private final String label;
    private final String description;
    private final @Nullable Range range;
    private final @Nullable T defaultValue;
    private final List<Field> fields;
    final Form<T> form;

    private Option(
            String name,
            String label,
            String description,
            @Nullable Range range,
            @Nullable T defaultValue,
            List<Field> fields,
            Form<T> form) {
        this.name = name;
        this.label = label;
        this.description = description;
        this.range = range;
        this.defaultValue = defaultValue;
        this.fields = fields;
        this.form = form;
    }

    /**
     * A number that is kept exactly.
     *
     * @param defaultValue null for none; see {@link Options#get} and {@link Options#find}
     */
    public static Option<Rational> exact(
            String name, String label, Range range, @Nullable Rational defaultValue, String description) {
        return number(
                new Field(name, Kind.EXACT, description), label, range, defaultValue, value -> value, value -> value);
    }

    /** A number for drawing with, of which the nearest double will do. */
    public static Option<Double> real(String name, String label, Range range, double defaultValue, String description) {
        return number(
                new Field(name, Kind.REAL, description),
                label,
                range,
                defaultValue,
                Rational::doubleValue,
                value -> Double.isFinite(value) ? Rational.parse(NumberText.format(value)) : null);
    }

    /** A whole number, whose range must lie within that of a long. */
    public static Option<Long> whole(String name, String label, Range range, long defaultValue, String description) {
        return number(
                new Field(name, Kind.WHOLE, description),
                label,
                range,
                defaultValue,
                value -> value.numerator().longValueExact(),
                Rational::of);
    }

    /** A switch that is off by default. */
    public static Option<Boolean> flag(String name, String label, String description) {
        Form<Boolean> form = new Form<>() {
            @Override
            public Boolean read(Map<String, String> texts, Limits limits) {
                String text = requireNonNull(texts.get(name));
                if (!text.equals("true") && !text.equals("false")) {
                    throw new InvalidInputException(name, name + " must be true or false.");
                }
                return Boolean.valueOf(text);
            }

            @Override
            public Map<String, String> write(Boolean value) {
                return Map.of(name, value.toString());
            }
        };
        return new Option<>(
                name, label, description, null, false, List.of(new Field(name, Kind.FLAG, description)), form);
    }

    private static <T> Option<T> number(
            Field field,
            String label,
            Range range,
            @Nullable T defaultValue,
            Function<Rational, T> fromExact,
            Function<T, @Nullable Rational> toExact) {
        String name = field.name();
        Form<T> form = new Form<>() {
            @Override
            public T read(Map<String, String> texts, Limits limits) {
                String text = requireNonNull(texts.get(name));
                Rational value = NumberText.parse(name, text, limits);
                if (field.kind() == Kind.WHOLE && !value.denominator().equals(BigInteger.ONE)) {
                    throw new InvalidInputException(
                            name, InvalidInputException.quote(text) + " is not a whole number.");
                }
                return fromExact.apply(range.checked(name, value));
            }

            @Override
            public Map<String, String> write(T value) {
                return Map.of(name, value.toString());
            }

            @Override
            public void check(T value) {
                Rational exact = toExact.apply(value);
                if (exact == null) {
                    throw new InvalidInputException(name, name + " must be " + range + ".");
                }
                range.checked(name, exact);
            }
        };
        return new Option<>(name, label, field.description(), range, defaultValue, List.of(field), form);
    }

    static <T> Option<T> ofParts(String name, String label, String description, List<Field> parts, Form<T> form) {
        return new Option<>(name, label, description, null, null, parts, form);
    }

    /** Its name in requests and storage. */
    public String name() {
        return name;
    }

    /** Its name beside a form's field. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    /** Whether it is an object, whose fields are named {@code option.part}. */
    public boolean hasParts() {
        return !fields.get(0).name().equals(name);
    }

    /** Empty for an option that is not a number. */
    public Optional<Range> range() {
        return Optional.ofNullable(range);
    }

    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    public List<Field> fields() {
        return fields;
    }

    @Override
    public String toString() {
        return name;
    }
}
