package org.flowtime.simulation;

/** How a simulation computes. */
public enum Arithmetic {
    /** Rationals throughout. */
    EXACT,
    /** Doubles, right to 1e-9 relative. */
    FAST,
    /** Exact for up to {@value #MOST_JOBS_AUTO_EXACT} jobs, unless that takes too much work; else fast. */
    AUTO;

    public static final int MOST_JOBS_AUTO_EXACT = 200;
}
