package org.flowtime.policy;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.jspecify.annotations.Nullable;

/** Named numbers that formulas read, such as k in {@code rank(size + k * release)}. Each {@code with} method returns a copy. */
public final class Parameters {
    public static final Parameters NONE = new Parameters(new TreeMap<>());

    private static final String PREFIX = "parameters.";
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,39}");

    private final SortedMap<String, Rational> values;

    private Parameters(SortedMap<String, Rational> values) {
        this.values = Collections.unmodifiableSortedMap(values);
    }

    /** Reads the fields that are named {@code parameters.k} and so on, and skips the others. */
    public static Parameters fromFields(Map<String, String> fields, Limits limits) {
        Parameters read = NONE;
        for (Map.Entry<String, String> field : new TreeMap<>(fields).entrySet()) {
            if (field.getKey().startsWith(PREFIX)) {
                read = read.with(
                        field.getKey().substring(PREFIX.length()),
                        NumberText.parse(field.getKey(), field.getValue(), limits));
            }
        }
        return read;
    }

    /** The fields that {@link #fromFields} skips. */
    public static Map<String, String> without(Map<String, String> fields) {
        Map<String, String> rest = new HashMap<>(fields);
        rest.keySet().removeIf(name -> name.startsWith(PREFIX));
        return rest;
    }

    /** Whether a parameter may have this name: formulas, options and sweeps must have no other use for it. */
    public static boolean isFreeName(String name) {
        return NAME.matcher(name).matches()
                && !Formula.isReserved(name)
                && !name.equals("load")
                && Options.declared().stream().noneMatch(option -> option.name().equals(name));
    }

    public SortedMap<String, String> toFields() {
        SortedMap<String, String> fields = new TreeMap<>();
        values.forEach((name, value) -> fields.put(PREFIX + name, value.toString()));
        return fields;
    }

    public SortedMap<String, Rational> values() {
        return values;
    }

    public Parameters with(String name, Rational value) {
        if (!isFreeName(name)) {
            throw new InvalidInputException(
                    PREFIX + name,
                    InvalidInputException.quote(name)
                            + " cannot name a parameter. Use up to 40 letters, digits and underscores, such as k, that do not start with a digit or name a variable, a function, an option or the load.");
        }
        return overriddenBy(new Parameters(new TreeMap<>(Map.of(name, value))));
    }

    /** These and the others, whose values win. */
    public Parameters overriddenBy(Parameters others) {
        SortedMap<String, Rational> both = new TreeMap<>(values);
        both.putAll(others.values);
        return new Parameters(both);
    }

    /** Only those whose name passes the test. */
    public Parameters keeping(Predicate<String> test) {
        SortedMap<String, Rational> kept = new TreeMap<>(values);
        kept.keySet().removeIf(test.negate());
        return new Parameters(kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
