package org.flowtime.policy.internal.rule;

import java.util.List;
import java.util.function.Function;

/** Finds the job with the least rank. */
public final class Least {
    private Least() {}

    /** The first such job in the list, which is the earliest. Each rank is worked out once. */
    public static <J, R extends Comparable<R>> J by(List<J> jobs, Function<J, R> rank) {
        J best = jobs.get(0);
        R least = rank.apply(best);
        for (J job : jobs.subList(1, jobs.size())) {
            R next = rank.apply(job);
            if (next.compareTo(least) < 0) {
                best = job;
                least = next;
            }
        }
        return best;
    }
}
