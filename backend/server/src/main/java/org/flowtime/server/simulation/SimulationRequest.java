package org.flowtime.server.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.flowtime.server.instance.JobRequest;
import org.flowtime.server.instance.JobSource;
import org.flowtime.server.instance.ListedJobs;
import org.flowtime.server.instance.WorkloadRequest;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.RequestReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

@Schema(description = "Give exactly one of jobs, instanceId and workload.", example = """
        {"jobs": [{"release": 0, "size": 40}, {"release": 0, "size": 20}, {"release": 29, "size": 6}], "policy": "alpha-clairvoyant", "alpha": 0.5}""")
@JsonDeserialize(using = RequestReader.class)
record SimulationRequest(
        @Nullable String name,

        @Schema(implementation = JobRequest[].class) @Nullable
        ListedJobs jobs,

        @Nullable String instanceId,
        @Nullable WorkloadRequest workload,

        @Schema(
                format = Inputs.EXACT,
                description = "Moves the first release to 0, and stretches the gaps to give this load on each machine.")
        @Nullable
        String load,

        @Schema(
                description =
                        "A name from /policies, or a formula such as rank(age / size). Default alpha-clairvoyant.")
        @Nullable
        String policy,

        @Schema(description = "The policy in the denominator of the ratio, which runs at speed 1. Default srpt.")
        @Nullable
        String against,

        @Schema(description = RunChecks.ARITHMETIC) @Nullable
        String arithmetic,

        @Declared(OptionFields.InRequest.class) Map<String, String> options)
        implements JobSource {}
