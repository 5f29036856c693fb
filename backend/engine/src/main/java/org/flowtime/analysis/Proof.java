package org.flowtime.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The objects of the paper's §3 for one state: all that the claims look at.
 *
 * @param layers for each job of O(t)
 */
record Proof(
        State state,
        BorrowGraph graph,
        FlowNetwork network,
        Borrowing borrowing,
        Map<Integer, List<Layer>> layers,
        List<Segment> segments) {
    static Proof of(State state) {
        return of(state, new BorrowGraph(state));
    }

    static Proof of(State state, BorrowGraph graph) {
        FlowNetwork network = new FlowNetwork(state);
        Map<Integer, List<Layer>> layers = new TreeMap<>();
        state.optimal.stream().forEach(target -> layers.put(target, Layer.allOf(target, state.unfinished, graph)));
        return new Proof(
                state, graph, network, Borrowing.of(state, network), layers, Segment.allOf(state, graph, layers));
    }
}
