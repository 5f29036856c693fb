package org.flowtime.analysis;

import java.util.List;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The objects of the paper's §3 at one time of one run, and its claims checked on them. Jobs are given by their position
 * in the input.
 *
 * @param wholeRun false where only the busy period that holds {@code time} was analysed
 * @param optimal O(t)
 * @param supply the work left in A(t) \ O(t)
 */
public record Analysis(
        Rational time,
        boolean wholeRun,
        List<Integer> nonClairvoyant,
        List<Integer> clairvoyant,
        List<Integer> completed,
        List<Integer> optimal,
        List<JobFacts> jobs,
        List<Edge> edges,
        Rational supply,
        Rational flow,
        List<Borrowed> borrowed,
        List<SegmentFacts> segments,
        List<TargetLayers> layers,
        List<Verdict> claims,
        List<FlowPath> paths) {

    /** An analysis without the paths of its flow. */
    public Analysis(
            Rational time,
            boolean wholeRun,
            List<Integer> nonClairvoyant,
            List<Integer> clairvoyant,
            List<Integer> completed,
            List<Integer> optimal,
            List<JobFacts> jobs,
            List<Edge> edges,
            Rational supply,
            Rational flow,
            List<Borrowed> borrowed,
            List<SegmentFacts> segments,
            List<TargetLayers> layers,
            List<Verdict> claims) {
        this(
                time,
                wholeRun,
                nonClairvoyant,
                clairvoyant,
                completed,
                optimal,
                jobs,
                edges,
                supply,
                flow,
                borrowed,
                segments,
                layers,
                claims,
                List.of());
    }

    /**
     * Where one job stands.
     *
     * @param reaches R_j, which includes the job itself
     */
    public record JobFacts(
            int job,
            Rational served,
            Rational remaining,
            Rational truncatedProgress,
            Rational lifetimeStart,
            Rational lifetimeEnd,
            List<Integer> reaches) {}

    /** {@code to} ran within the lifetime of {@code from}: after its own signal if the edge is clairvoyant, else before. */
    public record Edge(int from, int to, boolean clairvoyant) {}

    /** β(from, to). */
    public record Borrowed(int from, int to, Rational amount) {}

    /** Borrowed work on its way along edges, from the borrower, which is the first job, to the lender. */
    public record FlowPath(List<Integer> jobs, Rational amount) {}

    /** A segment S, with O_S, j*(S) and b(S). */
    public record SegmentFacts(
            List<Integer> jobs,
            List<Integer> covers,
            @Nullable Integer leader,
            @Nullable Integer bottleneck) {}

    /** The layers of a job of O(t), from L₀ up. */
    public record TargetLayers(int target, List<LayerFacts> layers) {}

    /** One layer, and the ways into it from above. */
    public record LayerFacts(
            List<Integer> jobs,
            List<Integer> entryPoints,
            @Nullable Integer bottleneck) {}

    /**
     * One claim, checked. It holds where {@code left} ≤ {@code right} in all its cases; the case shown is one that fails,
     * or else the closest.
     *
     * @param vacuous whether it has no case here
     */
    public record Verdict(
            String id,
            String statement,
            boolean holds,
            boolean vacuous,
            Rational left,
            Rational right,
            List<Integer> witness) {}
}
