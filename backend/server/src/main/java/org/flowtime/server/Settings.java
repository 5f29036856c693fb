package org.flowtime.server;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.time.Duration;
import java.util.List;
import org.flowtime.model.Limits;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under {@code flowtime.}; docs/operations.md describes them.
 *
 * @param token empty for none
 */
@ConfigurationProperties("flowtime")
@Validated
public record Settings(
        @DefaultValue("") String token,
        @DefaultValue List<String> allowedHosts,

        @DefaultValue
        List<
                        @Pattern(
                                regexp = "(?i)https?://[^/*?#\\s]+/?",
                                message = "must be an origin, such as http://localhost:8888")
                        String>
                allowedOrigins,

        @DefaultValue("false") boolean trustProxy,
        @DefaultValue("10s") Duration admissionWait,
        @DefaultValue("7d") @DurationMin(seconds = 1) Duration scratchLifetime,
        @DefaultValue @Valid LimitSettings limits) {

    public record LimitSettings(
            @Min(1) @Nullable Integer jobs,
            @Min(1) @Nullable Integer exactJobs,
            @Min(1) @Nullable Long exactWork,
            @Min(1) @Nullable Integer analysisJobs,
            DataSize upload,
            @Nullable DataSize unpacked,
            @Min(1) @Nullable Integer numberLength,
            @Min(1) @Nullable Integer numberExponent,
            @Min(1) @DefaultValue("10000") int sweepRuns,
            @Min(1) @DefaultValue("10000000000") long sweepJobs,
            @Min(1) @DefaultValue("200") int searchFindings,
            @Min(1) @DefaultValue("10000000000") long searchJobs) {

        /** What is not set keeps the engine's default. */
        Limits ofEngine() {
            Limits usual = Limits.DEFAULT;
            return usual.withJobs(requireNonNullElse(jobs, usual.jobs()))
                    .withExactJobs(requireNonNullElse(exactJobs, usual.exactJobs()))
                    .withExactWork(requireNonNullElse(exactWork, usual.exactWork()))
                    .withAnalysisJobs(requireNonNullElse(analysisJobs, usual.analysisJobs()))
                    .withUnpackedBytes(unpacked == null ? usual.unpackedBytes() : unpacked.toBytes())
                    .withNumberLength(requireNonNullElse(numberLength, usual.numberLength()))
                    .withNumberExponent(requireNonNullElse(numberExponent, usual.numberExponent()));
        }
    }
}
