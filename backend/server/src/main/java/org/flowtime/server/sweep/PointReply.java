package org.flowtime.server.sweep;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.Map;
import org.flowtime.policy.Options;
import org.flowtime.server.web.Replies;
import org.flowtime.server.wire.Declared;
import org.flowtime.sweep.Point;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "SweepPoint",
        description =
                "Means over the replications so far. Low and High are a 95 % Student-t interval, cut off at what is possible, and absent with one replication.")
record PointReply(
        String policy,
        @Schema(description = "That of its series.") String label,

        @Schema(description = "Its value of each varied name that it reads.")
        Map<String, Double> settings,

        Map<String, String> settingsExact,
        @Nullable Double alpha,
        @Nullable String alphaExact,
        @Nullable Double load,
        @Schema(description = "How many have finished.") int replications,
        @Nullable Double guarantee,

        @Schema(description = "The steady-state M/G/1 mean, where a formula applies.") @Nullable
        Double theoryMeanFlowTime,

        @Schema(description = "theoryMeanFlowTime over SRPT's, or over that of the series in against.") @Nullable
        Double theoryRatio,

        @JsonAnyGetter @Declared(CurveFields.class) Map<String, Object> curves) {

    static PointReply of(Point point, StoredSweep sweep) {
        Map<String, String> exact = new LinkedHashMap<>();
        point.settings().forEach((name, value) -> exact.put(name, value.toString()));
        String alpha = point.spec().toFields().get(Options.ALPHA.name());
        return new PointReply(
                point.spec().policy().name(),
                point.label(),
                point.roundedSettings(),
                exact,
                Replies.value(alpha),
                alpha,
                point.load().orElse(sweep.ownLoad()),
                point.replications(),
                point.guarantee().orElse(null),
                point.theoryMeanFlowTime().orElse(null),
                point.theoryRatio().orElse(null),
                CurveFields.of(point, point.replications() == sweep.seeds().size()));
    }
}
