package org.flowtime.dispatch.internal.kernel;

/** What a discipline does with the waiting tasks and the machines. */
interface Rule {
    void released(Task task);

    default void completed(Task task) {}

    /** Returns whether the end of this task's cost brings a decision. */
    default boolean paidCost(Task task) {
        return false;
    }

    /** Whether it could matter if this task's cost ended a rounding earlier or later. */
    default boolean mindsEndOfCost(Task task) {
        return false;
    }

    /** When it must decide next, whatever else happens. */
    default long nextDecision() {
        return Clock.NEVER;
    }

    void decide();
}
