package org.flowtime.server.sweep;

import org.jspecify.annotations.Nullable;

/**
 * What is stored of one run of a sweep.
 *
 * @param theory the steady-state mean flow time, and {@code optimalTheory} SRPT's; only the first replication has them
 */
record RunResult(
        double total,
        double ratio,
        double mean,
        double p99,
        double slowdown,
        double peak,
        @Nullable Double guarantee,
        @Nullable Double theory,
        @Nullable Double optimalTheory) {}
