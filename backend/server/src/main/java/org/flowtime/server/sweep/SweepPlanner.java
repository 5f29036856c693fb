package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.server.Settings;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tries a sweep's runs on its jobs and against the limits, before anything is queued, and lists them. */
@Component
class SweepPlanner {
    private final Instances instances;
    private final Capacity capacity;
    private final Settings.LimitSettings limits;
    private final Limits engineLimits;

    SweepPlanner(Instances instances, Capacity capacity, Settings settings, Limits engineLimits) {
        this.instances = instances;
        this.capacity = capacity;
        this.engineLimits = engineLimits;
        this.limits = settings.limits();
    }

    /** {@code draft} holds the jobs that the request lists, if it does. */
    SweepPlan plan(SweepSetup setup, @Nullable Draft draft) {
        Recipe recipe = setup.jobs().recipe();
        InstanceReply instance = draft != null ? draft.summary() : setup.jobs().stored();
        int jobCount = setup.jobs().jobCount();
        capacity.checkFits(jobCount);
        int machines = setup.runs().get(0).machines();
        Simulator sample = sample(recipe, draft, instance);
        List<String> notes = new ArrayList<>(setup.notes());
        List<Rational> alphas = alphas(setup, sample.instance(), notes);
        long series = setup.runs().stream()
                .mapToLong(run -> run.dependsOn(Options.ALPHA) ? alphas.size() : 1)
                .sum();
        checkSize(series * Math.max(1, setup.loads().size()) * setup.replications(), jobCount);
        checkLoads(setup, machines, sample.instance());
        List<RunSpec> runs = setup.runs().stream()
                .map(run ->
                        alphas.isEmpty() ? run : run.withOptions(run.options().withAlpha(alphas.get(0))))
                .toList();
        // The sample may be shorter than the warm-up, which has been checked against the real count.
        runs.forEach(run -> sample.check(run.withOptions(run.options().withWarmUp(0))));

        SweepPlan plan = new SweepPlan(
                Replies.newId(),
                Replies.now(),
                setup.name(),
                instance == null ? null : instance.id(),
                recipe == null ? null : recipe.withSeed(setup.seed()),
                jobCount,
                recipe == null ? perMachine(requireNonNull(instance).load(), machines) : nominalLoad(recipe),
                runs.stream().<Map<String, String>>map(RunSpec::toFields).toList(),
                alphas.stream().map(Rational::toString).toList(),
                setup.loads().stream().map(Rational::toString).toList(),
                seeds(setup.seed(), setup.replications()),
                notes);
        notes.addAll(SweepNotes.of(plan, runs));
        return plan;
    }

    private static @Nullable Double perMachine(@Nullable Double load, int machines) {
        return load == null ? null : load / machines;
    }

    private static @Nullable Double nominalLoad(Recipe recipe) {
        return recipe.toWorkload().arrivals().isBatch() ? null : recipe.load();
    }

    /** Jobs to try the options on. Drawn jobs are all alike in that respect, so a few will do. */
    private Simulator sample(@Nullable Recipe recipe, @Nullable Draft draft, @Nullable InstanceReply instance) {
        if (recipe != null || draft != null) {
            return new Simulator(
                    draft != null
                            ? draft.jobs()
                            : requireNonNull(recipe).cutTo(2).toWorkload().generate(),
                    engineLimits,
                    Runnable::run);
        }
        capacity.admitJobs(requireNonNull(instance).jobCount());
        return instances.simulator(instance, null);
    }

    /** None where no policy takes one. */
    private static List<Rational> alphas(SweepSetup setup, Instance jobs, List<String> notes) {
        if (setup.runs().stream().noneMatch(run -> run.dependsOn(Options.ALPHA))) {
            return List.of();
        }
        if (setup.runs().get(0).options().signalNoise() == 0 && jobs.signalFractions() == null) {
            return setup.alphas();
        }
        List<Rational> inner = setup.alphas().stream()
                .filter(alpha -> alpha.signum() > 0 && alpha.isLessThan(Rational.ONE))
                .toList();
        if (inner.isEmpty()) {
            throw new InvalidInputException("alphas", "Imprecise signals need an alpha strictly between 0 and 1.");
        }
        if (inner.size() < setup.alphas().size()) {
            notes.add("Imprecise signals need 0 < alpha < 1, so alpha = 0 and alpha = 1 were left out.");
        }
        return inner;
    }

    private void checkSize(long runs, int jobCount) {
        // A product that overflowed is past the limit too.
        if (runs <= 0 || runs > limits.sweepRuns()) {
            throw new LimitExceededException(
                    "replications",
                    String.format(
                            Locale.ROOT,
                            "A sweep has at most %,d runs: policies × alphas × loads × replications. Ask for fewer.",
                            limits.sweepRuns()));
        }
        if (runs * jobCount > limits.sweepJobs()) {
            throw new LimitExceededException(
                    "replications",
                    String.format(
                            Locale.ROOT,
                            "A sweep has at most %,d jobs in all, and this one has %,d runs of %,d. Ask for fewer.",
                            limits.sweepJobs(),
                            runs,
                            jobCount));
        }
    }

    /** What holds for the least and the greatest load holds for those between. */
    private static void checkLoads(SweepSetup setup, int machines, Instance jobs) {
        List<Rational> loads = setup.loads();
        String field = setup.loadField();
        Recipe recipe = setup.jobs().recipe();
        if (recipe != null && loads.isEmpty()) {
            Inputs.at(own -> "workload.load", () -> recipe.onMachines(machines).toWorkload());
        }
        for (Rational load : loads.isEmpty() ? loads : List.of(Collections.min(loads), Collections.max(loads))) {
            Inputs.<Object>at(
                    own -> field.equals("load") ? field : field + "[" + loads.indexOf(load) + "]",
                    () -> recipe != null
                            ? recipe.atLoad(load).onMachines(machines).toWorkload()
                            : jobs.withLoad(load.multiply(machines)));
        }
    }

    private static List<Long> seeds(long first, int replications) {
        Draws draws = new Draws(first, "replications");
        return LongStream.concat(LongStream.of(first), LongStream.generate(draws::seed))
                .limit(replications)
                .boxed()
                .toList();
    }
}
