package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flowtime.model.Rational;

/** Borrowing from a job with more progress must pass a bottleneck. A path contains its ends. */
final class BottleneckClaims {
    static final List<Claim> ALL = List.of(
            new Claim("Lemma 3.37", "A layer has at most one bottleneck.", BottleneckClaims::onePerLayer),
            new Claim(
                    "Lemma 3.38",
                    "An unfinished job that must pass the bottleneck of the next layer down can avoid none of the bottlenecks from there to the target.",
                    BottleneckClaims::noneIsAvoidable),
            new Claim(
                    "Lemma 3.39",
                    "A job of O(t) that an unfinished job reaches without a bottleneck has at most its truncated progress.",
                    BottleneckClaims::freePathsLeadDown),
            new Claim(
                    "Lemma 3.46",
                    "From a segment, no job of O(t) that it does not cover can be reached around the segment's bottleneck.",
                    BottleneckClaims::oneServesTheSegment));

    private BottleneckClaims() {}

    private static void onePerLayer(Proof proof, TightestCase evidence) {
        proof.layers()
                .values()
                .forEach(layers -> layers.forEach(layer -> evidence.countAtMost(layer.bottlenecks(), Rational.ONE)));
    }

    /** The witness is the job, the bottleneck and the target; the left side is 1 if there is a way round. */
    private static void noneIsAvoidable(Proof proof, TightestCase evidence) {
        BorrowGraph.Arcs backward = proof.graph().backward;
        proof.layers().forEach((target, layers) -> {
            Map<Integer, BitSet> waysRound = new TreeMap<>();
            for (int index = 0; index + 1 < layers.size(); index++) {
                Layer layer = layers.get(index);
                for (int bottleneck : JobSets.members(layer.bottlenecks())) {
                    waysRound.put(bottleneck, backward.closure(JobSets.of(target), JobSets.of(bottleneck)));
                    BitSet above = JobSets.both(
                            proof.state().unfinished, layers.get(index + 1).jobs());
                    for (int job : JobSets.members(
                            JobSets.without(above, backward.closure(layer.jobs(), JobSets.of(bottleneck))))) {
                        waysRound.forEach(
                                (lower, canAvoid) -> evidence.atMost(canAvoid.get(job) ? 1 : 0, 0, job, lower, target));
                    }
                }
            }
        });
    }

    /** The witness is the borrower, then the target. */
    private static void freePathsLeadDown(Proof proof, TightestCase evidence) {
        State state = proof.state();
        proof.layers().forEach((target, layers) -> {
            BitSet free = JobSets.both(
                    state.unfinished, proof.graph().backward.closure(JobSets.of(target), Layer.allBottlenecks(layers)));
            free.clear(target);
            free.stream()
                    .forEach(job -> evidence.atMost(
                            state.truncatedProgress(target), state.truncatedProgress(job), job, target));
        });
    }

    /** The witness is the job, the bottleneck, and any jobs reached around it, which the left side counts. */
    private static void oneServesTheSegment(Proof proof, TightestCase evidence) {
        for (Segment segment : proof.segments()) {
            BitSet bottleneck = segment.bottleneck() == null ? new BitSet() : JobSets.of(segment.bottleneck());
            BitSet beyond = JobSets.without(proof.state().optimal, segment.covers());
            for (int job : JobSets.members(segment.reachingBeyond())) {
                BitSet reached = JobSets.both(beyond, proof.graph().forward.closure(JobSets.of(job), bottleneck));
                evidence.atMost(
                        reached.cardinality(),
                        0,
                        Stream.of(JobSets.of(job), bottleneck, reached)
                                .flatMapToInt(BitSet::stream)
                                .toArray());
            }
        }
    }
}
