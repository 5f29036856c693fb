package org.flowtime.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.function.IntToDoubleFunction;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;

/** The jobs' weights, with 1 for a job that has none. */
final class Weights {
    private Weights() {}

    /** By job, from earlier to later. */
    static IntToDoubleFunction of(Timeline timeline) {
        return orOne(timeline.attribute(JobAttribute.WEIGHT));
    }

    static IntToDoubleFunction of(Instance jobs, ReleaseOrder order) {
        Column weights = jobs.attribute(JobAttribute.WEIGHT);
        return orOne(job -> weights == null ? 0 : weights.doubleAt(order.position(job)));
    }

    private static IntToDoubleFunction orOne(IntToDoubleFunction given) {
        return job -> {
            double weight = given.applyAsDouble(job);
            return weight == 0 ? 1 : weight;
        };
    }

    static Rational at(Instance instance, int position) {
        return requireNonNullElse(instance.attribute(JobAttribute.WEIGHT, position), Rational.ONE);
    }
}
