package org.flowtime.policy.internal.blind;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.flowtime.policy.Options;
import org.flowtime.workload.Draws;

/**
 * Randomised MLF, after Kalyanasundaram and Pruhs, and Becchetti and Leonardi: the bounds of the j-th job are multiplied
 * by max(1, 2 − β), with β exponential of rate 12·ln(max(j, 3)).
 */
public final class RandomisedMlf extends Mlf {
    public RandomisedMlf() {
        super(
                "rmlf",
                "Randomised multi-level feedback: as mlf, with each job's bounds multiplied by a random factor from 1 to 2.");
    }

    @Override
    protected List<String> ownOptions() {
        return List.of("quantum", "seed");
    }

    @Override
    DoubleSupplier boundFactors(Options options) {
        Draws draws = new Draws(options.seed(), "rmlf");
        return new DoubleSupplier() {
            private int jobs;

            @Override
            public double getAsDouble() {
                return Math.max(1, 2 - draws.exponential() / (12 * StrictMath.log(Math.max(++jobs, 3))));
            }
        };
    }

    @Override
    public Optional<String> formula() {
        return Optional.empty();
    }
}
