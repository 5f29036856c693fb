package org.flowtime.dispatch.internal.kernel;

import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** An unfinished job. Times and amounts of service are in the units of the {@link Clock}. */
final class Task {
    static final long WAITING = -1;

    final int job;
    final int width;
    final double size;
    final long release;

    /** The service that it needs. */
    final long duration;

    /** The service at which it signals. */
    final long signal;

    /** Its service up to {@link #servedFrom}, or so far while it waits. */
    long served;

    /** When its cost is paid and its service begins or goes on. */
    long servedFrom = WAITING;

    /** On machines: when it next ends a cost, signals or completes. */
    long nextEvent;

    boolean backfilled;

    /** Backfilling plans a waiting job to take this long, and a running one to end at this time. */
    long planned;

    /** For round robin: when its quantum ends, and how many jobs were taken before it. */
    long quantumEnd;

    long ticket;

    /** The state in which it was last ranked. */
    long rankedAt;

    long rankedService;
    boolean rankedJustAfter;

    /** For each part of its rank, the value and a bound on its error. */
    final double[] rank;

    /** The parts that had to be worked out exactly. */
    @Nullable
    Rational @Nullable [] exactRank;

    /** Its children in {@link SortedQueue}, and the least {@link #planned} at it or below it. */
    @Nullable
    Task left;

    @Nullable
    Task right;

    long leastPlanned;

    Task(int job, int width, double size, long release, long duration, long signal, int rankParts) {
        this.job = job;
        this.width = width;
        this.size = size;
        this.release = release;
        this.duration = duration;
        this.signal = signal;
        this.rank = new double[2 * rankParts];
    }

    boolean isOnMachines() {
        return servedFrom != WAITING;
    }

    long servedAt(long time) {
        return isOnMachines() && time > servedFrom ? served + time - servedFrom : served;
    }

    /** On machines: when it will have had this much service. */
    long timeOfService(long service) {
        return servedFrom + service - served;
    }
}
