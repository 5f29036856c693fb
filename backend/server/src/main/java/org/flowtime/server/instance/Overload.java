package org.flowtime.server.instance;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The warning for a long run of jobs that the machines cannot keep up with. */
public final class Overload {
    private static final int FEWEST_JOBS = 100;

    private Overload() {}

    /** {@code load} is per machine. */
    public static Optional<String> note(int jobCount, @Nullable Double load) {
        if (load == null || load <= 1 || jobCount < FEWEST_JOBS) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The load is %s, above 1, so the backlog grows without end, as when a parallel machine's log is replayed on one machine. To rescale it, add \"load\": 0.9 to a simulation, or \"loads\": [0.9] to a sweep. Or give it more machines.",
                distinctFromOne(load)));
    }

    /** Three digits, or as many more as it takes not to read as 1. */
    private static String distinctFromOne(double load) {
        int digits = 3;
        while (Double.parseDouble(String.format(Locale.ROOT, "%." + digits + "g", load)) == 1) {
            digits++;
        }
        return String.format(Locale.ROOT, "%." + digits + "g", load);
    }
}
