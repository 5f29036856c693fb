package org.flowtime.policy.internal.signals;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.rule.Rivals;

/** The paper's rule at α = 0. It is SRPT, but a tie goes to the job that signalled last: the one released last. */
final class AlphaZeroKernel extends Kernel {
    /** Holds {@link #ticketOf tickets} in place of jobs, and breaks a tie by the lower one. */
    private final JobQueue queue = new JobQueue(size.length, this::prefetch);

    /** Each job's number if the jobs of every instant were in reverse order. Applied twice, it gives the job back. */
    private final int[] mirror;

    AlphaZeroKernel(Timeline timeline) {
        super(timeline);
        mirror = new int[size.length];
        mirrorEachInstant();
    }

    @Override
    protected boolean rewind() {
        mirrorEachInstant();
        return true;
    }

    private void mirrorEachInstant() {
        int first = 0;
        for (int last = 0; last < mirror.length; last++) {
            if (!releasedTogether(last, last + 1)) {
                for (int job = first; job <= last; job++) {
                    mirror[job] = first + last - job;
                }
                first = last + 1;
            }
        }
    }

    @Override
    protected void admit(int job) {
        queue.push(size[job], ticketOf(job));
    }

    @Override
    protected void serve() {
        do {
            if (Rivals.areNearInTime(queue, closeCalls)) {
                Rivals.weighRemaining(queue, jobOf(queue.minJob()), jobOf(queue.runnerUpJob()), size, closeCalls);
            }
            double left = runToCompletion(jobOf(queue.minJob()), queue.minKey(), AlphaClairvoyant.SIGNALLED);
            queue.lowerMinOrPop(Rivals.afterRunning(left, queue.minKey()));
        } while (hasTime() && !queue.isEmpty());
    }

    /** Lower for a later instant and, within one instant, for an earlier job. */
    private int ticketOf(int job) {
        return -mirror[job];
    }

    private int jobOf(int ticket) {
        return mirror[-ticket];
    }
}
