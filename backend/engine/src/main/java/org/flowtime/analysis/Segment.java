package org.flowtime.analysis;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Definition 3.24: the jobs of N(t) \ O(t) whose truncated progress covers the same jobs of O(t).
 *
 * @param covers O_S
 * @param reachingBeyond S̄: its jobs that can borrow from a job of O(t) \ O_S
 * @param leader j*(S), the earliest job of S̄; null where that is empty
 * @param bottleneck b(S), the first bottleneck that the leader cannot avoid; null where there is none
 */
record Segment(
        BitSet jobs,
        BitSet covers,
        BitSet reachingBeyond,
        @Nullable Integer leader,
        @Nullable Integer bottleneck) {
    /** In the order of Lemma 3.25. */
    static List<Segment> allOf(State state, BorrowGraph graph, Map<Integer, List<Layer>> layers) {
        List<Rational> progress = IntStream.range(0, state.jobCount())
                .mapToObj(state::truncatedProgress)
                .toList();
        Map<BitSet, BitSet> byCover = new LinkedHashMap<>();
        for (int job : JobSets.members(JobSets.without(state.nonClairvoyant, state.optimal))) {
            byCover.computeIfAbsent(
                            JobSets.where(
                                    state.optimal, other -> progress.get(other).isAtMost(progress.get(job))),
                            unused -> new BitSet())
                    .set(job);
        }
        return byCover.entrySet().stream()
                .map(entry -> of(entry.getValue(), entry.getKey(), state, graph, layers))
                .sorted(Comparator.comparingInt(segment -> segment.covers.cardinality()))
                .toList();
    }

    private static Segment of(
            BitSet jobs, BitSet covers, State state, BorrowGraph graph, Map<Integer, List<Layer>> layers) {
        BitSet beyond = JobSets.without(state.optimal, covers);
        BitSet reaching = JobSets.where(jobs, job -> graph.reachable(job).intersects(beyond));
        if (reaching.isEmpty()) {
            return new Segment(jobs, covers, reaching, null, null);
        }
        int leader = Collections.min(reaching.stream().boxed().toList(), Comparator.comparing(state::release));
        int target = JobSets.both(graph.reachable(leader), beyond).nextSetBit(0);
        Integer first = null;
        for (Layer layer : requireNonNull(layers.get(target))) {
            for (int bottleneck : JobSets.members(layer.bottlenecks())) {
                first = graph.forward
                                .closure(JobSets.of(leader), JobSets.of(bottleneck))
                                .get(target)
                        ? first
                        : Integer.valueOf(bottleneck);
            }
        }
        return new Segment(jobs, covers, reaching, leader, first);
    }
}
