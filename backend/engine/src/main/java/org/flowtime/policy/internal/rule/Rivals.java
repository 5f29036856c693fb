package org.flowtime.policy.internal.rule;

import org.flowtime.fast.CloseCalls;
import org.flowtime.policy.internal.queue.JobQueue;

/** Reports the race between the first two jobs of a queue. */
public final class Rivals {
    /** Wider than any margin of a close call, and so a cheap way to rule most out. */
    private static final double CLEARLY_MORE = 1 + 1e-9;

    private Rivals() {}

    /** Whether the least key of a queue of given numbers has a rival worth a closer look. */
    public static boolean areNear(JobQueue queue, CloseCalls closeCalls) {
        return closeCalls.isWatching() && queue.runnerUpKey() <= queue.minKey() * CLEARLY_MORE;
    }

    /** Like {@link #areNear}, for a queue of amounts that time has worn down. */
    public static boolean areNearInTime(JobQueue queue, CloseCalls closeCalls) {
        return closeCalls.isWatching() && closeCalls.isClose(queue.minKey(), queue.runnerUpKey());
    }

    /** For a queue by remaining work. A job that has not run still has its size, which is free of rounding. */
    public static void weighRemaining(JobQueue queue, int job, int rival, double[] size, CloseCalls closeCalls) {
        if (queue.minKey() == size[job] && queue.runnerUpKey() == size[rival]) {
            closeCalls.weighSizes(job, rival);
        } else {
            closeCalls.weigh(queue.minKey(), queue.runnerUpKey());
        }
    }

    /** The work left in a job that has run, however briefly. It must not pass for that of a rival that has not. */
    public static double afterRunning(double left, double before) {
        return left < before ? left : Math.nextDown(left);
    }
}
