package org.flowtime.dispatch.internal.exact;

import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** One released job. */
final class DispatchedJob {
    final int job;
    final int width;
    final Rational release;
    final Rational size;
    final @Nullable Rational signalAge;
    Rational age = Rational.ZERO;

    /** When its cost is paid and its service begins or goes on; null while it waits. */
    @Nullable
    Rational servedFrom;

    boolean backfilled;

    /** For round robin: its place in the queue, which it keeps while it runs. */
    long ticket;

    @Nullable
    Rational startTime;

    @Nullable
    Rational signalTime;

    @Nullable
    Rational completionTime;

    DispatchedJob(Dispatch run, int job) {
        this.job = job;
        width = run.width(job);
        release = run.release(job);
        size = run.size(job);
        signalAge = run.signalAge(job);
        signalTime = Rational.ZERO.equals(signalAge) ? release : null;
    }

    boolean isOnMachines() {
        return servedFrom != null;
    }

    boolean paysCostAt(Rational time) {
        return servedFrom != null && time.isLessThan(servedFrom);
    }

    /** Whether it is on machines, and its service on them began before this time. */
    boolean wasServedUntil(Rational time) {
        return servedFrom != null && servedFrom.isLessThan(time);
    }
}
