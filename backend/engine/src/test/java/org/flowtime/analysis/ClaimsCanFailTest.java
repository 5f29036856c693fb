package org.flowtime.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;

/** Each check fails, with the right witness, on another policy's schedule or on a tampered state. Jobs count from 0. */
class ClaimsCanFailTest {
    private static final String RULE = "alpha-clairvoyant";

    private static void assertFails(String id, Proof proof, String left, String right, Integer... witness) {
        Analysis.Verdict verdict = Claim.ALL.stream()
                .filter(claim -> claim.id().equals(id))
                .findFirst()
                .orElseThrow()
                .check(proof);
        assertThat(verdict)
                .isEqualTo(new Analysis.Verdict(
                        id,
                        verdict.statement(),
                        false,
                        false,
                        Rational.parse(left),
                        Rational.parse(right),
                        List.of(witness)));
    }

    private static Integer[] range(int from, int to) {
        return IntStream.range(from, to).boxed().toArray(Integer[]::new);
    }

    private static Proof withSegments(Proof proof, Segment... segments) {
        return new Proof(
                proof.state(), proof.graph(), proof.network(), proof.borrowing(), proof.layers(), List.of(segments));
    }

    private static Segment segment(int job, int... covers) {
        return new Segment(JobSets.of(job), JobSets.of(covers), new BitSet(), null, null);
    }

    private static Proof withClairvoyantEdges(State state, int... ends) {
        return Proof.of(
                state,
                new BorrowGraph(
                        state.jobCount(),
                        IntStream.range(0, ends.length / 2)
                                .mapToObj(edge -> new Analysis.Edge(ends[2 * edge], ends[2 * edge + 1], true))
                                .toList()));
    }

    private static State withOptimal(State state, int... optimal) {
        return new State(state.alpha, state.time, state.jobs, state.pieces, JobSets.of(optimal));
    }

    @Test
    void fcfsLeavesSmallJobsBehindALargeOne() {
        Proof proof = Proof.of(States.of("fcfs", "0,100" + " 0,1".repeat(8), "8"));
        assertFails("Theorem 3.1", proof, "8", "7", range(1, 9));
        assertFails("Theorem 3.20", proof, "8", "4", range(1, 9));
        assertFails("Gupta et al.", proof, "9", "2", range(0, 9));
        assertFails("Lemma 3.19", proof, "8", "0", 1, 0);
        assertFails("Lemma 3.31", proof, "8", "0", 1, 0);
        assertFails("Lemma 3.28", proof, "8", "1", range(1, 9));
        assertFails("Lemma 3.30", proof, "7", "0", range(2, 9));
        assertFails("Lemma 3.39", proof, "8", "0", 1, 0);
        assertFails("Lemma 3.46", proof, "1", "0", 1, 0);
    }

    @Test
    void setfLeavesManyJobsNearlyDone() {
        Proof proof = Proof.of(States.of("setf", "0,10 0,10 0,10 0,10 0,10", "45"));
        assertFails("Theorem 3.21", proof, "4", "3", range(0, 4));
        assertFails("Lemma D.5", proof, "4", "1", range(0, 5));
    }

    @Test
    void lcfsLeavesANearlyDoneJobForALargeOne() {
        assertFails("Lemma D.3", Proof.of(States.of("lcfs", "0,10 9,40", "19")), "5", "1", 0, 1);
    }

    @Test
    void aFalseOptimumCannotLendEnough() {
        Proof proof = Proof.of(withOptimal(States.of(RULE, "0,10 0,2", "2"), 1));
        assertFails("Theorem 3.10", proof, "9", "1", 0);
        assertFails("Theorem 3.16", proof, "9", "1", 0);
    }

    @Test
    void borrowingMustFollowEdgesAndRespectService() {
        State state = States.of(RULE, "0,10 0,2", "2");
        assertFails("Theorem 3.16", withClairvoyantEdges(state), "1", "0", 1, 0);
        Proof proof = Proof.of(States.of(RULE, "0,10 0,2", "2"));
        Borrowing greedy = new Borrowing(
                Rational.ONE,
                Rational.ONE,
                List.of(new Analysis.Borrowed(1, 0, Rational.ONE), new Analysis.Borrowed(0, 0, Rational.ONE)),
                List.of());
        assertFails(
                "Theorem 3.16",
                new Proof(state, proof.graph(), proof.network(), greedy, proof.layers(), proof.segments()),
                "2",
                "1",
                0);
    }

    @Test
    void tamperedSegments() {
        Proof proof = Proof.of(States.of(RULE, "0,10 0,2", "2"));
        assertFails("Lemma 3.25", withSegments(proof, segment(0, 0), segment(1, 0)), "2", "1", 0, 1);
        assertFails("Lemma 3.25", withSegments(proof, segment(0, 0), segment(1, 1, 2)), "1", "0", 0, 1);
        assertFails("Corollary 3.26", withSegments(proof, segment(0), segment(1), segment(2)), "3", "2", 0, 1, 2);
    }

    @Test
    void aTamperedGraphWithTwoBottlenecksInALayer() {
        State state = withOptimal(States.of(RULE, "0,9 0,9 0,9 0,9", "1"), 0);
        BorrowGraph graph = new BorrowGraph(
                4,
                List.of(new Analysis.Edge(1, 0, false), new Analysis.Edge(2, 0, true), new Analysis.Edge(3, 1, true)));
        assertFails("Lemma 3.37", Proof.of(state, graph), "2", "1", 0, 1);
    }

    @Test
    void aTamperedGraphWithAWayRoundALowerBottleneck() {
        State state = withOptimal(States.of(RULE, "0,9 0,9 0,9 0,9 0,9", "1"), 0);
        // Job 2 must enter L0 by job 1. Job 4 must pass job 3, which can go to the target directly.
        BorrowGraph graph = new BorrowGraph(
                5,
                List.of(
                        new Analysis.Edge(1, 0, false),
                        new Analysis.Edge(2, 1, true),
                        new Analysis.Edge(3, 1, true),
                        new Analysis.Edge(3, 0, true),
                        new Analysis.Edge(4, 3, true)));
        assertFails("Lemma 3.38", Proof.of(state, graph), "1", "0", 4, 1, 0);
    }
}
