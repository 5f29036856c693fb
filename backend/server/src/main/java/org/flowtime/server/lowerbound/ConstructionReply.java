package org.flowtime.server.lowerbound;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.lowerbound.AlphaRange;
import org.flowtime.lowerbound.Construction;
import org.flowtime.model.Rational;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;

@Schema(name = "Construction")
record ConstructionReply(
        String name,
        String source,
        String summary,
        @Schema(description = "Such as (1/2, 1).") String alphaRange,
        @Schema(description = "alpha must be above this.") double alphaAbove,
        @Schema(description = "Whether alpha may be 1.") boolean alphaMayBeOne,

        @Schema(description = "Whether it draws its sizes beforehand, instead of watching the policy.")
        boolean random,

        @Schema(description = "What k counts.") String meaningOfK,

        @Schema(description = "The default k at some values of alpha.")
        List<DefaultK> defaults,

        @Schema(description = "The policies that it can play against.")
        List<String> opponents) {

    record DefaultK(double alpha, int k) {}

    static ConstructionReply of(Construction construction) {
        AlphaRange range = construction.alphaRange();
        List<DefaultK> defaults = Stream.of("0.1", "0.5", "0.75", "0.9", "0.95", "1")
                .map(Rational::parse)
                .filter(range::contains)
                .map(alpha -> new DefaultK(alpha.doubleValue(), construction.defaultK(alpha)))
                .toList();
        return new ConstructionReply(
                construction.name(),
                construction.source(),
                construction.summary(),
                range.toString(),
                range.low().doubleValue(),
                range.includesOne(),
                construction.isRandom(),
                construction.meaningOfK(),
                defaults,
                Policies.all().stream()
                        .filter(construction::accepts)
                        .map(Policy::name)
                        .toList());
    }
}
