package org.flowtime.server.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import org.flowtime.server.instance.JobRequest;
import org.flowtime.server.instance.JobSource;
import org.flowtime.server.instance.ListedJobs;
import org.flowtime.server.instance.WorkloadRequest;
import org.flowtime.server.policy.OptionsRequest;
import org.flowtime.server.policy.PredictionsRequest;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give exactly one of jobs, instanceId and workload.", example = """
        {"jobs": [{"release": 0, "size": 40}, {"release": 0, "size": 20}, {"release": 29, "size": 6}], "policy": "alpha-clairvoyant", "alpha": 0.5}""")
record SimulationRequest(
        @Nullable String name,

        @Schema(implementation = JobRequest[].class) @Nullable
        ListedJobs jobs,

        @Nullable String instanceId,
        @Nullable WorkloadRequest workload,

        @Schema(
                format = Inputs.EXACT,
                description = "Moves the first release to 0, and stretches the gaps to give this load.")
        @Nullable
        String load,

        @Schema(description = "A name from /policies. Default alpha-clairvoyant.") @Nullable
        String policy,

        @Schema(
                format = Inputs.EXACT,
                description =
                        "For policies that know signals: the fraction of its size, from 0 to 1, at which a job signals.")
        @Nullable
        String alpha,

        @Schema(description = ARITHMETIC) @Nullable String arithmetic,

        @Schema(format = Inputs.EXACT, description = SPEED) @Nullable
        String speed,

        @Schema(format = Inputs.EXACT, description = QUANTUM) @Nullable
        String quantum,

        @Schema(format = Inputs.EXACT, description = SIGNAL_NOISE) @Nullable
        String signalNoise,

        @Nullable PredictionsRequest predictions,

        @Schema(
                format = Inputs.WHOLE,
                description =
                        "For rmlf, noise and predictions: from 0 to 2^53. Defaults to the workload's seed, or else 1.")
        @Nullable
        String seed)
        implements JobSource, OptionsRequest {}
