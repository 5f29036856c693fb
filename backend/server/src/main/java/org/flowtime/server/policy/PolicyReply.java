package org.flowtime.server.policy;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.Reason;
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
                        "Some of fast-arithmetic, lower-bounds, queueing-theory, borrow-graph and several-machines.")
        List<String> supports,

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
                policy.deprecation().isPresent(),
                Stream.concat(
                                policy.reasons().stream(),
                                policy.onMachines(policy.supports(Feature.SEVERAL_MACHINES) ? 2 : 1).reasons().stream())
                        .distinct()
                        .toList());
    }
}
