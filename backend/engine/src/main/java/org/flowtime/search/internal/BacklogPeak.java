package org.flowtime.search.internal;

import org.flowtime.fast.Timeline;

/** The peak of the backlog ratio in a candidate's two runs. */
final class BacklogPeak {
    private static final double WITH_TIES = 1 + Timeline.TOLERANCE;

    double ratio;

    /** The ratio moves in steps. In this, the job that the policy completed last counts in part, if that was just before. */
    double promise;

    void find(Candidate candidate, PolicyRunner policy, PolicyRunner baseline) {
        int count = candidate.jobCount();
        int released = 0;
        int done = 0;
        int baselineDone = 0;
        double nextRelease = 0;
        ratio = 0;
        promise = 0;
        while (baselineDone < count) {
            double time = Math.min(nextRelease, baseline.finishTime(baselineDone));
            while (nextRelease <= time * WITH_TIES) {
                released++;
                nextRelease = released < count ? nextRelease + candidate.gaps[released] : Double.POSITIVE_INFINITY;
            }
            while (baselineDone < count && baseline.finishTime(baselineDone) <= time * WITH_TIES) {
                baselineDone++;
            }
            while (done < count && policy.finishTime(done) <= time * WITH_TIES) {
                done++;
            }
            int baselineBacklog = released - baselineDone;
            if (baselineBacklog == 0) {
                // As in an exact run, a moment at which the baseline has no job has no ratio.
                continue;
            }
            double nearlyUnfinished = done == 0 ? 0 : 0.5 * policy.finishTime(done - 1) / time;
            ratio = Math.max(ratio, (double) (released - done) / baselineBacklog);
            promise = Math.max(promise, (released - done + nearlyUnfinished) / baselineBacklog);
        }
    }
}
