package org.flowtime.server.policy;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

/** The options of a run other than α and the seed, each null where it was not given. They are stored in this form. */
public record Tuning(
        @Nullable String speedExact,
        @Nullable String quantumExact,
        @Nullable Double signalNoise,
        @Nullable Predictions predictions) {

    /** Checks every option that the request gives, whether or not a policy uses it. */
    public static Tuning of(OptionsRequest request, Inputs inputs) {
        PredictionsRequest predictions = request.predictions();
        Tuning tuning = new Tuning(
                Replies.exact(inputs.optionalNumber("speed", request.speed())),
                Replies.exact(inputs.optionalNumber("quantum", request.quantum())),
                Replies.value(inputs.optionalNumber("signalNoise", request.signalNoise())),
                predictions == null
                        ? null
                        : new Predictions(
                                predictions.model(),
                                Replies.value(inputs.optionalNumber("predictions.sigma", predictions.sigma()))));
        tuning.toOptions(null, 0);
        return tuning;
    }

    public Options toOptions(@Nullable String alphaExact, long seed) {
        Options options = Options.DEFAULT.withSeed(seed).withSignalNoise(requireNonNullElse(signalNoise, 0.0));
        options = alphaExact == null ? options : options.withAlpha(Rational.parse(alphaExact));
        options = speedExact == null ? options : options.withSpeed(Rational.parse(speedExact));
        options = quantumExact == null ? options : options.withQuantum(Rational.parse(quantumExact));
        return predictions == null ? options : options.withPredictions(predictions.toModel());
    }

    /** Without the options that none of these policies uses, each of which gets a note. */
    public Tuning usedBy(List<Policy<?>> policies, List<String> notes) {
        return new Tuning(
                speedExact,
                ifUsed("quantum", quantumExact, policies, notes),
                ifUsed("signalNoise", signalNoise, policies, notes),
                ifUsed("predictions", predictions, policies, notes));
    }

    /** The value if some policy uses this option; else null, and a note if there was a value. */
    public static <T> @Nullable T ifUsed(
            String option, @Nullable T value, List<Policy<?>> policies, List<String> notes) {
        if (value == null
                || policies.stream().anyMatch(policy -> policy.options().contains(option))) {
            return value;
        }
        notes.add((policies.size() == 1 ? policies.get(0).name() + " does not use " : "None of these policies uses ")
                + option + ", so it was ignored.");
        return null;
    }

    /** Whether the seed bears on a run of this policy. */
    public boolean drawsFor(Policy<?> policy) {
        boolean noisyPredictions =
                policy.knowsPredictions() && predictions != null && requireNonNullElse(predictions.sigma(), 0.0) > 0;
        return policy.isRandom()
                || noisyPredictions
                || (policy.knowsSignals() && requireNonNullElse(signalNoise, 0.0) > 0);
    }

    public @Nullable Double speed() {
        return Replies.value(speedExact);
    }

    public @Nullable Double quantum() {
        return Replies.value(quantumExact);
    }
}
