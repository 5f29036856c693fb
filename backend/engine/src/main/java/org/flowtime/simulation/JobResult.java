package org.flowtime.simulation;

import org.flowtime.model.Figure;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one job.
 *
 * @param signal null where the policy does not listen for signals
 * @param start when it was first served; a {@link Simulation} always gives it
 * @param waitingTime its flow time less its size over the speed; a {@link Simulation} always gives it
 */
public record JobResult(
        @Nullable Figure signal,
        Figure completion,
        Figure flowTime,
        double slowdown,
        @Nullable Figure start,
        @Nullable Figure waitingTime) {
    public JobResult(@Nullable Figure signal, Figure completion, Figure flowTime, double slowdown) {
        this(signal, completion, flowTime, slowdown, null, null);
    }
}
