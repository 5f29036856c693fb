package org.flowtime.policy.internal.signals;

import java.util.BitSet;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;

/**
 * {@link AlphaKernel} for drawn jobs with true signals, at twice its speed. Ties among such jobs are exact or mere chance, so
 * all that can happen to the least served group fits in one queue, with no tolerance and few branches to guess.
 *
 * <p>The queue is a ladder of amounts of service, which that group climbs. On a rung a job signals, or a waiting group joins,
 * or a signalled job has the same rank and takes the machine. Rungs of equal service come in the order: join, signal, run.
 */
final class LadderKernel extends Kernel {
    /** A rung holds this, or the job that signals, or the negated count of the group that joins. */
    private static final int RUN_SIGNALLED = Integer.MAX_VALUE;

    private final JobQueue ladder = new JobQueue(size.length, this::prefetch);

    /** Signalled jobs and their remaining work, in the order of their rungs. */
    private final JobStack signalled = new JobStack(size.length);

    /** Only in a traced run: the admitted jobs, and those of them that have signalled. */
    private final JobStack admittedJobs = new JobStack();

    private final BitSet hasSignalled = new BitSet();

    private final double alpha;
    private final double rest;
    private final double servicePerRank;
    private final Reason sharing;

    /** Of the least served group. */
    private double service;

    private int count;

    LadderKernel(Timeline timeline, Rational alpha, Reason sharing) {
        super(timeline);
        this.alpha = alpha.doubleValue();
        this.rest = Rational.ONE.subtract(alpha).doubleValue();
        this.servicePerRank = this.alpha / rest;
        this.sharing = sharing;
    }

    @Override
    protected void admit(int job) {
        if (count > 0 && service > 0) {
            ladder.push(service, -count);
            count = 0;
        }
        service = 0;
        count++;
        ladder.push(alpha * size[job], job);
        markStartAtRelease(job);
        if (isTraced()) {
            admittedJobs.push(job, 0);
        }
    }

    @Override
    protected void serve() {
        do {
            double level = ladder.minKey();
            double duration = (level - service) * count;
            if (!fitsOrNearly(duration)) {
                double left = Math.max(0, timeLeft());
                share(left, sharing);
                service += left / count;
                return;
            }
            share(duration, sharing);
            service = level;
            int rung = ladder.minJob();
            ladder.pop();
            if (rung < 0) {
                count -= rung;
            } else if (!(rung == RUN_SIGNALLED ? resumeSignalled() : reachSignal(rung))) {
                return;
            }
        } while (!ladder.isEmpty());
    }

    /** Returns false if a release stops a signalled job. */
    private boolean reachSignal(int job) {
        leaveGroup(job);
        if (rest == 0) {
            complete(job);
            return true;
        }
        if (ladder.minKey() == service) {
            signalTogetherWith(job);
            return true;
        }
        return runSignalled(job, rest * size[job]);
    }

    private void leaveGroup(int job) {
        count--;
        signal(job);
        if (isTraced()) {
            hasSignalled.set(job);
        }
    }

    private void signalTogetherWith(int job) {
        int before = signalled.size();
        signalled.push(job, rest * size[job]);
        while (ladder.minKey() == service && ladder.minJob() != RUN_SIGNALLED) {
            leaveGroup(ladder.minJob());
            signalled.push(ladder.minJob(), rest * size[ladder.minJob()]);
            ladder.pop();
        }
        signalled.putEarliestOnTop(before);
        for (int waiting = before; waiting < signalled.size(); waiting++) {
            ladder.push(service, RUN_SIGNALLED);
        }
    }

    private boolean resumeSignalled() {
        int job = signalled.topJob();
        double remaining = signalled.topValue();
        signalled.pop();
        return runSignalled(job, remaining);
    }

    private boolean runSignalled(int job, double remaining) {
        double left = runToCompletion(job, remaining, AlphaClairvoyant.SIGNALLED);
        if (left == 0) {
            return true;
        }
        signalled.push(job, left);
        double level = left * servicePerRank;
        ladder.push(level < service ? level : service, RUN_SIGNALLED);
        return false;
    }

    /** A later job has had no more service than an earlier one, so the group is the latest of the unsignalled jobs. */
    @Override
    protected int[] sharingJobs() {
        int[] jobs = new int[count];
        for (int found = 0; found < count; admittedJobs.pop()) {
            if (!hasSignalled.get(admittedJobs.topJob())) {
                jobs[found++] = admittedJobs.topJob();
            }
        }
        for (int place = count - 1; place >= 0; place--) {
            admittedJobs.push(jobs[place], 0);
        }
        return jobs;
    }

    @Override
    protected boolean marksSharedStarts() {
        return true;
    }
}
