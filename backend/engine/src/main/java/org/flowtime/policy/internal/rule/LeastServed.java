package org.flowtime.policy.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.exact.Decision;
import org.flowtime.exact.JobView;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that have had the least service.
 *
 * @param nextService the least service of any other job, if there is one
 */
public record LeastServed(
        List<JobView> jobs, Rational service, @Nullable Rational nextService) {
    public static LeastServed among(List<? extends JobView> candidates) {
        List<JobView> jobs = new ArrayList<>();
        Rational least = candidates.get(candidates.size() - 1).served();
        Rational next = null;
        for (JobView job : candidates) {
            Rational served = job.served();
            int order = served.equals(least) ? 0 : served.compareTo(least);
            if (order < 0) {
                next = least;
                least = served;
                jobs.clear();
            }
            if (order <= 0) {
                jobs.add(job);
            } else if (next == null || served.isLessThan(next)) {
                next = served;
            }
        }
        return new LeastServed(jobs, least, next);
    }

    /** Shares the machine among them until they catch up with the next job. */
    public Decision share(Reason reason) {
        Decision decision = Decision.share(jobs, reason);
        return nextService == null ? decision : decision.forAtMost(nextService.subtract(service));
    }
}
