package org.flowtime.sweep;

import java.util.List;
import java.util.Map;
import org.flowtime.model.Warning;
import org.flowtime.simulation.Curve;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep keeps of one run. Only the first replication has the theory, and the warnings that follow from a workload's
 * distributions.
 *
 * @param values by the name of their {@link Curve}
 * @param load on each machine; null for jobs that are all released at once
 * @param theory the steady-state mean flow time, and {@code optimalTheory} SRPT's
 * @param theoryError the theory's relative error
 */
public record RunResult(
        Map<String, Double> values,
        @Nullable Double load,
        @Nullable Double guarantee,
        @Nullable Double theory,
        @Nullable Double theoryError,
        @Nullable Double optimalTheory,
        List<Warning> warnings) {}
