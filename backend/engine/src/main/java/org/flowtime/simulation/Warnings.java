package org.flowtime.simulation;

import static org.flowtime.model.WarningCode.BASELINE;
import static org.flowtime.model.WarningCode.DEPRECATED;
import static org.flowtime.model.WarningCode.IGNORED_OPTION;
import static org.flowtime.model.WarningCode.INPUT;
import static org.flowtime.model.WarningCode.MISSING_ATTRIBUTE;
import static org.flowtime.model.WarningCode.NO_GUARANTEE;
import static org.flowtime.model.WarningCode.ROUNDING;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.model.internal.Internal;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.RankPolicy;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Decides the warnings about a run, from its description, its jobs and its result. Simulations, sweeps and searches all
 * come here, so the same run warns alike in each. {@link LoadWarnings} and {@link SampleWarnings} are its other parts.
 */
public final class Warnings {
    private Warnings() {}

    /** One for each of these options that none of the runs reads. Whether the seed counts depends on the jobs too. */
    public static List<Warning> ofUnusedOptions(Collection<Option<?>> given, List<RunSpec> runs) {
        return given.stream()
                .filter(option -> !option.equals(Options.SEED) && !option.equals(Options.MACHINES))
                .flatMap(option -> unused(
                                option.name(), runs, policy -> policy.options().contains(option.name()))
                        .map(warning -> warning.withOption(option.name())))
                .toList();
    }

    /** One for each of these parameters that none of the runs reads. */
    public static List<Warning> ofUnusedParameters(Parameters given, List<RunSpec> runs) {
        return given.values().keySet().stream()
                .flatMap(name -> unused(
                                "the parameter " + name,
                                runs,
                                policy -> policy.parameters().values().containsKey(name))
                        .map(warning -> warning.withOption("parameters." + name)))
                .toList();
    }

    /** For a run whose seed was given, on the jobs of this workload, or on listed ones for null. */
    public static List<Warning> ofSeed(RunSpec run, @Nullable Workload workload) {
        long seed = run.options().seed();
        if (!run.dependsOn(Options.SEED) && (workload == null || workload.seed() != seed)) {
            return List.of(IGNORED_OPTION
                    .of("This run of " + run.policy() + " draws no random numbers, so seed was ignored."
                            + (workload == null ? "" : " The jobs come from the workload's seed."))
                    .withOption(Options.SEED.name()));
        }
        return workload == null || workload.seed() == seed
                ? List.of()
                : List.of(WarningCode.SEED
                        .formatted(
                                "The jobs come from the workload's seed, %d, and only the run's other random numbers from seed, %d. A sweep of the same request would draw both from %<d.",
                                workload.seed(), seed)
                        .withOption(Options.SEED.name()));
    }

    /** There are no runs where all of them override the value. */
    private static Stream<Warning> unused(String what, List<RunSpec> runs, Predicate<Policy<?>> uses) {
        List<Policy<?>> policies =
                runs.stream().flatMap(Warnings::chosenPolicies).distinct().toList();
        if (policies.isEmpty()) {
            return Stream.of(
                    IGNORED_OPTION.of("Each series has its own value for " + what + ", so the sweep's was ignored."));
        }
        String subject = policies.size() == 1 ? policies.get(0) + " does not use " : "None of these policies uses ";
        return policies.stream().anyMatch(uses)
                ? Stream.empty()
                : Stream.of(IGNORED_OPTION.of(subject + what + ", so it was ignored."));
    }

    private static Stream<Policy<?>> chosenPolicies(RunSpec run) {
        return run.baseline().equals(RunSpec.DEFAULT_BASELINE)
                ? Stream.of(run.policy())
                : Stream.<Policy<?>>of(run.policy(), run.baseline()).distinct();
    }

    /** Where the jobs, as they were given, do not suit the run. */
    public static List<Warning> ofJobs(Instance jobs, RunSpec run) {
        List<Warning> warnings = new ArrayList<>();
        boolean override = run.options().get(Options.OVERRIDE);
        boolean hasModel = run.options().predictions() != null && run.dependsOn(Options.PREDICTIONS);
        boolean hasNoise = run.options().given().contains(Options.SIGNAL_NOISE) && run.dependsOn(Options.SIGNAL_NOISE);
        if (override && run.dependsOn(Options.OVERRIDE) && !hasModel && !hasNoise) {
            warnings.add(IGNORED_OPTION
                    .of(
                            "Neither a model of predictions nor a signal noise is given, so nothing overrides the jobs' own values.")
                    .withOption(Options.OVERRIDE.name()));
        }
        if (hasModel && !override) {
            keptByJobs(jobs.predictions(), "predictions", "The model of predictions")
                    .ifPresent(warnings::add);
        }
        if (hasNoise && !override) {
            keptByJobs(jobs.signalFractions(), "signals", "The signal noise").ifPresent(warnings::add);
        }
        for (JobAttribute attribute : List.of(JobAttribute.WEIGHT, JobAttribute.PRIORITY)) {
            chosenPolicies(run)
                    .filter(policy -> reads(policy, attribute) && allEqual(jobs.attribute(attribute)))
                    .forEach(policy -> warnings.add(MISSING_ATTRIBUTE.formatted(
                            "%s reads each job's %s, but these jobs do not differ in it. So the result says nothing of jobs that do.",
                            policy, attribute.key())));
        }
        ofWidths(jobs, run).ifPresent(warning -> warnings.add(warning.withOption(Options.WIDE.name())));
        return warnings;
    }

    private static Optional<Warning> ofWidths(Instance jobs, RunSpec run) {
        boolean wide = run.options().isWide();
        if (!wide
                && run.machines() == 1
                && chosenPolicies(run).noneMatch(policy -> reads(policy, JobAttribute.WIDTH))) {
            return Optional.empty();
        }
        int widest = jobs.largestWidth();
        if (widest > 1) {
            return wide
                    ? Optional.empty()
                    : Optional.of(WarningCode.IGNORED_WIDTHS.formatted(
                            "These jobs are up to %,d machines wide, but this run takes each to be one machine wide. So it understates the load and the waits. %s",
                            widest, adviceOnWidths(run)));
        }
        return wide || chosenPolicies(run).anyMatch(policy -> reads(policy, JobAttribute.WIDTH))
                ? Optional.of(MISSING_ATTRIBUTE.of(
                        "No job is more than one machine wide, so the result says nothing of wide jobs."))
                : Optional.empty();
    }

    private static String adviceOnWidths(RunSpec run) {
        return chosenPolicies(run)
                .filter(policy -> !policy.supports(Feature.WIDE_JOBS))
                .findFirst()
                .map(policy -> policy + " cannot run on wide jobs. To honour the widths, choose a policy that supports "
                        + Feature.WIDE_JOBS.key() + ", and make the run wide.")
                .orElse("Make the run wide to honour the widths.");
    }

    /** To fill a few gaps is what such an option is for, so it must leave most jobs untouched to be worth a warning. */
    private static Optional<Warning> keptByJobs(@Nullable Column own, String values, String subject) {
        long keeping = own == null
                ? 0
                : IntStream.range(0, own.length())
                        .filter(job -> own.doubleAt(job) != 0)
                        .count();
        if (own == null || 2 * keeping <= own.length()) {
            return Optional.empty();
        }
        Warning warning = keeping == own.length()
                ? IGNORED_OPTION.formatted(
                        "%s was ignored, as the jobs bring their own %s. Override those to use it.", subject, values)
                : IGNORED_OPTION.formatted(
                        "%s was ignored for the %,d of %,d jobs that bring their own %s. Override those to use it for all.",
                        subject, keeping, own.length(), values);
        return Optional.of(warning.withOption(Options.OVERRIDE.name()));
    }

    private static boolean reads(Policy<?> policy, JobAttribute attribute) {
        return policy instanceof RankPolicy<?> formula
                && formula.parsed().variables().stream().anyMatch(variable -> variable.key.equals(attribute.key()));
    }

    private static boolean allEqual(@Nullable Column values) {
        return values == null || IntStream.range(1, values.length()).allMatch(job -> values.difference(job, 0) == 0);
    }

    /** All about a finished run but the {@link SampleWarnings}, which its replications share. */
    @Internal
    public static List<Warning> ofResult(Simulation run, @Nullable Workload drawnFrom) {
        List<Warning> warnings = new ArrayList<>(LoadWarnings.of(run, drawnFrom));
        warnings.addAll(run.warningsOfSetup);
        run.doubts().stream().findFirst().map(Warnings::ofRounding).ifPresent(warnings::add);
        if (!run.hasTrueSignals()) {
            warnings.add(NO_GUARANTEE.of("Signals are imprecise in this run, so no guarantee is proven for it."));
        }
        warnings.addAll(ofDescription(run.spec()));
        // On one machine, policies that lose no time empty the queue together.
        if ((run.spec().machines() > 1 || !run.options().hasFreePreemption()) && run.outlastsBaseline()) {
            warnings.add(BASELINE.of(
                            "At times the policy still has jobs while the baseline has none. The ratio of their backlogs is then infinite, and the peak backlog ratio leaves those times out.")
                    .withMeasure(Measure.PEAK_BACKLOG_RATIO.name()));
        }
        return warnings;
    }

    /** For jobs from a system that runs the highest priority first, as Slurm does. */
    public static List<Warning> ofHighestPriorityFirst(RunSpec run) {
        // Whoever writes a formula chooses its sign.
        return chosenPolicies(run)
                .filter(policy ->
                        reads(policy, JobAttribute.PRIORITY) && Policies.all().contains(policy))
                .map(policy -> INPUT.formatted(
                                "%s runs the lowest priority first, but Slurm, which these jobs are from, runs the highest first. For Slurm's order, write %s.",
                                policy, policy.formula().orElseThrow().replace("priority", "-priority"))
                        .withOption("policy"))
                .toList();
    }

    /** Those that hold for this run on any jobs. */
    public static List<Warning> ofDescription(RunSpec spec) {
        List<Warning> warnings = new ArrayList<>();
        spec.policy().deprecation().map(DEPRECATED::of).ifPresent(warnings::add);
        if (!spec.baseline().equals(RunSpec.DEFAULT_BASELINE)) {
            warnings.add(BASELINE.of("The ratio and the backlog are set against " + spec.baseline()
                    + " at speed 1, which need not be optimal, so the ratio can fall below 1."));
        } else if (spec.machines() > 1) {
            warnings.add(BASELINE.of(
                            "No policy is optimal on several machines. The ratio is to SRPT on the same machines, so it can fall below 1.")
                    .withMeasure(Measure.RATIO.name()));
        }
        if (spec.baseline().equals(RunSpec.DEFAULT_BASELINE) && !spec.options().hasFreePreemption()) {
            warnings.add(BASELINE.of(
                            "The ratio is to SRPT with free preemption: it has no slice and pays no costs. No guarantee is proven for a run that does.")
                    .withMeasure(Measure.RATIO.name()));
        }
        if (!spec.options().speed().equals(Rational.ONE)) {
            warnings.add(BASELINE.formatted(
                            "The baseline and the lower bounds are for machines of speed 1, so at speed %s the policy can beat them.",
                            NumberText.format(spec.options().speed()))
                    .withMeasure(Measure.LOWER_BOUND.name()));
        }
        return warnings;
    }

    private static Warning ofRounding(Doubt doubt) {
        return ROUNDING.of(
                        switch (doubt) {
                            case SCALE ->
                                "Rounding may have spoiled all times, so this result may be far off: an estimate, a cost or the span of the releases is too large beside the sizes for fast arithmetic. Cap the estimates, as in min(prediction, 1e6), or run few enough jobs for exact arithmetic.";
                            case ORDER ->
                                "Rounding may have decided the order of two events, so this result may be wrong: they lie closer together than fast arithmetic can tell. Round the input to the digits that it really has (0.30000000000000004 to 0.3), or run few enough jobs for exact arithmetic.";
                            case RANK ->
                                "Rounding may have decided the order of the jobs, so this result may be wrong: the formula adds numbers that are too far apart, or rises too steeply, for fast arithmetic. Make a large term a part of its own, as in rank(age >= 1, remaining), or run few enough jobs for exact arithmetic.";
                            case DIGITS ->
                                "Rounding may have spoiled the shortest flow times and their slowdowns: they are too short beside their busy period for the precision of fast arithmetic. Round the input, leave out the tiniest jobs, or run few enough jobs for exact arithmetic.";
                        })
                .withOption("arithmetic");
    }
}
