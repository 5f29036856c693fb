package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;

/** Non-clairvoyant edges lead to jobs with no more progress. The witness is the borrower, then the lender. */
final class ProgressClaims {
    static final List<Claim> ALL = List.of(
            new Claim(
                    "Lemma 3.19",
                    "Along a non-clairvoyant edge between two jobs of N(t), the lender has had at most the borrower's service.",
                    ProgressClaims::alongEdges),
            new Claim(
                    "Lemma 3.31",
                    "A job that an unfinished job reaches by non-clairvoyant edges has at most its truncated progress.",
                    ProgressClaims::alongPaths));

    private ProgressClaims() {}

    private static void alongEdges(Proof proof, TightestCase evidence) {
        State state = proof.state();
        for (Analysis.Edge edge : proof.graph().edges) {
            if (!edge.clairvoyant() && state.nonClairvoyant.get(edge.from()) && state.nonClairvoyant.get(edge.to())) {
                evidence.atMost(state.served(edge.to()), state.served(edge.from()), edge.from(), edge.to());
            }
        }
    }

    private static void alongPaths(Proof proof, TightestCase evidence) {
        State state = proof.state();
        for (int borrower : JobSets.members(state.unfinished)) {
            proof.graph().nonClairvoyantForward.closure(JobSets.of(borrower), new BitSet()).stream()
                    .filter(lender -> lender != borrower)
                    .forEach(lender -> evidence.atMost(
                            state.truncatedProgress(lender), state.truncatedProgress(borrower), borrower, lender));
        }
    }
}
