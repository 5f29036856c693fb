package org.flowtime.simulation;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;
import org.flowtime.model.internal.number.Sum;
import org.flowtime.policy.internal.queue.JobQueue;

/**
 * Finds the least makespan on several machines without a schedule. It gives every job a machine of its own. The work that is
 * left at a release even so must still be done by the real machines, and the latest such end can be met, as {@code lrpt} shows.
 */
final class LeastMakespanKernel extends Kernel {
    private static final Reason REASON = new Reason("unhindered", "Every job has a machine.");

    private final JobQueue finishes = new JobQueue(size.length, this::prefetch);
    private final int machines;
    private int first;
    private int end;

    /** These are of the present busy period. The machines are idle before it, so the last one alone counts. */
    private Sum work = new Sum();

    private Sum done = new Sum();

    /** The most by which a release is later than the machines would need for the work that is done by then. */
    private double lag;

    LeastMakespanKernel(Timeline timeline, int machines) {
        super(timeline, timeline.jobCount());
        this.machines = machines;
    }

    /** By how much the least makespan is longer than this run's, in the unit of time that this kernel uses. */
    double excess() {
        return Math.max(0, lag + work.total() / machines - (timeOfLastRelease() + timeSinceLastRelease()));
    }

    @Override
    protected void admit(int job) {
        end = job + 1;
    }

    @Override
    protected void serve() {
        double release = timeOfLastRelease();
        if (release == 0) {
            work = new Sum();
            done = new Sum();
            lag = 0;
        }
        lag = Math.max(lag, release - done.total() / machines);
        for (; first < end; first++) {
            work.add(size[first]);
            finishes.push(release + size[first], first);
        }
        while (!finishes.isEmpty()) {
            double duration = Math.max(0, finishes.minKey() - release - timeSinceLastRelease());
            if (!fitsOrNearly(duration)) {
                runAll(Math.max(0, timeLeft()));
                return;
            }
            runAll(duration);
            complete(finishes.minJob());
            finishes.pop();
        }
    }

    private void runAll(double duration) {
        done.add(duration * finishes.size());
        share(duration, REASON);
    }
}
