package org.flowtime.policy.internal.rank.fast;

/** A node of a formula, compiled for doubles. */
@FunctionalInterface
interface Term {
    /** Leaves its line in the frame, and allocates nothing. */
    void evaluate(Frame frame);
}
