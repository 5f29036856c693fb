package org.flowtime.server.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.RequestedJobs;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Hashes;
import org.flowtime.server.web.Inputs;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for a sweep. Nothing large has been read or drawn yet.
 *
 * @param runs one for each policy, at the first α and the first seed
 * @param loadField the request's name for {@code loads}
 */
record SweepSetup(
        @Nullable String name,
        RequestedJobs jobs,
        List<RunSpec> runs,
        List<Rational> alphas,
        List<Rational> loads,
        String loadField,
        long seed,
        int replications,
        List<String> notes) {
    private static final int DEFAULT_WORKLOAD_REPLICATIONS = 10;
    private static final List<Rational> DEFAULT_ALPHAS =
            IntStream.rangeClosed(0, 20).mapToObj(step -> Rational.of(step, 20)).toList();

    static SweepSetup of(SweepRequest request, RunChecks checks, Inputs inputs) {
        List<Policy<?>> named = Inputs.each("policies", request.policies(), Policies::named);
        List<Policy<?>> policies = named.isEmpty() ? List.of(RunChecks.policy(null)) : named;
        List<Rational> givenAlphas = checks.alphas(request.alphas());
        List<Rational> alphas = givenAlphas.isEmpty() ? DEFAULT_ALPHAS : givenAlphas;
        Options options = checks.options(request.options());
        RequestedJobs jobs = checks.jobs(request, options.seed());
        Recipe recipe = jobs.recipe();
        long seed = recipe == null || options.given().contains(Options.SEED) ? options.seed() : recipe.seed();
        Options first = options.withAlpha(alphas.get(0));

        List<String> notes =
                new ArrayList<>(RunChecks.notesOnUnused((givenAlphas.isEmpty() ? options : first).given(), policies));
        if (recipe != null && recipe.seed() != seed) {
            notes.add("In a sweep, seed takes the place of workload.seed, so the first replication's jobs come from "
                    + seed + " and not from " + recipe.seed()
                    + ". A simulation of the same request would draw them from " + recipe.seed() + ".");
        }
        return new SweepSetup(
                Inputs.name(request.name()),
                jobs,
                policies.stream()
                        .map(policy ->
                                checks.spec(RunSpec.of(policy, first.withSeed(seed)), request.arithmetic(), jobs))
                        .toList(),
                alphas,
                loads(request, inputs),
                request.load() == null ? "loads" : "load",
                seed,
                replications(request, recipe != null, inputs),
                notes);
    }

    private static int replications(SweepRequest request, boolean drawn, Inputs inputs) {
        int usual = drawn ? DEFAULT_WORKLOAD_REPLICATIONS : 1;
        int count = request.replications() == null ? usual : inputs.count("replications", request.replications());
        if (count < 1) {
            throw new InvalidInputException("replications", "replications must be at least 1.");
        }
        return count;
    }

    private static List<Rational> loads(SweepRequest request, Inputs inputs) {
        List<Rational> loads = Inputs.each("loads", request.loads(), text -> inputs.number("load", text));
        if (request.load() != null && !loads.isEmpty()) {
            throw new InvalidInputException("load", "Give only one of load and loads.");
        }
        return request.load() == null ? loads : List.of(inputs.number("load", request.load()));
    }

    @Nullable
    String fingerprint(@Nullable Boolean reuse) {
        return Hashes.fingerprint(
                reuse,
                name,
                jobs.identity(),
                runs.stream().map(RunSpec::toFields).toList(),
                alphas.toString(),
                loads.toString(),
                seed,
                replications,
                notes);
    }
}
