package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.RequestedJobs;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Hashes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for a simulation. Nothing large has been read or drawn yet.
 *
 * @param load to rescale to, for each machine; a workload's load is in its recipe instead
 */
record SimulationSetup(
        @Nullable String name, RequestedJobs jobs, @Nullable Rational load, RunSpec spec, List<String> notes) {
    static SimulationSetup of(SimulationRequest request, RunChecks checks, Inputs inputs) {
        String name = Inputs.name(request.name());
        Policy<?> policy = RunChecks.policy(request.policy());

        Options options = checks.options(request.options());
        Rational load = inputs.optionalNumber("load", request.load());
        RequestedJobs jobs = checks.jobs(request, options.seed());
        Recipe recipe = jobs.recipe();
        if (recipe != null && load != null) {
            if (requireNonNull(request.workload()).load() != null) {
                throw new InvalidInputException(
                        "load", "The workload has a load of its own. Give only one of load and workload.load.");
            }
            jobs = new RequestedJobs(null, null, recipe.atLoad(load));
        }
        boolean seedIsGiven = options.given().contains(Options.SEED);
        RunSpec spec = checks.spec(
                RunChecks.against(
                        RunSpec.of(
                                policy,
                                options.withSeed(seedIsGiven || recipe == null ? options.seed() : recipe.seed())),
                        request.against()),
                request.arithmetic(),
                jobs);

        List<String> notes = new ArrayList<>(jobs.notes());
        notes.addAll(RunChecks.notesOnUnused(
                options.given(), request.against() == null ? List.of(policy) : List.of(policy, spec.baseline())));
        if (seedIsGiven && !spec.dependsOn(Options.SEED) && (recipe == null || recipe.seed() != options.seed())) {
            notes.add("This run of " + policy + " draws no random numbers, so seed was ignored."
                    + (recipe == null ? "" : " The jobs come from workload.seed."));
        }
        if (recipe != null && recipe.seed() != spec.options().seed() && spec.dependsOn(Options.SEED)) {
            notes.add("The jobs come from workload.seed, " + recipe.seed()
                    + ", and only the run's other random numbers from seed, " + options.seed()
                    + ". A sweep of the same request would draw both from " + options.seed() + ".");
        }
        return new SimulationSetup(name, jobs, recipe == null ? load : null, spec, notes);
    }

    @Nullable
    String fingerprint(@Nullable Boolean reuse) {
        return Hashes.fingerprint(reuse, name, jobs.identity(), Replies.exact(load), spec.toFields(), notes);
    }
}
