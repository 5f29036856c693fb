package org.flowtime.search.internal;

import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.RunSpec;

/**
 * What a search asks for.
 *
 * @param ofBacklog whether the ratio is that of the backlogs at their peak, and not of the total flow times
 */
public record SearchProblem(
        RunSpec spec, int jobCount, boolean ofBacklog, Rational maxSizeRatio, Rational maxDistortion) {

    public boolean distorts() {
        return !maxDistortion.equals(Rational.ONE);
    }

    Stream<Policy<?>> sides() {
        return Stream.of(spec.policy(), spec.baseline());
    }

    /** Whether each job carries a prediction: where one is needed, and no model makes it. */
    boolean listsPredictions() {
        return sides().anyMatch(Policy::knowsPredictions) && spec.options().predictions() == null;
    }

    boolean listsSignals() {
        return distorts() && sides().anyMatch(Policy::knowsSignals);
    }

    boolean hasKernels() {
        return !spec.involvesDispatcher()
                && sides().allMatch(side ->
                        side.onMachines(spec.machines()).kernel(spec.options()).isPresent());
    }

    public void check(Limits limits) {
        if (jobCount > limits.exactJobs()) {
            throw new LimitExceededException(
                    "jobCount",
                    "A finding is confirmed in exact arithmetic, which takes at most " + limits.exactJobs() + " jobs.");
        }
        spec.check(jobCount, limits);
        Options options = spec.options();
        if (distorts() && sides().anyMatch(Policy::knowsPredictions) && !listsPredictions()) {
            throw new InvalidInputException(
                    "predictions",
                    "With a maxDistortion above 1 the search chooses the predictions. Give only one of the two.");
        }
        if (listsSignals() && options.signalNoise() > 0) {
            throw new InvalidInputException(
                    "signalNoise",
                    "With a maxDistortion above 1 the search chooses the signals. Give only one of the two.");
        }
        if (listsSignals() && (options.alpha().signum() == 0 || options.alpha().equals(Rational.ONE))) {
            throw new InvalidInputException(
                    "alpha", "A maxDistortion above 1 needs an alpha strictly between 0 and 1.");
        }
    }
}
