package org.flowtime.policy;

import java.util.function.Consumer;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;

/** The settings of one run. A policy ignores those that it does not use. Each {@code with} method returns a copy. */
public final class Options {
    public static final Options DEFAULT = new Options();

    private static final Rational LARGEST_SPEED = Rational.of(10).pow(9);

    private @Nullable Rational alpha;
    private Rational speed = Rational.ONE;
    private Rational quantum = Rational.ONE;
    private long seed = 1;
    private @Nullable PredictionModel predictions;
    private double signalNoise;

    private Options() {}

    /** The fraction of its size at which a job signals. It has no default. */
    public Rational alpha() {
        if (alpha == null) {
            throw new InvalidInputException("alpha", "This policy needs alpha: a number from 0 to 1, such as 0.5.");
        }
        return alpha;
    }

    /** The speed of the policy's machine; the optimum's is 1. */
    public Rational speed() {
        return speed;
    }

    /** The service that ends the lowest level of a multi-level policy. */
    public Rational quantum() {
        return quantum;
    }

    public long seed() {
        return seed;
    }

    /** Where the predictions come from for jobs that bring none. */
    public @Nullable PredictionModel predictions() {
        return predictions;
    }

    /** With noise s, a job without its own {@code signalAt} signals at min(1, α·exp(sZ)). */
    public double signalNoise() {
        return signalNoise;
    }

    public Options withAlpha(Rational value) {
        check(value.signum() >= 0 && value.isAtMost(Rational.ONE), "alpha", "alpha must be from 0 to 1.");
        return copy(options -> options.alpha = value);
    }

    public Options withSpeed(Rational value) {
        check(
                Rational.ONE.isAtMost(value) && value.isAtMost(LARGEST_SPEED),
                "speed",
                "speed must be at least 1, and at most 1e9.");
        return copy(options -> options.speed = value);
    }

    public Options withQuantum(Rational value) {
        check(value.signum() > 0, "quantum", "quantum must be above 0.");
        return copy(options -> options.quantum = value);
    }

    public Options withSeed(long value) {
        return copy(options -> options.seed = Draws.checkedSeed("seed", value));
    }

    public Options withPredictions(PredictionModel value) {
        return copy(options -> options.predictions = value);
    }

    public Options withSignalNoise(double value) {
        check(value >= 0 && value <= 10, "signalNoise", "signalNoise must be from 0 to 10, such as 0.5.");
        return copy(options -> options.signalNoise = value);
    }

    private static void check(boolean accepted, String field, String message) {
        if (!accepted) {
            throw new InvalidInputException(field, message);
        }
    }

    private Options copy(Consumer<Options> change) {
        Options copy = new Options();
        copy.alpha = alpha;
        copy.speed = speed;
        copy.quantum = quantum;
        copy.seed = seed;
        copy.predictions = predictions;
        copy.signalNoise = signalNoise;
        change.accept(copy);
        return copy;
    }
}
