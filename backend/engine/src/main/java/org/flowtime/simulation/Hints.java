package org.flowtime.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;

/** Gives jobs the predictions and signals that one run asks for, and takes away those that its policy does not use. */
final class Hints {
    private Hints() {}

    static Instance apply(Instance instance, RunSpec spec) {
        Policy<?> policy = spec.policy();
        Options options = spec.options();
        return instance.withPredictions(policy.knowsPredictions() ? predictions(instance, policy, options) : null)
                .withSignalFractions(policy.knowsSignals() ? signalFractions(instance, options) : null);
    }

    /** Whether this option takes the place of what the jobs bring. */
    private static boolean overrides(Options options, Option<?> option) {
        return options.get(Options.OVERRIDE) && options.given().contains(option);
    }

    private static Column predictions(Instance instance, Policy<?> policy, Options options) {
        Column own = overrides(options, Options.PREDICTIONS) ? null : instance.predictions();
        PredictionModel model = options.predictions();
        if (model != null) {
            Column made = model.predict(instance.sizes(), options.seed());
            return own == null ? made : own.orElse(made);
        }
        int missing = own == null ? 0 : own.indexOfMin();
        if (own == null || own.doubleAt(missing) == 0) {
            throw new InvalidInputException(
                    "jobs[" + missing + "].prediction",
                    policy.name() + " needs a prediction for every job, and job number " + (missing + 1)
                            + " has none. Give it one, or add a model for such jobs, like \"predictions\": {\"model\": \"lognormal\", \"sigma\": 1}.");
        }
        return own;
    }

    /** Null where every job signals at α. */
    private static @Nullable Column signalFractions(Instance instance, Options options) {
        Rational alpha = options.alpha();
        Column own = overrides(options, Options.SIGNAL_NOISE) ? null : instance.signalFractions();
        if (own == null && options.signalNoise() == 0) {
            return null;
        }
        if (alpha.signum() == 0 || alpha.equals(Rational.ONE)) {
            throw new InvalidInputException(
                    "alpha",
                    (own == null ? "signalNoise" : "signalAt on a job") + " needs an alpha strictly between 0 and 1.");
        }
        if (own != null && options.signalNoise() == 0) {
            boolean allTrue = IntStream.range(0, own.length())
                    .allMatch(job -> own.doubleAt(job) == 0 || own.get(job).equals(alpha));
            return allTrue ? null : own;
        }
        Draws draws = new Draws(options.seed(), "signals");
        double roughAlpha = alpha.doubleValue();
        double[] noisy = new double[instance.jobCount()];
        Arrays.setAll(noisy, job -> Math.min(1, roughAlpha * StrictMath.exp(options.signalNoise() * draws.normal())));
        return own == null ? DoubleColumn.drawn(noisy) : own.orElse(Column.wrapping(noisy));
    }
}
