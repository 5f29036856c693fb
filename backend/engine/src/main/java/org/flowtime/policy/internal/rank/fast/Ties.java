package org.flowtime.policy.internal.rank.fast;

import org.flowtime.fast.CloseCalls;

/** Tells a run of each pair of amounts that a formula's kernel took to be equal. */
final class Ties {
    private final CloseCalls closeCalls;
    private final boolean readsReleases;

    Ties(CloseCalls closeCalls, boolean readsReleases) {
        this.closeCalls = closeCalls;
        this.readsReleases = readsReleases;
    }

    /** {@code slack} is the rounding in both together; with none, the tie is a true one. */
    void report(double slack, boolean timed) {
        if (slack > 0) {
            closeCalls.tied(slack, timed || readsReleases);
        }
    }
}
