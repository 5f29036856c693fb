package org.flowtime.policy.internal.blind;

import java.util.Arrays;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;

/** {@link ProcessorSharing} in virtual time: a job completes once the service per job has grown by its size. */
final class ProcessorSharingKernel extends Kernel {
    private final JobQueue finishes = new JobQueue(size.length, this::prefetch);
    /** The service per job from the start of the busy period to the last release. */
    private double virtualTime;

    private int firstOfInstant;
    private int admitted;

    private final int machines;
    private final double perMachine;

    ProcessorSharingKernel(Timeline timeline, int machines) {
        super(timeline, machines);
        this.machines = machines;
        this.perMachine = 1.0 / machines;
    }

    double totalWork() {
        return Arrays.stream(size).sum();
    }

    @Override
    protected void admit(int job) {
        virtualTime = finishes.isEmpty() ? 0 : virtualTime;
        finishes.push(virtualTime + size[job], job);
        admitted = job + 1;
    }

    @Override
    protected void serve() {
        double gained = 0;
        do {
            int job = finishes.minJob();
            double timePerService = finishes.size() > machines ? finishes.size() * perMachine : 1;
            // A tiny size is lost in its sum with the virtual time, so a new job is taken at its word.
            double needed = Math.max(gained, job >= firstOfInstant ? size[job] : finishes.minKey() - virtualTime);
            double duration = (needed - gained) * timePerService;
            if (!fits(duration)) {
                gained += timeLeft() / timePerService;
                share(timeLeft(), ProcessorSharing.REASON);
                break;
            }
            share(duration, ProcessorSharing.REASON);
            gained = needed;
            complete(job);
            finishes.pop();
        } while (!finishes.isEmpty());
        virtualTime += gained;
        firstOfInstant = admitted;
    }

    @Override
    protected int[] sharingJobs() {
        return finishes.allJobs();
    }

    /** Every job starts at its release. */
    @Override
    protected boolean marksSharedStarts() {
        return true;
    }

    @Override
    protected boolean rewind() {
        firstOfInstant = 0;
        return true;
    }
}
