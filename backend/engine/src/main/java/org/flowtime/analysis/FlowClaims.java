package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowtime.model.Rational;

/** The flow can finish every job that the optimum has finished. */
final class FlowClaims {
    static final List<Claim> ALL = List.of(
            new Claim(
                    "Theorem 3.10",
                    "The work left in A(t) \\ O(t) is at most the maximum flow: all of it can be borrowed from O(t).",
                    FlowClaims::wholeSupplyFlows),
            new Claim(
                    "Theorem 3.16",
                    "Each job of A(t) \\ O(t) borrows exactly its remaining work, only from jobs that it reaches, and no job of O(t) lends more than its service.",
                    FlowClaims::borrowingIsFeasible));

    private FlowClaims() {}

    private static Map<Integer, Rational> totals(Proof proof, Function<Analysis.Borrowed, Integer> side) {
        return proof.borrowing().amounts().stream()
                .collect(Collectors.toMap(side, Analysis.Borrowed::amount, Rational::add, TreeMap::new));
    }

    /** The witness is the jobs left short, or where there are none, all that borrow. */
    private static void wholeSupplyFlows(Proof proof, TightestCase evidence) {
        State state = proof.state();
        Map<Integer, Rational> borrowed = totals(proof, Analysis.Borrowed::from);
        BitSet borrowers = JobSets.without(state.unfinished, state.optimal);
        BitSet leftShort = JobSets.where(
                borrowers, job -> borrowed.getOrDefault(job, Rational.ZERO).isLessThan(state.remaining(job)));
        if (!borrowers.isEmpty()) {
            evidence.atMost(
                    proof.borrowing().supply(),
                    proof.borrowing().flow(),
                    JobSets.members(leftShort.isEmpty() ? borrowers : leftShort));
        }
    }

    private static void borrowingIsFeasible(Proof proof, TightestCase evidence) {
        State state = proof.state();
        totals(proof, Analysis.Borrowed::to)
                .forEach((job, lent) ->
                        evidence.atMost(lent, state.optimal.get(job) ? state.served(job) : Rational.ZERO, job));
        Map<Integer, Rational> borrowed = totals(proof, Analysis.Borrowed::from);
        for (int job : JobSets.members(JobSets.without(state.unfinished, state.optimal))) {
            Rational amount = borrowed.getOrDefault(job, Rational.ZERO);
            evidence.atMost(amount.max(state.remaining(job)), amount.min(state.remaining(job)), job);
        }
        for (Analysis.Borrowed pair : proof.borrowing().amounts()) {
            if (!proof.graph().reachable(pair.from()).get(pair.to())) {
                evidence.atMost(pair.amount(), Rational.ZERO, pair.from(), pair.to());
            }
        }
    }
}
