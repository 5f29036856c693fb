package org.flowtime.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.function.IntToDoubleFunction;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;

/** The jobs' weights, with 1 for a job that has none. */
final class Weights {
    private Weights() {}

    /** By job, from earlier to later. */
    static IntToDoubleFunction of(Timeline timeline) {
        IntToDoubleFunction given = timeline.attribute(JobAttribute.WEIGHT);
        return job -> {
            double weight = given.applyAsDouble(job);
            return weight == 0 ? 1 : weight;
        };
    }

    static Rational at(Instance instance, int position) {
        return requireNonNullElse(instance.attribute(JobAttribute.WEIGHT, position), Rational.ONE);
    }
}
