package org.flowtime.server.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.ListedJobs;
import org.flowtime.server.instance.Recipe;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Warnings;
import org.jspecify.annotations.Nullable;

/** The jobs that a request names: exactly one of the three is there. */
public record RequestedJobs(
        @Nullable ListedJobs listed,
        @Nullable InstanceReply stored,
        @Nullable Recipe recipe) {
    public int jobCount() {
        if (recipe != null) {
            return recipe.jobCount();
        }
        return listed != null ? listed.jobCount() : requireNonNull(stored).jobCount();
    }

    public boolean areDrawn() {
        return recipe != null || (stored != null && stored.workload() != null);
    }

    /** What stands for them in a fingerprint. */
    public Object identity() {
        return stored != null ? Map.of("instanceId", stored.id()) : requireNonNull(recipe != null ? recipe : listed);
    }

    /** Draws them if need be; null where they are stored already. */
    public @Nullable Draft draft(@Nullable String name) {
        if (recipe != null) {
            return Draft.of(recipe, name);
        }
        return listed == null ? null : Draft.of(listed, name);
    }

    /** A workload's releases come as many times as fast as there are machines. */
    public RequestedJobs onMachines(int machines, boolean wide) {
        return recipe == null ? this : new RequestedJobs(null, null, recipe.onMachines(machines, wide));
    }

    public List<Warning> warnings() {
        return listed == null
                ? List.of()
                : listed.notes().stream().map(WarningCode.INPUT::of).toList();
    }

    /** Those that follow from the file that the jobs came from. */
    public List<Warning> warningsFor(RunSpec run) {
        return stored != null
                        && "sacct".equals(stored.format())
                        && requireNonNull(stored.columns()).containsKey("priority")
                ? Warnings.ofHighestPriorityFirst(run)
                : List.of();
    }
}
