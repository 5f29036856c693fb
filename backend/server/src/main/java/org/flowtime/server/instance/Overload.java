package org.flowtime.server.instance;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The warning for a long run of jobs that one machine cannot keep up with. */
public final class Overload {
    private static final int FEWEST_JOBS = 100;

    private Overload() {}

    public static Optional<String> note(int jobCount, @Nullable Double load) {
        if (load == null || load <= 1 || jobCount < FEWEST_JOBS) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The load is %.3g, above 1, so the backlog grows without end, as when a parallel machine's log is replayed on one machine. To rescale it, add \"load\": 0.9 to a simulation, or \"loads\": [0.9] to a sweep.",
                load));
    }
}
