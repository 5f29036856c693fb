package org.flowtime.policy;

import java.util.Locale;

/** Something that not every policy can do. */
public enum Feature {
    /** It has a kernel. */
    FAST_ARITHMETIC,
    /** It knows at most signals, so an adversary can leave sizes open against it. */
    LOWER_BOUNDS,
    /** Queueing theory gives its M/G/1 mean: from its rank formula, or from a closed form if it names this among its own features. */
    QUEUEING_THEORY,
    /** The paper's analysis is about it. */
    BORROW_GRAPH,
    /** It runs on more than one machine: as its formula does, unless it names this among its own features. */
    SEVERAL_MACHINES,
    /** It runs with free preemption and shared machines. One without this always uses the dispatcher. */
    FLUID_MODEL,
    /** It runs with a slice and with costs. */
    DISPATCHER,
    /** It runs on jobs that need several machines at once. */
    WIDE_JOBS;

    /** Its name in the API, such as {@code lower-bounds}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
