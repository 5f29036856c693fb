package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;

/** How many jobs the segments can hold. */
final class SegmentClaims {
    static final List<Claim> ALL = List.of(
            new Claim(
                    "Lemma 3.25",
                    "Each segment covers strictly more of O(t) than the one before: one more than the earlier cover is at most the later, and nothing drops out.",
                    SegmentClaims::coversAreNested),
            new Claim("Corollary 3.26", "There are at most |O(t)| + 1 segments.", SegmentClaims::segmentsAreFew),
            new Claim(
                    "Lemma 3.28",
                    "The most that a segment can borrow from the jobs of O(t) that it does not cover is at most its leader's remaining work.",
                    SegmentClaims::littleFlowsBeyond),
            new Claim(
                    "Lemma 3.30",
                    "Leaders aside, the first segments together hold at most c jobs for each job of O(t) that the last of them covers.",
                    SegmentClaims::prefixesAreSmall));

    private SegmentClaims() {}

    private static void coversAreNested(Proof proof, TightestCase evidence) {
        for (int index = 1; index < proof.segments().size(); index++) {
            Segment earlier = proof.segments().get(index - 1);
            Segment later = proof.segments().get(index);
            int[] witness = JobSets.members(JobSets.either(earlier.jobs(), later.jobs()));
            evidence.atMost(earlier.covers().cardinality() + 1L, later.covers().cardinality(), witness);
            evidence.atMost(JobSets.without(earlier.covers(), later.covers()).cardinality(), 0, witness);
        }
    }

    private static void segmentsAreFew(Proof proof, TightestCase evidence) {
        int[] oneOfEach = proof.segments().stream()
                .mapToInt(segment -> segment.jobs().nextSetBit(0))
                .toArray();
        if (oneOfEach.length > 0) {
            evidence.atMost(oneOfEach.length, proof.state().optimal.cardinality() + 1L, oneOfEach);
        }
    }

    /** The witness is the leader, then the rest of its segment. */
    private static void littleFlowsBeyond(Proof proof, TightestCase evidence) {
        for (Segment segment : proof.segments()) {
            Integer leader = segment.leader();
            if (leader != null) {
                Rational most = proof.network()
                        .between(segment.jobs(), JobSets.without(proof.state().optimal, segment.covers()))
                        .solve();
                evidence.atMost(
                        most,
                        proof.state().remaining(leader),
                        IntStream.concat(IntStream.of(leader), segment.jobs().stream())
                                .toArray());
            }
        }
    }

    private static void prefixesAreSmall(Proof proof, TightestCase evidence) {
        BitSet prefix = new BitSet();
        for (Segment segment : proof.segments()) {
            prefix.or(
                    segment.leader() == null
                            ? segment.jobs()
                            : JobSets.without(segment.jobs(), JobSets.of(segment.leader())));
            evidence.countAtMost(
                    prefix, proof.state().ceiling().multiply(segment.covers().cardinality()));
        }
    }
}
