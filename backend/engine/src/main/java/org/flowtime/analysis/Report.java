package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes up a {@link Proof} in terms of the instance's own jobs. */
final class Report {
    private final int[] positions;

    /** Takes the position in the input of each job of the state. */
    Report(int[] positions) {
        this.positions = positions;
    }

    Analysis of(Proof proof, boolean wholeRun) {
        State state = proof.state();
        BitSet completed = (BitSet) state.unfinished.clone();
        completed.flip(0, state.jobCount());
        return new Analysis(
                state.time,
                wholeRun,
                jobs(state.nonClairvoyant),
                jobs(state.clairvoyant),
                jobs(completed),
                jobs(state.optimal),
                IntStream.range(0, state.jobCount())
                        .mapToObj(job -> new Analysis.JobFacts(
                                positions[job],
                                state.served(job),
                                state.remaining(job),
                                state.truncatedProgress(job),
                                state.release(job),
                                state.lifetimeEnd(job),
                                jobs(proof.graph().reachable(job))))
                        .toList(),
                proof.graph().edges.stream()
                        .map(edge ->
                                new Analysis.Edge(positions[edge.from()], positions[edge.to()], edge.clairvoyant()))
                        .toList(),
                proof.borrowing().supply(),
                proof.borrowing().flow(),
                proof.borrowing().amounts().stream()
                        .map(pair -> new Analysis.Borrowed(positions[pair.from()], positions[pair.to()], pair.amount()))
                        .toList(),
                proof.segments().stream()
                        .map(segment -> new Analysis.SegmentFacts(
                                jobs(segment.jobs()),
                                jobs(segment.covers()),
                                job(segment.leader()),
                                job(segment.bottleneck())))
                        .toList(),
                proof.layers().entrySet().stream()
                        .map(entry -> new Analysis.TargetLayers(
                                positions[entry.getKey()],
                                entry.getValue().stream().map(this::layer).toList()))
                        .toList(),
                Claim.ALL.stream().map(claim -> verdict(claim.check(proof))).toList(),
                proof.borrowing().paths().stream()
                        .map(path -> new Analysis.FlowPath(
                                path.jobs().stream().map(job -> positions[job]).toList(), path.amount()))
                        .toList());
    }

    private Analysis.LayerFacts layer(Layer layer) {
        return new Analysis.LayerFacts(
                jobs(layer.jobs()),
                jobs(layer.entryPoints()),
                layer.bottlenecks().isEmpty() ? null : job(layer.bottlenecks().nextSetBit(0)));
    }

    private Analysis.Verdict verdict(Analysis.Verdict verdict) {
        return new Analysis.Verdict(
                verdict.id(),
                verdict.statement(),
                verdict.holds(),
                verdict.vacuous(),
                verdict.left(),
                verdict.right(),
                verdict.witness().stream().map(job -> positions[job]).toList());
    }

    private List<Integer> jobs(BitSet jobs) {
        return jobs.stream().mapToObj(job -> positions[job]).toList();
    }

    private @Nullable Integer job(@Nullable Integer job) {
        return job == null ? null : positions[job];
    }
}
