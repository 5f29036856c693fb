package org.flowtime.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowtime.model.Rational;

/**
 * A maximum flow from A(t) \ O(t) to O(t).
 *
 * @param amounts the positive β(j, i) of Definition 3.15
 * @param paths the decomposition of the flow that gives them
 */
record Borrowing(Rational supply, Rational flow, List<Analysis.Borrowed> amounts, List<Analysis.FlowPath> paths) {
    static Borrowing of(State state, FlowNetwork network) {
        BitSet borrowers = JobSets.without(state.unfinished, state.optimal);
        MaxFlow maxFlow = network.between(borrowers, state.optimal);
        Rational flow = maxFlow.solve();
        Map<List<Integer>, Rational> alongJobs = new LinkedHashMap<>();
        for (MaxFlow.PathFlow path : maxFlow.decompose()) {
            // The other nodes are intervals of time.
            List<Integer> jobs = path.nodes().stream()
                    .filter(node -> node < state.jobCount())
                    .toList();
            alongJobs.merge(jobs, path.amount(), Rational::add);
        }
        Map<Integer, Map<Integer, Rational>> beta = new TreeMap<>();
        List<Analysis.FlowPath> paths = new ArrayList<>();
        alongJobs.forEach((jobs, amount) -> {
            paths.add(new Analysis.FlowPath(jobs, amount));
            beta.computeIfAbsent(jobs.get(0), unused -> new TreeMap<>())
                    .merge(jobs.get(jobs.size() - 1), amount, Rational::add);
        });
        List<Analysis.Borrowed> amounts = new ArrayList<>();
        beta.forEach((from, lenders) ->
                lenders.forEach((to, amount) -> amounts.add(new Analysis.Borrowed(from, to, amount))));
        return new Borrowing(
                borrowers.stream().mapToObj(state::remaining).reduce(Rational.ZERO, Rational::add),
                flow,
                amounts,
                paths);
    }
}
