package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.Settings;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.policy.Tuning;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks a request for a sweep, before anything is queued, and lists its runs. */
@Component
class SweepPlanner {
    private static final int DEFAULT_ALPHA_STEPS = 20;
    private static final int DEFAULT_WORKLOAD_REPLICATIONS = 10;

    private final Instances instances;
    private final Capacity capacity;
    private final Inputs inputs;
    private final Limits limits;
    private final Settings.LimitSettings sweepLimits;

    SweepPlanner(Instances instances, Capacity capacity, Inputs inputs, Limits limits, Settings settings) {
        this.instances = instances;
        this.capacity = capacity;
        this.inputs = inputs;
        this.limits = limits;
        this.sweepLimits = settings.limits();
    }

    /** {@code draft} holds the jobs that the request lists, if it does. */
    SweepPlan plan(SweepRequest request, @Nullable Draft draft) {
        List<String> notes = new ArrayList<>();
        List<Policy<?>> policies =
                each("policies", request.policies(), Policies::named, List.of(Policies.ALPHA_CLAIRVOYANT));
        List<Rational> alphas = each(
                "alphas",
                request.alphas(),
                text -> Options.DEFAULT.withAlpha(inputs.number("alpha", text)).alpha(),
                IntStream.rangeClosed(0, DEFAULT_ALPHA_STEPS)
                        .mapToObj(step -> Rational.of(step, DEFAULT_ALPHA_STEPS))
                        .toList());
        Tuning.ifUsed("alpha", request.alphas() == null || request.alphas().isEmpty() ? null : alphas, policies, notes);
        Tuning tuning = Tuning.of(request, inputs).usedBy(policies, notes);
        Recipe recipe =
                request.workload() == null ? null : request.workload().toRecipe(inputs, limits, Options.DEFAULT.seed());
        long seed = request.seed() != null ? inputs.seed("seed", request.seed()) : defaultSeed(recipe);
        InstanceReply instance =
                request.instanceId() != null ? instances.referredTo(request.instanceId()) : summaryOf(draft);
        int jobCount =
                recipe != null ? recipe.jobCount() : requireNonNull(instance).jobCount();
        Arithmetic arithmetic =
                request.toArithmetic(recipe != null || requireNonNull(instance).workload() != null);
        int replications = replications(request, recipe != null);
        List<Rational> loads = loads(request);

        capacity.checkFits(jobCount);
        Simulator sample = sample(recipe, draft, instance);
        boolean imprecise = requireNonNullElse(tuning.signalNoise(), 0.0) > 0
                || sample.instance().signalFractions() != null;
        List<SweepPlan.Series> series = series(policies, imprecise ? withoutEnds(alphas, policies, notes) : alphas);
        checkSize((long) series.size() * Math.max(1, loads.size()) * replications, jobCount);
        checkLoads(loads, request.load() == null ? "loads" : "load", recipe, sample.instance());
        for (Policy<?> policy : policies) {
            Options options = tuning.toOptions(
                    series.stream()
                            .filter(one -> one.policy().equals(policy.name()))
                            .findFirst()
                            .orElseThrow()
                            .alpha(),
                    seed);
            sample.check(policy, options, arithmetic);
            Simulator.checkExactJobs(jobCount, policy, options, arithmetic, limits);
        }
        Double ownLoad = recipe == null ? requireNonNull(instance).load() : nominalLoad(recipe);
        SweepPlan plan = new SweepPlan(
                Replies.newId(),
                Replies.now(),
                Inputs.name(request.name()),
                instance == null ? null : instance.id(),
                recipe == null ? null : recipe.withSeed(seed),
                jobCount,
                ownLoad,
                series,
                loads.stream().map(Rational::toString).toList(),
                seeds(seed, replications),
                tuning,
                arithmetic,
                notes);
        notes.addAll(SweepNotes.of(plan, policies));
        return plan;
    }

    private static long defaultSeed(@Nullable Recipe recipe) {
        return recipe == null ? Options.DEFAULT.seed() : recipe.seed();
    }

    private static @Nullable InstanceReply summaryOf(@Nullable Draft draft) {
        return draft == null ? null : draft.summary();
    }

    private static @Nullable Double nominalLoad(Recipe recipe) {
        return recipe.toWorkload().arrivals().isBatch() ? null : recipe.load();
    }

    /** Reads a list, in which a repeat counts once. */
    private static <T> List<T> each(
            String field, @Nullable List<String> given, Function<String, T> read, List<T> otherwise) {
        if (given == null || given.isEmpty()) {
            return otherwise;
        }
        return IntStream.range(0, given.size())
                .mapToObj(index -> Inputs.at(own -> field + "[" + index + "]", () -> read.apply(given.get(index))))
                .distinct()
                .toList();
    }

    private int replications(SweepRequest request, boolean drawn) {
        int usual = drawn ? DEFAULT_WORKLOAD_REPLICATIONS : 1;
        int count = request.replications() == null ? usual : inputs.count("replications", request.replications());
        if (count < 1) {
            throw new InvalidInputException("replications", "replications must be at least 1.");
        }
        return count;
    }

    private List<Rational> loads(SweepRequest request) {
        List<Rational> loads = each("loads", request.loads(), text -> inputs.number("load", text), List.of());
        if (request.load() != null && !loads.isEmpty()) {
            throw new InvalidInputException("load", "Give only one of load and loads.");
        }
        return request.load() == null ? loads : List.of(inputs.number("load", request.load()));
    }

    /** Jobs to try the options on. Drawn jobs are all alike in that respect, so a few will do. */
    private Simulator sample(@Nullable Recipe recipe, @Nullable Draft draft, @Nullable InstanceReply instance) {
        if (recipe != null || draft != null) {
            return new Simulator(
                    draft != null
                            ? draft.jobs()
                            : requireNonNull(recipe).cutTo(2).toWorkload().generate());
        }
        capacity.admitJobs(requireNonNull(instance).jobCount());
        return instances.simulator(instance, null);
    }

    private static List<Rational> withoutEnds(List<Rational> alphas, List<Policy<?>> policies, List<String> notes) {
        List<Rational> inner = alphas.stream()
                .filter(alpha -> alpha.signum() > 0 && alpha.isLessThan(Rational.ONE))
                .toList();
        if (inner.size() < alphas.size() && policies.stream().anyMatch(Policy::knowsSignals)) {
            if (inner.isEmpty()) {
                throw new InvalidInputException("alphas", "Imprecise signals need an alpha strictly between 0 and 1.");
            }
            notes.add("Imprecise signals need 0 < alpha < 1, so alpha = 0 and alpha = 1 were left out.");
        }
        return inner;
    }

    private static List<SweepPlan.Series> series(List<Policy<?>> policies, List<Rational> alphas) {
        return policies.stream()
                .flatMap(policy -> policy.knowsSignals()
                        ? alphas.stream().map(alpha -> new SweepPlan.Series(policy.name(), alpha.toString()))
                        : Stream.of(new SweepPlan.Series(policy.name(), null)))
                .toList();
    }

    private void checkSize(long runs, int jobCount) {
        // A product that overflowed is past the limit too.
        if (runs <= 0 || runs > sweepLimits.sweepRuns()) {
            throw new LimitExceededException(
                    "replications",
                    String.format(
                            Locale.ROOT,
                            "A sweep has at most %,d runs: policies × alphas × loads × replications. Ask for fewer.",
                            sweepLimits.sweepRuns()));
        }
        if (runs * jobCount > sweepLimits.sweepJobs()) {
            throw new LimitExceededException(
                    "replications",
                    String.format(
                            Locale.ROOT,
                            "A sweep has at most %,d jobs in all, and this one has %,d runs of %,d. Ask for fewer.",
                            sweepLimits.sweepJobs(),
                            runs,
                            jobCount));
        }
    }

    /** What holds for the least and the greatest load holds for those between. */
    private static void checkLoads(List<Rational> loads, String field, @Nullable Recipe recipe, Instance jobs) {
        for (Rational load : loads.isEmpty() ? loads : List.of(Collections.min(loads), Collections.max(loads))) {
            Inputs.<Object>at(
                    own -> field.equals("load") ? field : field + "[" + loads.indexOf(load) + "]",
                    () -> recipe != null ? recipe.atLoad(load) : jobs.withLoad(load));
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
