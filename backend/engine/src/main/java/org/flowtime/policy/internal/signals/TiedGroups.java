package org.flowtime.policy.internal.signals;

import java.util.function.IntConsumer;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;

/**
 * Unsignalled jobs without a machine of their own, in groups of equal rank. The groups form a stack with the lowest rank on
 * top, and only that one changes. A job that leaves is deleted lazily from the list of members and from the queue of signals.
 */
final class TiedGroups {
    /** Each group's count and rank, above a sentinel of infinite rank. */
    private final JobStack groups = new JobStack();

    /** The members of the lowest group are on top. */
    private final JobStack members;

    private final boolean[] isMember;

    /** By the rank at which they signal, which lies above their group's rank. */
    private final JobQueue signals;

    private final boolean[] isInSignals;

    /** Of the lowest group, which is kept off the stack. */
    private int count;

    private double rank = Double.POSITIVE_INFINITY;

    TiedGroups(int jobCount, IntConsumer comingUp) {
        members = new JobStack(jobCount);
        signals = new JobQueue(jobCount, comingUp);
        isMember = new boolean[jobCount];
        isInSignals = new boolean[jobCount];
    }

    /** Of the lowest group; 0 where there is none. */
    int count() {
        return count;
    }

    /** Of the lowest group; infinite where there is none. */
    double rank() {
        return rank;
    }

    /** The job joins the lowest group, unless its rank is lower still. */
    void add(int job, double jobRank, double signalRank) {
        if (jobRank < rank) {
            groups.push(count, rank);
            count = 0;
            rank = jobRank;
        }
        count++;
        members.push(job, 0);
        isMember[job] = true;
        if (!isInSignals[job]) {
            isInSignals[job] = true;
            signals.push(signalRank, job);
        }
    }

    /** The rank at which the lowest group next meets another, or one of its jobs signals. */
    double nextStop() {
        return Math.min(groups.topValue(), firstSignal());
    }

    /** Raises the lowest group, at most to its {@link #nextStop}. */
    void raiseTo(double higher) {
        rank = higher;
        if (groups.topValue() <= higher) {
            count += groups.topJob();
            groups.pop();
        }
    }

    /** The least rank at which a job of any group signals, or infinity. */
    double firstSignal() {
        while (!signals.isEmpty() && !isMember[signals.minJob()]) {
            isInSignals[signals.minJob()] = false;
            signals.pop();
        }
        return signals.minKey();
    }

    /** Removes the job of the {@link #firstSignal}, which the lowest group must have reached. */
    int removeFirstToSignal() {
        return remove(signals.minJob());
    }

    /** Removes any job of the lowest group. */
    int removeAny() {
        return remove(members.topJob());
    }

    private int remove(int job) {
        isMember[job] = false;
        dropFormerMembers();
        if (--count == 0) {
            count = groups.topJob();
            rank = groups.topValue();
            groups.pop();
        }
        return job;
    }

    private void dropFormerMembers() {
        while (!members.isEmpty() && !isMember[members.topJob()]) {
            members.pop();
        }
    }

    boolean contains(int job) {
        return isMember[job];
    }

    int[] lowestGroup() {
        int[] jobs = new int[count];
        for (int place = 0; place < count; place++) {
            jobs[place] = members.topJob();
            members.pop();
            dropFormerMembers();
        }
        for (int place = count - 1; place >= 0; place--) {
            members.push(jobs[place], 0);
        }
        return jobs;
    }
}
