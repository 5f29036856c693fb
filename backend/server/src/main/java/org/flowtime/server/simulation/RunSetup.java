package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.instance.WorkloadRequest;
import org.flowtime.server.policy.Tuning;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

/** A checked request for a simulation. Nothing large has been read or drawn yet. */
final class RunSetup {
    final @Nullable String name;
    final Policy<?> policy;
    final Tuning tuning;
    final Options options;
    final @Nullable Recipe recipe;
    /** The load to rescale to. A workload's load is in its recipe instead. */
    final @Nullable Rational load;

    final List<String> notes = new ArrayList<>();

    RunSetup(SimulationRequest request, Inputs inputs, Limits limits) {
        request.checkOneSource();
        name = Inputs.name(request.name());
        notes.addAll(request.jobs() == null ? List.of() : request.jobs().notes());
        policy = request.policy() == null ? Policies.ALPHA_CLAIRVOYANT : Policies.named(request.policy());
        tuning = Tuning.of(request, inputs).usedBy(List.of(policy), notes);
        Long seed = request.seed() == null ? null : inputs.seed("seed", request.seed());
        Rational askedLoad = inputs.optionalNumber("load", request.load());
        WorkloadRequest workload = request.workload();
        recipe = workload == null
                ? null
                : recipe(workload, askedLoad, requireNonNullElse(seed, Options.DEFAULT.seed()), inputs, limits);
        load = workload == null ? askedLoad : null;
        String alpha = Replies.exact(inputs.optionalNumber("alpha", request.alpha()));
        options = tuning.toOptions(
                alpha, requireNonNullElse(seed, recipe == null ? Options.DEFAULT.seed() : recipe.seed()));
        Tuning.ifUsed("alpha", alpha, List.of(policy), notes);
        if (seed != null && !tuning.drawsFor(policy) && (recipe == null || recipe.seed() != seed)) {
            notes.add("This run of " + policy + " draws no random numbers, so seed was ignored."
                    + (recipe == null ? "" : " The jobs come from workload.seed."));
        }
    }

    private static Recipe recipe(
            WorkloadRequest workload, @Nullable Rational load, long seed, Inputs inputs, Limits limits) {
        if (load != null && workload.load() != null) {
            throw new InvalidInputException(
                    "load", "The workload has a load of its own. Give only one of load and workload.load.");
        }
        Recipe recipe = workload.toRecipe(inputs, limits, seed);
        return load == null ? recipe : recipe.atLoad(load);
    }
}
