package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give either jobs or workload.", example = """
        {"name": "three jobs", "jobs": [{"release": 0, "size": 40}, {"release": 0, "size": 20}, {"release": 29, "size": 6}]}""")
record InstanceRequest(
        @Nullable String name,

        @Schema(implementation = JobRequest[].class) @Nullable
        ListedJobs jobs,

        @Nullable WorkloadRequest workload) {}
