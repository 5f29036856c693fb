package org.flowtime.policy.internal.blind;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;

/** {@link Fcfs} on several machines for drawn jobs, which have no ties to protect, so that a clock of one double will do. */
final class DrawnFcfsKernel extends Kernel {
    /** The running jobs by when they end, since the start of the busy period. */
    private final JobQueue finishes = new JobQueue();

    private final int machines;

    /** The waiting jobs are a range. */
    private int first;

    private int end;

    DrawnFcfsKernel(Timeline timeline, int machines) {
        super(timeline, machines);
        this.machines = machines;
    }

    @Override
    protected void admit(int job) {
        first = first == end ? job : first;
        end = job + 1;
    }

    @Override
    protected void serve() {
        double release = timeOfLastRelease();
        int firstAtOnce = first;
        while (first < end && finishes.size() < machines) {
            startNext(release);
        }
        int endAtOnce = first;
        do {
            int job = finishes.minJob();
            double finish = finishes.minKey();
            // A tiny size is lost in its sum with the clock, so a job that started at this release is taken at its
            // word.
            double due = job >= firstAtOnce && job < endAtOnce ? size[job] : finish - release;
            double duration = Math.max(0, due - timeSinceLastRelease());
            if (!fitsOrNearly(duration)) {
                share(Math.max(0, timeLeft()), Fcfs.REASON);
                return;
            }
            share(duration, Fcfs.REASON);
            complete(job);
            finishes.pop();
            if (first < end) {
                startNext(finish);
            }
        } while (!finishes.isEmpty());
    }

    private void startNext(double now) {
        markStart(first);
        finishes.push(now + size[first], first);
        first++;
    }

    @Override
    protected int[] sharingJobs() {
        return finishes.allJobs();
    }

    @Override
    protected boolean marksSharedStarts() {
        return true;
    }
}
