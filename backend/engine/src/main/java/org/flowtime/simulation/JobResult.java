package org.flowtime.simulation;

import org.flowtime.model.Figure;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one job.
 *
 * @param signal null where the policy does not listen for signals
 */
public record JobResult(@Nullable Figure signal, Figure completion, Figure flowTime, double slowdown) {}
