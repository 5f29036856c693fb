package org.flowtime.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Definition 3.4: an edge j → i wherever i runs for a positive time within j's lifetime, before or after i's signal. */
final class BorrowGraph {
    final int jobCount;
    final List<Analysis.Edge> edges;

    /** The edges again as bit sets, as finding bottlenecks takes a search for every pair of jobs. */
    final Arcs forward;

    final Arcs backward;
    final Arcs nonClairvoyantForward;
    final Arcs nonClairvoyantBackward;
    private final List<BitSet> reachable;

    /** For each job, its neighbours in one direction. */
    static final class Arcs {
        private final BitSet[] neighbours;

        private Arcs(int jobCount) {
            neighbours = Stream.generate(BitSet::new).limit(jobCount).toArray(BitSet[]::new);
        }

        BitSet oneStepFrom(BitSet jobs) {
            BitSet next = new BitSet();
            jobs.stream().forEach(job -> next.or(neighbours[job]));
            return next;
        }

        /** The ends of all paths from {@code starts} that hold no job of {@code avoided}, not even at an end. */
        BitSet closure(BitSet starts, BitSet avoided) {
            BitSet reached = new BitSet();
            BitSet frontier = JobSets.without(starts, avoided);
            while (!frontier.isEmpty()) {
                reached.or(frontier);
                frontier = oneStepFrom(frontier);
                frontier.andNot(reached);
                frontier.andNot(avoided);
            }
            return reached;
        }
    }

    BorrowGraph(State state) {
        this(state.jobCount(), edges(state));
    }

    BorrowGraph(int jobCount, List<Analysis.Edge> edges) {
        this.jobCount = jobCount;
        this.edges = List.copyOf(edges);
        forward = new Arcs(jobCount);
        backward = new Arcs(jobCount);
        nonClairvoyantForward = new Arcs(jobCount);
        nonClairvoyantBackward = new Arcs(jobCount);
        for (Analysis.Edge edge : edges) {
            forward.neighbours[edge.from()].set(edge.to());
            backward.neighbours[edge.to()].set(edge.from());
            if (!edge.clairvoyant()) {
                nonClairvoyantForward.neighbours[edge.from()].set(edge.to());
                nonClairvoyantBackward.neighbours[edge.to()].set(edge.from());
            }
        }
        reachable = IntStream.range(0, jobCount)
                .mapToObj(job -> forward.closure(JobSets.of(job), new BitSet()))
                .toList();
    }

    private static List<Analysis.Edge> edges(State state) {
        List<Analysis.Edge> edges = new ArrayList<>();
        for (int from = 0; from < state.jobCount(); from++) {
            int first = state.piecesBefore(state.release(from));
            int end = state.piecesBefore(state.lifetimeEnd(from));
            for (int to = 0; to < state.jobCount(); to++) {
                for (boolean clairvoyant : new boolean[] {false, true}) {
                    int piece = (clairvoyant ? state.piecesAfterSignal : state.piecesBeforeSignal)
                            .get(to)
                            .nextSetBit(first);
                    if (to != from && piece >= 0 && piece < end) {
                        edges.add(new Analysis.Edge(from, to, clairvoyant));
                    }
                }
            }
        }
        return edges;
    }

    /** R_j: the jobs that j can borrow from, itself included. */
    BitSet reachable(int job) {
        return reachable.get(job);
    }
}
