package org.flowtime.policy.internal.parallel;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;

/**
 * A kernel in which jobs have {@link Seats seats}. It goes from one instant to the next, and at each ends all that is due
 * before it lets the policy assign the machines. A step costs O(log m), however many machines are running.
 */
public abstract class ParallelKernel extends Kernel {
    /** What is left of a stint must be small beside the stint too, or a tiny job would always be due. */
    private static final double SLIVER = 1e-3;

    protected final int machines;

    protected final Seats seats;

    protected ParallelKernel(Timeline timeline, int machines) {
        this(timeline, machines, 0);
    }

    /** A spare seat is for a job that is seated before another is put out. */
    protected ParallelKernel(Timeline timeline, int machines, int spareSeats) {
        super(timeline, machines);
        this.machines = machines;
        this.seats = new Seats(Math.min(machines, size.length) + spareSeats);
    }

    /** Seats the jobs that are to run now, and {@link #markStart marks} their starts. Returns false if there are none. */
    protected abstract boolean assign();

    /** Lets time {@link #pass} until the next event. */
    protected abstract void step();

    /** The seat's time is up. It must be vacated. */
    protected abstract void reachDue(int seat);

    /** How far apart two moments may now be, and still be one. */
    protected double slack() {
        return Timeline.TOLERANCE * seats.now();
    }

    @Override
    protected final void serve() {
        seats.setClock(timeOfLastRelease());
        endWhatIsDue();
        while (hasTime() && assign()) {
            step();
            endWhatIsDue();
        }
    }

    protected final void endWhatIsDue() {
        for (double left = seats.timeUntilFirstDue();
                left <= slack() && left <= SLIVER * seats.timeSinceSeated(seats.firstDue());
                left = seats.timeUntilFirstDue()) {
            reachDue(seats.firstDue());
        }
    }

    /** Runs the {@link #sharingJobs()} for this long, or until the next release. Returns whether that came first. */
    protected final boolean pass(double duration, Reason reason) {
        weighAgainstRelease(duration);
        double left = timeLeft();
        if (duration > left) {
            seats.advance(left);
            share(left, reason);
            return true;
        }
        if (duration == seats.timeUntilFirstDue()) {
            seats.advanceToFirstDue();
        } else {
            seats.advance(duration);
        }
        // Taken from the finer clock, so that the roundings of many steps do not add up.
        share(Math.max(0, seats.timeSince(timeOfLastRelease()) - timeSinceLastRelease()), reason);
        return false;
    }

    @Override
    protected int[] sharingJobs() {
        return seats.all().map(seats::jobIn).toArray();
    }

    @Override
    protected final boolean marksSharedStarts() {
        return true;
    }
}
