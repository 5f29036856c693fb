package org.flowtime.simulation;

import java.util.Arrays;
import java.util.Locale;
import org.flowtime.model.InvalidInputException;

/** How a simulation computes. */
public enum Arithmetic {
    /** Rationals throughout. */
    EXACT,
    /** Doubles: the total is right to 1e-9 relative, or else {@link Simulation#notes()} warns. */
    FAST,
    /** Exact for up to {@value #MOST_JOBS_AUTO_EXACT} jobs, and where rounding could change a fast run, as far as the limits allow; else fast. */
    AUTO;

    public static final int MOST_JOBS_AUTO_EXACT = 200;

    /** The one named {@code exact}, {@code fast} or {@code auto}. */
    public static Arithmetic withKey(String key) {
        return Arrays.stream(values())
                .filter(arithmetic -> arithmetic.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("arithmetic", "Use one of: exact, fast, auto."));
    }

    /** Its name in requests and storage. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
