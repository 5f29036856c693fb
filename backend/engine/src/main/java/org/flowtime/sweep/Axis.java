package org.flowtime.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.simulation.RunSpec;

/**
 * Something that a {@link Sweep} varies.
 *
 * @param name {@code load}, a numeric option, {@code predictions.sigma} or a parameter
 * @param values of which a repeat counts once
 */
public record Axis(String name, List<Rational> values) {
    /** The load on each machine. */
    public static final String LOAD = "load";

    /** The σ of lognormal predictions. */
    public static final String SIGMA = "predictions.sigma";

    public Axis {
        if (optionNamed(name).isEmpty() && !name.equals(LOAD) && !Parameters.isFreeName(name)) {
            throw new InvalidInputException(
                    "name",
                    InvalidInputException.quote(name)
                            + " cannot be varied. Name load, an option that is a number, predictions.sigma, or a parameter that is not named like a variable.");
        }
        if (values.isEmpty()) {
            throw new InvalidInputException("values", "Give at least one value for " + name + ".");
        }
        for (int index = 0; index < values.size(); index++) {
            String field = "values[" + index + "]";
            Rational value = values.get(index);
            InvalidInputException.at(own -> field, () -> options(name, value));
        }
        values = values.stream().distinct().toList();
    }

    private static Optional<Option<?>> optionNamed(String name) {
        return name.equals(SIGMA)
                ? Optional.of(Options.PREDICTIONS)
                : Options.declared().stream()
                        .filter(option ->
                                option.name().equals(name) && option.range().isPresent())
                        .findAny();
    }

    private static Options options(String name, Rational value) {
        return optionNamed(name).isEmpty()
                ? Options.DEFAULT
                : Options.fromFields(
                        name.equals(SIGMA)
                                ? Map.of("predictions.model", "lognormal", SIGMA, value.toString())
                                : Map.of(name, value.toString()),
                        Limits.FOR_STORED_TEXT);
    }

    /** The fields of {@link RunSpec#toFields() a run's description} that give this name this value. A load has none. */
    public static Map<String, String> fields(String name, Rational value) {
        return Parameters.isFreeName(name)
                ? Parameters.NONE.with(name, value).toFields()
                : options(name, value).toFields();
    }

    /** The option that it sets to this value; none for a load or a parameter. */
    Options options(Rational value) {
        return options(name, value);
    }

    boolean isLoad() {
        return name.equals(LOAD);
    }

    boolean isParameter() {
        return !isLoad() && optionNamed(name).isEmpty();
    }

    boolean isFixedBy(Options options, Parameters parameters) {
        return parameters.values().containsKey(name)
                || optionNamed(name).filter(options.given()::contains).isPresent();
    }

    /** Every run has a load and machines. A seed counts only where something is drawn. */
    boolean bearsOn(RunSpec run) {
        if (name.equals(Options.SEED.name())) {
            return run.dependsOn(Options.SEED);
        }
        return isLoad()
                || name.equals(Options.MACHINES.name())
                || run.parameters().values().containsKey(name)
                || run.policy()
                        .options()
                        .contains(optionNamed(name).map(Option::name).orElse(name));
    }
}
