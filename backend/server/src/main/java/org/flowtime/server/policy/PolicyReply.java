package org.flowtime.server.policy;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.Reason;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.jspecify.annotations.Nullable;

@Schema(name = "Policy")
record PolicyReply(
        String name,
        @Schema(description = "A short name for a legend.") String label,

        @Schema(description = "What the label stands for. A formula has none.") @Nullable
        String fullName,

        @Schema(description = "Other names that requests may use. Case does not matter.")
        List<String> aliases,

        String summary,

        @Schema(description = "A formula that runs as this policy does, where there is one.") @Nullable
        String formula,

        @Schema(description = "nothing, signals, sizes or predictions.")
        String knows,

        @Schema(description = "The request fields that it uses.")
        List<String> options,

        @Schema(
                description =
                        "Some of fast-arithmetic, lower-bounds, queueing-theory, borrow-graph, several-machines, fluid-model, dispatcher and wide-jobs.")
        List<String> supports,

        @Schema(
                description =
                        "How the dispatcher runs it: rank, queue, backfill or round-robin. Absent where it cannot.")
        @Nullable
        String discipline,

        @Schema(description = "Whether it may take machines from a job that is unfinished.")
        boolean preemptive,

        @Schema(description = "Whether it needs a slice to run with wide or with a cost.")
        boolean needsSlice,

        @Schema(description = "Whether it is kept only for old requests. Its summary names what to use instead.")
        boolean deprecated,

        @Schema(description = "The reasons that its schedules give.")
        List<Reason> reasons) {
    static PolicyReply of(Policy<?> policy) {
        return new PolicyReply(
                policy.name(),
                Policies.labelOf(policy),
                Policies.fullNameOf(policy).orElse(null),
                Policies.aliasesOf(policy),
                policy.summary(),
                policy.formula().orElse(null),
                policy.knowledge().name(),
                policy.options(),
                Arrays.stream(Feature.values())
                        .filter(policy::supports)
                        .map(Feature::key)
                        .toList(),
                policy.discipline().map(Discipline::key).orElse(null),
                policy.discipline().map(Discipline::preempts).orElse(true),
                policy.needsSlice(),
                policy.deprecation().isPresent(),
                reasonsOf(policy));
    }

    /** One for each name, which the fluid model and the dispatcher may share. */
    static List<Reason> reasonsOf(Policy<?> policy) {
        Map<String, Reason> byName = new LinkedHashMap<>();
        Stream.of(
                        policy.reasons(),
                        policy.onMachines(policy.supports(Feature.SEVERAL_MACHINES) ? 2 : 1)
                                .reasons(),
                        policy.discipline().map(Discipline::reasons).orElse(List.of()))
                .flatMap(List::stream)
                .forEach(reason -> byName.putIfAbsent(reason.name(), reason));
        return List.copyOf(byName.values());
    }
}
