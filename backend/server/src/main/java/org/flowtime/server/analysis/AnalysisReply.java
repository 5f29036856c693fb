package org.flowtime.server.analysis;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import org.flowtime.analysis.Analysis;
import org.flowtime.model.JobIds;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Analysis",
        description = "The objects of the paper's §3, after the completions and releases at one time.")
record AnalysisReply(
        double time,
        String timeExact,

        @Schema(description = "N(t): unfinished, with service at most alpha times the size.")
        List<String> nonClairvoyant,

        @Schema(description = "C(t): the other unfinished jobs.")
        List<String> clairvoyant,

        List<String> completed,

        @Schema(description = "O(t): the jobs that SRPT has not finished.")
        List<String> optimal,

        List<AnalysedJob> jobs,
        List<BorrowEdge> edges,

        @Schema(description = "The work left in the unfinished jobs that SRPT has finished.")
        double supply,

        String supplyExact,

        @Schema(description = "The value of a maximum flow.")
        double flow,

        String flowExact,
        List<Borrowing> borrowed,

        @Schema(description = "The path decomposition of the flow. Summing the paths by their two ends gives borrowed.")
        List<FlowPath> paths,

        @Schema(description = "In the order of Lemma 3.25.") List<Segment> segments,
        List<TargetLayers> layers,
        List<Claim> claims,
        List<String> notes,
        List<Warning> warnings) {

    record AnalysedJob(
            String id,
            double served,
            String servedExact,
            double remaining,
            String remainingExact,
            double truncatedProgress,
            String truncatedProgressExact,
            double lifetimeStart,
            String lifetimeStartExact,
            double lifetimeEnd,
            String lifetimeEndExact,

            @Schema(description = "The jobs that it can borrow from, itself included.")
            List<String> reaches) {}

    @Schema(description = "to ran within the lifetime of from.")
    record BorrowEdge(
            String from,
            String to,

            @Schema(description = "non-clairvoyant before the signal of to, clairvoyant after it.")
            String kind) {}

    @Schema(description = "β(from, to).")
    record Borrowing(String from, String to, double amount, String amountExact) {}

    @Schema(description = "Borrowed work on its way along edges, from the borrower to the lender.")
    record FlowPath(List<String> jobs, double amount, String amountExact) {}

    record Segment(
            List<String> jobs,
            @Schema(description = "O_S.") List<String> covers,

            @Schema(description = "j*(S). Absent where no job of the segment reaches beyond O_S.") @Nullable
            String leader,

            @Nullable String bottleneck) {}

    record TargetLayers(
            @Schema(description = "A job of O(t).") String target,
            @Schema(description = "From L0 up.") List<Layer> layers) {}

    record Layer(
            List<String> jobs,
            List<String> entryPoints,
            @Nullable String bottleneck) {}

    @Schema(description = "It holds where left ≤ right in all its cases. The case shown fails, or else comes closest.")
    record Claim(
            String id,
            String statement,
            boolean holds,

            @Schema(description = "Whether it has no case here.")
            boolean vacuous,

            double left,
            String leftExact,
            double right,
            String rightExact,

            @Schema(description = "The jobs of the case shown.")
            List<String> witness) {}

    static AnalysisReply of(Analysis analysis, JobIds ids) {
        Function<List<Integer>, List<String>> named = jobs -> Replies.ids(jobs, ids);
        Function<@Nullable Integer, @Nullable String> optional = job -> job == null ? null : ids.get(job);
        List<Warning> warnings = analysis.wholeRun()
                ? List.of()
                : List.of(
                        WarningCode.PARTIAL.of(
                                "Too many jobs were released by this time, so only the busy period that holds it was analysed. Earlier jobs are all complete, and no edge leads to them."));
        return new AnalysisReply(
                analysis.time().doubleValue(),
                analysis.time().toString(),
                named.apply(analysis.nonClairvoyant()),
                named.apply(analysis.clairvoyant()),
                named.apply(analysis.completed()),
                named.apply(analysis.optimal()),
                analysis.jobs().stream().map(job -> job(job, ids)).toList(),
                analysis.edges().stream()
                        .map(edge -> new BorrowEdge(
                                ids.get(edge.from()),
                                ids.get(edge.to()),
                                edge.clairvoyant() ? "clairvoyant" : "non-clairvoyant"))
                        .toList(),
                analysis.supply().doubleValue(),
                analysis.supply().toString(),
                analysis.flow().doubleValue(),
                analysis.flow().toString(),
                analysis.borrowed().stream()
                        .map(pair -> new Borrowing(
                                ids.get(pair.from()),
                                ids.get(pair.to()),
                                pair.amount().doubleValue(),
                                pair.amount().toString()))
                        .toList(),
                analysis.paths().stream()
                        .map(path -> new FlowPath(
                                named.apply(path.jobs()),
                                path.amount().doubleValue(),
                                path.amount().toString()))
                        .toList(),
                analysis.segments().stream()
                        .map(segment -> new Segment(
                                named.apply(segment.jobs()),
                                named.apply(segment.covers()),
                                optional.apply(segment.leader()),
                                optional.apply(segment.bottleneck())))
                        .toList(),
                analysis.layers().stream()
                        .map(target -> new TargetLayers(
                                ids.get(target.target()),
                                target.layers().stream()
                                        .map(layer -> new Layer(
                                                named.apply(layer.jobs()),
                                                named.apply(layer.entryPoints()),
                                                optional.apply(layer.bottleneck())))
                                        .toList()))
                        .toList(),
                analysis.claims().stream().map(claim -> claim(claim, ids)).toList(),
                Warning.messages(warnings),
                warnings);
    }

    private static AnalysedJob job(Analysis.JobFacts job, JobIds ids) {
        return new AnalysedJob(
                ids.get(job.job()),
                job.served().doubleValue(),
                job.served().toString(),
                job.remaining().doubleValue(),
                job.remaining().toString(),
                job.truncatedProgress().doubleValue(),
                job.truncatedProgress().toString(),
                job.lifetimeStart().doubleValue(),
                job.lifetimeStart().toString(),
                job.lifetimeEnd().doubleValue(),
                job.lifetimeEnd().toString(),
                Replies.ids(job.reaches(), ids));
    }

    private static Claim claim(Analysis.Verdict claim, JobIds ids) {
        return new Claim(
                claim.id(),
                claim.statement(),
                claim.holds(),
                claim.vacuous(),
                claim.left().doubleValue(),
                claim.left().toString(),
                claim.right().doubleValue(),
                claim.right().toString(),
                Replies.ids(claim.witness(), ids));
    }
}
