package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.server.Settings;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.RequestedJobs;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Hashes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.flowtime.sweep.Axis;
import org.flowtime.sweep.Sample;
import org.flowtime.sweep.Series;
import org.flowtime.sweep.Sweep;
import org.flowtime.sweep.SweepJobs;
import org.flowtime.sweep.SweepPlan;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns a request into a {@link Sweep}, and tries that on its jobs and against the limits before anything is queued. */
@Component
class SweepPlanner {
    private static final int MOST_VARIED = 3;
    private static final int MOST_THEORY_POINTS = 1000;
    private static final Axis DEFAULT_ALPHAS = new Axis(
            Options.ALPHA.name(),
            IntStream.rangeClosed(0, 20).mapToObj(step -> Rational.of(step, 20)).toList());

    private final Instances instances;
    private final Capacity capacity;
    private final RunChecks checks;
    private final Inputs inputs;
    private final Limits limits;
    private final Settings.LimitSettings settings;

    /** A checked request. {@code draft} holds the jobs that it lists, if it does. */
    record Planned(
            SweepPlan plan,
            StoredSweep stored,
            RequestedJobs jobs,
            @Nullable Draft draft) {
        @Nullable
        String fingerprint(@Nullable Boolean reuse) {
            return Hashes.fingerprint(
                    reuse,
                    stored.name(),
                    jobs.identity(),
                    List.of(stored.series(), stored.vary(), stored.options(), stored.arithmetic(), stored.seeds()),
                    stored.against(),
                    Hashes.topics(stored.warnings()));
        }
    }

    SweepPlanner(
            Instances instances, Capacity capacity, RunChecks checks, Inputs inputs, Limits limits, Settings settings) {
        this.instances = instances;
        this.capacity = capacity;
        this.checks = checks;
        this.inputs = inputs;
        this.limits = limits;
        this.settings = settings.limits();
    }

    Planned plan(SweepRequest request) {
        return InvalidInputException.at(request::placeOf, () -> planned(request, /* simulated= */ true));
    }

    /** Nothing will be run, so the limits on runs and on their memory do not apply, and one replication stands for all. */
    Planned planForTheory(SweepRequest request) {
        return InvalidInputException.at(request::placeOf, () -> planned(request, /* simulated= */ false));
    }

    private Planned planned(SweepRequest request, boolean simulated) {
        String name = Inputs.name(request.name());
        List<Series> series = request.allSeries(limits);
        Options options = checks.options(request.fixedOptions());
        RequestedJobs jobs = checks.jobs(request, options.seed());
        Recipe recipe = jobs.recipe();
        if (simulated) {
            capacity.checkFits(jobs.jobCount());
        }
        Draft draft = recipe == null ? jobs.draft(name) : null;
        InstanceReply instance = draft != null ? draft.summary() : jobs.stored();
        Simulator listed = instance == null ? null : asGiven(instance, draft);
        Recipe drawnFrom = instance == null ? null : instance.workload();
        // The plan is only checked here, which takes no jobs but the listed ones as they are.
        Sweep sweep = Sweep.of(
                        recipe != null
                                ? SweepJobs.drawn(
                                        recipe.toWorkload(), sample -> instances.simulator(recipe, sample, false))
                                : SweepJobs.listed(
                                        jobs.jobCount(),
                                        drawnFrom == null ? null : drawnFrom.toWorkload(),
                                        sample -> requireNonNull(listed)))
                .withSeries(series)
                .withOptions(options)
                .withParameters(checks.parameters(request.options()))
                .withArithmetic(Arithmetic.withKey(requireNonNullElse(request.arithmetic(), Arithmetic.AUTO.key())))
                .withAgainst(request.against());
        if (request.replications() != null) {
            sweep = sweep.withReplications(inputs.count("replications", request.replications()));
        }
        sweep = simulated ? sweep : sweep.withReplications(1);
        List<Warning> warnings = new ArrayList<>();
        boolean ownSignals = listed != null && listed.instance().signalFractions() != null;
        SweepPlan plan = withAlphas(varied(sweep, request), request, ownSignals, warnings)
                .plan();
        if (simulated) {
            checkSize(plan.runCount(), jobs.jobCount());
        } else if (plan.pointCount() > MOST_THEORY_POINTS) {
            throw new LimitExceededException(
                    "vary",
                    String.format(
                            Locale.ROOT,
                            "The theory takes at most %,d points at once, and here are %,d. Vary fewer values, or ask in parts.",
                            MOST_THEORY_POINTS,
                            plan.pointCount()));
        }
        plan.check(limits);

        warnings.addAll(plan.warnings());
        warnings.addAll(jobs.warnings());
        List<RunSpec> runs = plan.runOfEachSeries();
        for (int index = 0; index < runs.size(); index++) {
            List<String> labels = List.of(series.get(index).label());
            jobs.warningsFor(runs.get(index)).forEach(warning -> warnings.add(warning.forPoints(labels, null)));
        }
        StoredSweep stored = new StoredSweep(
                Replies.newId(),
                Replies.now(),
                name,
                instance == null ? null : instance.id(),
                recipe == null ? null : recipe.withSeed(sweep.seed()),
                jobs.jobCount(),
                null,
                series.stream().<Map<String, String>>map(Series::toFields).toList(),
                plan.sweep().axes().stream().map(StoredSweep.StoredAxis::of).toList(),
                plan.sharedFields(),
                runs.get(0).arithmetic().key(),
                plan.against().orElse(null),
                plan.seeds(),
                plan.runCount(),
                warnings);
        return new Planned(plan, stored, jobs, draft);
    }

    private Simulator asGiven(InstanceReply instance, @Nullable Draft draft) {
        if (draft != null) {
            return instances.simulator(draft.jobs(), Sample.AS_GIVEN);
        }
        capacity.admitJobs(instance.jobCount());
        return instances.simulator(instance, Sample.AS_GIVEN);
    }

    private Sweep varied(Sweep plain, SweepRequest request) {
        List<SweepRequest.Variation> vary = requireNonNullElse(request.vary(), List.of());
        if (vary.size() > MOST_VARIED) {
            throw new InvalidInputException("vary", "A sweep varies at most " + MOST_VARIED + " names.");
        }
        Sweep sweep = plain;
        for (int index = 0; index < vary.size(); index++) {
            String place = "vary[" + index + "].";
            SweepRequest.Variation each = vary.get(index);
            sweep = sweep.vary(InvalidInputException.at(
                    field -> place + field,
                    () -> new Axis(requireNonNullElse(each.name(), ""), numbers("values", each.values()))));
        }
        List<Rational> loads = numbers("loads", request.loads());
        if (request.load() != null && !loads.isEmpty()) {
            throw new InvalidInputException("load", "Give only one of load and loads.");
        }
        loads = request.load() == null ? loads : List.of(inputs.number("load", request.load()));
        return loads.isEmpty() ? sweep : sweep.vary(new Axis(Axis.LOAD, loads));
    }

    private List<Rational> numbers(String field, @Nullable List<String> given) {
        List<String> texts = requireNonNullElse(given, List.of());
        return IntStream.range(0, texts.size())
                .mapToObj(index -> inputs.number(field + "[" + index + "]", texts.get(index)))
                .toList();
    }

    /** Unlike a name in {@code vary}, alphas have a default, and those that cannot be used are left out with a warning. */
    private Sweep withAlphas(Sweep sweep, SweepRequest request, boolean ownSignals, List<Warning> warnings) {
        List<Rational> given = checks.alphas(request.alphas());
        Axis all = given.isEmpty() ? DEFAULT_ALPHAS : new Axis(Options.ALPHA.name(), given);
        boolean hasAlpha = request.options().containsKey(all.name())
                || sweep.axes().stream().anyMatch(axis -> axis.name().equals(all.name()));
        if (given.isEmpty() && hasAlpha) {
            return sweep;
        }
        if (!sweep.reads(all)) {
            if (!given.isEmpty()) {
                warnings.addAll(sweep.plan().ifUnused(Options.ALPHA));
            }
            return sweep;
        }
        Sweep atEach = sweep.vary(all);
        boolean imprecise = ownSignals
                || atEach.plan().runOfEachSeries().stream()
                        .anyMatch(run ->
                                run.policy().knowsSignals() && run.options().signalNoise() > 0);
        List<Rational> inner = all.values().stream()
                .filter(alpha -> alpha.signum() > 0 && alpha.isLessThan(Rational.ONE))
                .toList();
        if (!imprecise || inner.equals(all.values())) {
            return atEach;
        }
        if (inner.isEmpty()) {
            throw new InvalidInputException("alphas", "Imprecise signals need an alpha strictly between 0 and 1.");
        }
        warnings.add(WarningCode.PARTIAL.of(
                "Imprecise signals need 0 < alpha < 1, so alpha = 0 and alpha = 1 were left out."));
        return sweep.vary(new Axis(all.name(), inner));
    }

    private void checkSize(long runs, int jobCount) {
        if (runs > settings.sweepRuns()) {
            throw new LimitExceededException(
                    "replications",
                    String.format(
                            Locale.ROOT,
                            "A sweep has at most %,d runs: points × replications. Ask for fewer.",
                            settings.sweepRuns()));
        }
        if (runs * jobCount > settings.sweepJobs()) {
            throw new LimitExceededException(
                    "replications",
                    String.format(
                            Locale.ROOT,
                            "A sweep has at most %,d jobs in all, and this one has %,d runs of %,d. Ask for fewer.",
                            settings.sweepJobs(),
                            runs,
                            jobCount));
        }
    }
}
