package org.flowtime.policy.internal.rank.fast;

/** Hears where rounding may have changed the value of a {@link Term}. */
interface Roundings {
    /** Two amounts were taken to be equal. {@code slack} is the rounding in both together; with none, the tie is a true one. */
    void report(double slack, boolean timed);

    /** One term of a sum is so much larger than the other that few of that one's digits are left. */
    void reportSwampedSum();
}
