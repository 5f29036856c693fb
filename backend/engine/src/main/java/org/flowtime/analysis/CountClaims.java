package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.flowtime.model.Rational;

/** Bounds on the numbers of unfinished jobs. The witness is the set counted. */
final class CountClaims {
    static final List<Claim> ALL = List.of(
            beyondOptimum(
                    "Theorem 3.1",
                    "The rule has at most (3 + 2c)·|O(t)| unfinished jobs that the optimum has finished.",
                    state -> state.unfinished,
                    3,
                    2),
            beyondOptimum(
                    "Theorem 3.20",
                    "At most (2 + c)·|O(t)| non-clairvoyant jobs are ones that the optimum has finished.",
                    state -> state.nonClairvoyant,
                    2,
                    1),
            beyondOptimum(
                    "Theorem 3.21",
                    "At most (1 + c)·|O(t)| clairvoyant jobs are ones that the optimum has finished.",
                    state -> state.clairvoyant,
                    1,
                    1),
            new Claim(
                    "Gupta et al.",
                    "The rule has at most c·|O(t)| unfinished jobs in all.",
                    (proof, evidence) -> evidence.countAtMost(proof.state().unfinished, bound(proof.state(), 0, 1))));

    private CountClaims() {}

    private static Claim beyondOptimum(
            String id, String statement, Function<State, BitSet> jobs, int constant, int ceilings) {
        return new Claim(
                id,
                statement,
                (proof, evidence) -> evidence.countAtMost(
                        JobSets.without(jobs.apply(proof.state()), proof.state().optimal),
                        bound(proof.state(), constant, ceilings)));
    }

    private static Rational bound(State state, int constant, int ceilings) {
        return state.ceiling().multiply(ceilings).add(Rational.of(constant)).multiply(state.optimal.cardinality());
    }
}
