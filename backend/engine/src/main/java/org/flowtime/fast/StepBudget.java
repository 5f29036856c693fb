package org.flowtime.fast;

import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Reason;

/** Ends a run that takes too many steps. As a listener, it costs ordinary runs nothing. */
final class StepBudget implements StepListener {
    long most;
    long taken;

    @Override
    public boolean goesOnTo(int job) {
        return true;
    }

    @Override
    public void ran(int job, double start, double duration, Reason reason) {
        shared(start, duration, reason);
    }

    @Override
    public void shared(double start, double duration, Reason reason) {
        if (++taken > most) {
            throw new LimitExceededException("policy", "This run takes more steps than a trial may.");
        }
    }
}
