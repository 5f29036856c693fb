package org.flowtime.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.exact.ExactPiece;
import org.flowtime.model.Rational;

/**
 * Definition 3.9, with time cut at releases and completions. The paper has a node for each job and interval. Every job
 * alive in an interval may draw on all of those, so here they are one node, with an arc to each job that ran.
 */
final class FlowNetwork {
    private final State state;
    /** For each interval, the work that each job had in it. */
    private final List<Map<Integer, Rational>> work = new ArrayList<>();

    private final List<Rational> cuts;

    FlowNetwork(State state) {
        this.state = state;
        this.cuts = IntStream.range(0, state.jobCount())
                .boxed()
                .flatMap(job -> Stream.of(state.release(job), state.lifetimeEnd(job)))
                .distinct()
                .sorted()
                .toList();
        cuts.forEach(cut -> work.add(new TreeMap<>()));
        int interval = 0;
        for (ExactPiece piece : state.pieces) {
            while (cuts.get(interval + 1).isAtMost(piece.start())) {
                interval++;
            }
            Rational share =
                    piece.end().subtract(piece.start()).divide(piece.jobs().size());
            for (int job : piece.jobs()) {
                work.get(interval).merge(job, share, Rational::add);
            }
        }
    }

    /** The network in which these jobs supply their remaining work, and those take up to their service. */
    MaxFlow between(BitSet borrowers, BitSet lenders) {
        int jobs = state.jobCount();
        MaxFlow network = new MaxFlow(jobs + cuts.size());
        borrowers.stream().forEach(job -> network.supply(job, state.remaining(job)));
        lenders.stream().forEach(job -> network.demand(job, state.served(job)));
        for (int interval = 0; interval < work.size(); interval++) {
            int node = jobs + interval;
            work.get(interval).forEach((job, amount) -> network.connect(node, job, amount));
        }
        // Jobs of O(t) send nothing on (Proposition 3.12).
        for (int job = state.optimal.nextClearBit(0); job < jobs; job = state.optimal.nextClearBit(job + 1)) {
            int end = Collections.binarySearch(cuts, state.lifetimeEnd(job));
            for (int interval = Collections.binarySearch(cuts, state.release(job)); interval < end; interval++) {
                network.connect(job, jobs + interval, null);
            }
        }
        return network;
    }
}
