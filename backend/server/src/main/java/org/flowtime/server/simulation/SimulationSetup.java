package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.RequestedJobs;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Hashes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for a simulation. Nothing large has been read or drawn yet.
 *
 * @param load to rescale to, for each machine; a workload's load is in its recipe instead
 */
record SimulationSetup(
        @Nullable String name, RequestedJobs jobs, @Nullable Rational load, RunSpec spec, List<Warning> warnings) {
    static SimulationSetup of(SimulationRequest request, RunChecks checks, Inputs inputs) {
        String name = Inputs.name(request.name());
        RunSpec run = checks.run(request.policy(), request.against(), request.options());
        Options options = run.options();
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
                run.withOptions(options.withSeed(seedIsGiven || recipe == null ? options.seed() : recipe.seed())),
                request.arithmetic(),
                jobs);

        List<Warning> warnings = new ArrayList<>(jobs.warnings());
        warnings.addAll(jobs.warningsFor(spec));
        warnings.addAll(checks.unused(request.options(), spec));
        if (seedIsGiven) {
            warnings.addAll(Warnings.ofSeed(spec, recipe == null ? null : recipe.toWorkload()));
        }
        return new SimulationSetup(name, jobs, recipe == null ? load : null, spec, warnings);
    }

    @Nullable
    String fingerprint(@Nullable Boolean reuse) {
        return Hashes.fingerprint(
                reuse, name, jobs.identity(), Replies.exact(load), spec.toFields(), Hashes.topics(warnings));
    }
}
