package org.flowtime.policy.internal.rule;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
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

    /** The first {@code count} jobs by rank and then by their place in the list, in the order of the list. */
    public static <J, R extends Comparable<R>> List<J> several(List<J> jobs, int count, Function<J, R> rank) {
        if (jobs.size() <= count) {
            return jobs;
        }
        List<R> ranks = jobs.stream().map(rank).toList();
        Comparator<Integer> order = Comparator.<Integer, R>comparing(ranks::get).thenComparing(place -> place);
        Queue<Integer> least = new PriorityQueue<>(order.reversed());
        for (int place = 0; place < jobs.size(); place++) {
            if (least.size() < count) {
                least.add(place);
            } else if (order.compare(place, least.element()) < 0) {
                least.remove();
                least.add(place);
            }
        }
        return least.stream().sorted().map(jobs::get).toList();
    }
}
