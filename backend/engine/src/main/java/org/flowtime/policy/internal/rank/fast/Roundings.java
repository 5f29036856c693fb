package org.flowtime.policy.internal.rank.fast;

/** Hears where rounding may have changed the value of a {@link Term}. */
interface Roundings {
    /** Two amounts were taken to be equal. {@code slack} is the rounding in both together; with none, the tie is a true one. */
    void report(double slack, boolean timed);

    /** Few of a rank's digits are left, as where one term of a sum is far larger than the other. */
    void reportLostDigits();
}
