package org.flowtime.server.sweep;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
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

@Schema(
        description =
                "Give exactly one of jobs, instanceId and workload. Each option goes to the policies that use it.",
        example = """
        {"workload": {"jobCount": 10000, "load": 0.8}, "policies": ["alpha-clairvoyant", "ps"], "alphas": [0, 0.25, 0.5, 0.75, 1]}""")
@JsonDeserialize(using = RequestReader.class)
record SweepRequest(
        @Nullable String name,

        @Schema(implementation = JobRequest[].class) @Nullable
        ListedJobs jobs,

        @Nullable String instanceId,
        @Nullable WorkloadRequest workload,

        @Schema(description = "Names from /policies, or formulas such as rank(age / size). Default: alpha-clairvoyant.")
        @Nullable
        List<String> policies,

        @ArraySchema(
                schema = @Schema(format = Inputs.EXACT),
                arraySchema = @Schema(description = "Default: 0, 0.05, … 1."))
        @Nullable
        List<String> alphas,

        @ArraySchema(
                schema = @Schema(format = Inputs.EXACT),
                arraySchema =
                        @Schema(
                                description =
                                        "Loads on each machine to rescale the jobs to, or to use in place of the workload's."))
        @Nullable
        List<String> loads,

        @Schema(format = Inputs.EXACT, description = "Short for loads with one entry.") @Nullable
        String load,

        @Schema(format = Inputs.WHOLE, description = "Default 1, or 10 for a workload.") @Nullable
        String replications,

        @Schema(description = RunChecks.ARITHMETIC) @Nullable
        String arithmetic,

        @Declared(value = OptionFields.InRequest.class, except = "alpha")
        Map<String, String> options)
        implements JobSource {}
