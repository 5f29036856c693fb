package org.flowtime.server.policy;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.flowtime.model.Reason;
import org.flowtime.policy.Policies;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Policies", description = "The scheduling rules.")
class PolicyController {
    @Schema(name = "Policy")
    record PolicyReply(
            String name,
            String summary,

            @Schema(description = "nothing, signals, sizes or predictions.")
            String knows,

            @Schema(description = "The request fields that it uses.")
            List<String> options,

            @Schema(description = "The reasons that its schedules give.")
            List<Reason> reasons) {}

    record PolicyList(List<PolicyReply> items, int total) {}

    @GetMapping("/policies")
    @Operation(summary = "List the policies")
    PolicyList listPolicies() {
        return new PolicyList(
                Policies.all().stream()
                        .map(policy -> new PolicyReply(
                                policy.name(),
                                policy.summary(),
                                policy.knowledge().name(),
                                policy.options(),
                                policy.reasons()))
                        .toList(),
                Policies.all().size());
    }
}
