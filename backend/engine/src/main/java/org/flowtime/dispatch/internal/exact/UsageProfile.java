package org.flowtime.dispatch.internal.exact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flowtime.model.Rational;

/** How many machines backfilling expects to be in use, from now on. An interval includes its start and not its end. */
final class UsageProfile {
    private final Rational now;
    private final int machines;
    private final SortedMap<Rational, Long> changesInUse = new TreeMap<>();

    UsageProfile(Rational now, int machines) {
        this.now = now;
        this.machines = machines;
    }

    void add(Rational start, Rational end, long width) {
        changesInUse.merge(start, width, Long::sum);
        changesInUse.merge(end, -width, Long::sum);
    }

    int size() {
        return changesInUse.size();
    }

    /** The earliest time, now included, from which this many machines are free for this long. */
    Rational earliestStart(int width, Rational duration) {
        Rational start = now;
        long inUse = 0;
        for (Map.Entry<Rational, Long> change : changesInUse.entrySet()) {
            if (start != null && start.add(duration).isAtMost(change.getKey())) {
                break;
            }
            inUse += change.getValue();
            start = inUse + width > machines ? null : requireNonNullElse(start, change.getKey());
        }
        return requireNonNull(start);
    }
}
