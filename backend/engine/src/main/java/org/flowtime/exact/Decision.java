package org.flowtime.exact;

import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.jspecify.annotations.Nullable;

/** The jobs that share the machine, at equal rates, until something changes. */
public final class Decision {
    final List<? extends JobView> jobs;
    final Reason reason;
    final @Nullable Rational allowance;

    private Decision(List<? extends JobView> jobs, Reason reason, @Nullable Rational allowance) {
        this.jobs = jobs;
        this.reason = reason;
        this.allowance = allowance;
    }

    public static Decision run(JobView job, Reason reason) {
        return new Decision(List.of(job), reason, null);
    }

    /** Shares the machine among jobs, given from earlier to later. */
    public static Decision share(List<? extends JobView> jobs, Reason reason) {
        if (jobs.isEmpty()) {
            throw new IllegalArgumentException("A policy must run a job while there is one");
        }
        return new Decision(jobs, reason, null);
    }

    /** The same choice, to be made again at the latest when each of its jobs has had this much more service. */
    public Decision forAtMost(Rational service) {
        if (service.signum() <= 0) {
            throw new IllegalArgumentException("A decision must last for a positive service, not " + service);
        }
        return new Decision(jobs, reason, allowance == null ? service : allowance.min(service));
    }
}
