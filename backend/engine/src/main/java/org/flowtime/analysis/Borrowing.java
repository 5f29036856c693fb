package org.flowtime.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowtime.model.Rational;

/**
 * A maximum flow from A(t) \ O(t) to O(t).
 *
 * @param amounts the positive β(j, i) of Definition 3.15
 */
record Borrowing(Rational supply, Rational flow, List<Analysis.Borrowed> amounts) {
    static Borrowing of(State state, FlowNetwork network) {
        BitSet borrowers = JobSets.without(state.unfinished, state.optimal);
        MaxFlow maxFlow = network.between(borrowers, state.optimal);
        Rational flow = maxFlow.solve();
        Map<Integer, Map<Integer, Rational>> beta = new TreeMap<>();
        maxFlow.decompose()
                .forEach(path -> beta.computeIfAbsent(path.first(), unused -> new TreeMap<>())
                        .merge(path.last(), path.amount(), Rational::add));
        List<Analysis.Borrowed> amounts = new ArrayList<>();
        beta.forEach((from, lenders) ->
                lenders.forEach((to, amount) -> amounts.add(new Analysis.Borrowed(from, to, amount))));
        return new Borrowing(
                borrowers.stream().mapToObj(state::remaining).reduce(Rational.ZERO, Rational::add), flow, amounts);
    }
}
