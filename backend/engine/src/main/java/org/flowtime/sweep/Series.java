package org.flowtime.sweep;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@link Sweep}: a policy, with any options and parameters of its own. These override the sweep's, and are not
 * varied. Each {@code with} method returns a copy.
 */
public final class Series {
    private static final int LONGEST_LABEL = 2000;

    private final String policyName;
    private final Function<Parameters, Policy<?>> policy;
    private final @Nullable String label;
    private final Options options;
    private final Parameters parameters;

    private Series(
            String policyName,
            Function<Parameters, Policy<?>> policy,
            @Nullable String label,
            Options options,
            Parameters parameters) {
        this.policyName = policyName;
        this.policy = policy;
        this.label = label;
        this.options = options;
        this.parameters = parameters;
    }

    /** By a policy's name, or by a formula, which may read the sweep's parameters. */
    public static Series of(String policy) {
        return Formula.isMeant(policy)
                ? new Series(
                        policy.strip(),
                        values -> Policies.named(policy, values),
                        null,
                        Options.DEFAULT,
                        Parameters.NONE)
                : of(Policies.named(policy));
    }

    public static Series of(Policy<?> policy) {
        return new Series(policy.name(), values -> policy, null, Options.DEFAULT, Parameters.NONE);
    }

    /** Reads what {@link #toFields} wrote. Only the policy is needed. */
    public static Series fromFields(Map<String, String> fields, Limits limits) {
        Map<String, String> rest = new HashMap<>(fields);
        Series series = of(requireNonNullElse(rest.remove("policy"), ""));
        String label = rest.remove("label");
        return (label == null ? series : series.withLabel(label))
                .withParameters(Parameters.fromFields(rest, limits))
                .withOptions(Options.fromFields(Parameters.without(rest), limits));
    }

    /** The series as text, to be stored or hashed. */
    public SortedMap<String, String> toFields() {
        SortedMap<String, String> fields = options.toFields();
        fields.putAll(parameters.toFields());
        fields.put("policy", policyName);
        fields.put("label", label());
        return fields;
    }

    /** Unless one was given, it is the policy and its own values, such as {@code rr quantum=0.5}. */
    public String label() {
        if (label != null) {
            return label;
        }
        SortedMap<String, String> own = options.toFields();
        parameters.values().forEach((name, value) -> own.put(name, value.toString()));
        return own.entrySet().stream()
                .map(field -> " " + field.getKey() + "=" + asDecimal(field.getValue()))
                .collect(Collectors.joining("", policyName, ""));
    }

    private static String asDecimal(String text) {
        Rational number = NumberText.parseOrNull("label", text, Limits.FOR_STORED_TEXT);
        return number == null ? text : NumberText.format(number);
    }

    public Options options() {
        return options;
    }

    public Parameters parameters() {
        return parameters;
    }

    public Series withLabel(String value) {
        if (value.isBlank() || value.length() > LONGEST_LABEL) {
            throw new InvalidInputException("label", "A label has from 1 to 2,000 characters, and is not blank.");
        }
        return new Series(policyName, policy, value, options, parameters);
    }

    public Series withOptions(Options value) {
        return new Series(policyName, policy, label, value, parameters);
    }

    public Series withParameters(Parameters value) {
        return new Series(policyName, policy, label, options, value);
    }

    Policy<?> policy(Parameters ofSweep) {
        return policy.apply(ofSweep.overriddenBy(parameters));
    }

    @Override
    public String toString() {
        return label();
    }
}
