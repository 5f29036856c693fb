package org.flowtime.server.search;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.search.Finding;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Finding",
        description = "The worst instance found: a lower bound on the worst case, and no upper bound.")
record FindingReply(
        @Nullable Double alpha,
        @Nullable String alphaExact,
        int jobCount,

        @Schema(description = "The value of the objective, from an exact run of these jobs.")
        double ratio,

        String ratioExact,

        @Schema(description = "The proven upper bound, where one applies.") @Nullable
        Double guarantee,

        @Schema(
                description =
                        "True if the ratio exceeds the guarantee, which means a fault in Flowtime or in the proof.")
        boolean aboveGuarantee,

        @Schema(
                description =
                        "In order of release. Each number is exact as it stands, so they can be posted to /simulations.")
        List<FoundJob> jobs,

        @Schema(
                description =
                        "The stored exact run, unless it has been deleted. The run of a finding that was later beaten is deleted when the search ends.")
        @Nullable
        String simulationId,

        @Schema(description = "How many instances the search tries for this finding.")
        long effort) {

    @Schema(description = "One job of a finding.")
    record FoundJob(
            BigDecimal release,
            BigDecimal size,
            @Nullable BigDecimal prediction,
            @Nullable BigDecimal signalAt) {
        static FoundJob of(Job job) {
            Rational prediction = job.prediction();
            Rational signalAt = job.signalAt();
            return new FoundJob(
                    decimal(job.release()),
                    decimal(job.size()),
                    prediction == null ? null : decimal(prediction),
                    signalAt == null ? null : decimal(signalAt));
        }

        private static BigDecimal decimal(Rational value) {
            return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()));
        }
    }

    static FindingReply of(SearchPlan plan, SearchStore.Best best) {
        SearchPlan.Target target = plan.targets().get(best.target());
        Finding finding = best.finding();
        return new FindingReply(
                Replies.value(target.alpha()),
                target.alpha(),
                target.jobCount(),
                finding.ratio().doubleValue(),
                finding.ratio().toString(),
                Replies.value(finding.guarantee().orElse(null)),
                finding.isAboveGuarantee(),
                IntStream.range(0, target.jobCount())
                        .mapToObj(finding.instance()::job)
                        .map(FoundJob::of)
                        .toList(),
                best.simulationId(),
                target.effort());
    }
}
