package org.flowtime.server.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.flowtime.model.Window;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Simulation;
import org.jspecify.annotations.Nullable;

@Schema(name = "Backlog")
record BacklogReply(List<StepReply> items) {
    @Schema(
            name = "BacklogStep",
            description = "The unfinished jobs of the policy and of the baseline, from this time until the next step.")
    record StepReply(double time, @Nullable String timeExact, int unfinished, int optimalUnfinished) {}

    static BacklogReply of(Simulation run, Window window, int points) {
        return new BacklogReply(run.backlog(window, points).stream()
                .map(step -> new StepReply(
                        step.time().value(), Replies.exact(step.time()), step.unfinished(), step.optimalUnfinished()))
                .toList());
    }
}
