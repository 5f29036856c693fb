package org.flowtime.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * A layer of a target job (Definition 3.32), with its entry points (3.34) and bottlenecks (3.36).
 *
 * @param bottlenecks all of them, so that Lemma 3.37 is checked and not assumed
 */
record Layer(BitSet jobs, BitSet entryPoints, BitSet bottlenecks) {
    /** From L₀ up: L_x holds the jobs that reach the target by x clairvoyant edges, and by no fewer. */
    static List<Layer> allOf(int target, BitSet unfinished, BorrowGraph graph) {
        List<BitSet> layers = new ArrayList<>();
        BitSet placed = new BitSet();
        BitSet layer = graph.nonClairvoyantBackward.closure(JobSets.of(target), placed);
        while (!layer.isEmpty()) {
            layers.add(layer);
            placed.or(layer);
            // A job with a non-clairvoyant edge into the layer is placed already, so any edge left is clairvoyant.
            layer = graph.nonClairvoyantBackward.closure(graph.backward.oneStepFrom(layer), placed);
        }
        Deque<Layer> result = new ArrayDeque<>();
        BitSet higher = new BitSet();
        BitSet mustDescend = new BitSet();
        for (int index = layers.size() - 1; index >= 0; index--) {
            Layer next = of(layers.get(index), higher, mustDescend, unfinished, graph);
            result.addFirst(next);
            higher.or(next.jobs);
            mustDescend = JobSets.either(JobSets.both(unfinished, next.jobs), next.entryPoints);
        }
        return List.copyOf(result);
    }

    /**
     * Finds the ways into one layer.
     *
     * @param mustDescend the unfinished jobs and entry points of the layer just above
     */
    private static Layer of(BitSet jobs, BitSet higher, BitSet mustDescend, BitSet unfinished, BorrowGraph graph) {
        BitSet notHigher = (BitSet) higher.clone();
        notHigher.flip(0, graph.jobCount);
        BitSet entryPoints =
                JobSets.both(jobs, graph.forward.oneStepFrom(graph.forward.closure(unfinished, notHigher)));
        return new Layer(
                jobs,
                entryPoints,
                JobSets.where(
                        entryPoints,
                        entry -> !JobSets.without(mustDescend, graph.backward.closure(jobs, JobSets.of(entry)))
                                .isEmpty()));
    }

    static BitSet allBottlenecks(List<Layer> layers) {
        return layers.stream().map(Layer::bottlenecks).reduce(new BitSet(), JobSets::either);
    }
}
