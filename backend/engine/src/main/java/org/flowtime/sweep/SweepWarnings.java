package org.flowtime.sweep;

import static org.flowtime.model.WarningCode.BASELINE;
import static org.flowtime.model.WarningCode.IGNORED_OPTION;
import static org.flowtime.model.WarningCode.SCALED_TRAFFIC;
import static org.flowtime.model.WarningCode.SEED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flowtime.model.Warning;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Warnings;
import org.flowtime.workload.Workload;

/** The warnings about how a sweep is put together. Those about each of its runs come from {@link Warnings}. */
final class SweepWarnings {
    private SweepWarnings() {}

    static List<Warning> of(SweepPlan plan) {
        List<Warning> warnings = new ArrayList<>(ofUnused(plan));
        Sweep sweep = plan.sweep;
        Workload workload = sweep.jobs.workload();
        if (workload != null && workload.seed() != sweep.seed()) {
            warnings.add(SEED.formatted(
                            "A sweep's seed takes the place of its workload's, so the first replication's jobs come from %d and not from %d. A simulation of the same request would draw them from %<d.",
                            sweep.seed(), workload.seed())
                    .withOption(Options.SEED.name()));
        }
        if (workload == null && sweep.replications > 1 && plan.series.stream().noneMatch(SweepWarnings::takesSeeds)) {
            warnings.add(IGNORED_OPTION
                    .of("Neither the jobs nor the policies draw anew, so all replications are the same.")
                    .withOption("replications"));
        }
        boolean followsLoad = workload != null
                ? !workload.arrivals().isBatch()
                : sweep.axes.stream().anyMatch(Axis::isLoad);
        if (followsLoad && (differIn(plan, Options::machines) || differIn(plan, Options::isWide))) {
            warnings.add(SCALED_TRAFFIC
                    .of(
                            "A load is that on each machine, so releases come faster with more machines, and slower where widths count. These points therefore do not all see the same traffic. To compare machines on the same releases, use listed or stored jobs, and no load.")
                    .withOption(Options.MACHINES.name()));
        }
        plan.against().ifPresent(label -> {
            warnings.add(BASELINE.of("The ratio is set against " + label
                            + ", which need not be optimal, so it can fall below 1.")
                    .withMeasure(Measure.RATIO.name()));
            warnings.add(BASELINE.of("The peak backlog ratio is still set against SRPT, and not against " + label + ".")
                    .withMeasure(Measure.PEAK_BACKLOG_RATIO.name()));
        });
        return warnings;
    }

    private static boolean takesSeeds(PlannedSeries planned) {
        return planned.fullest.dependsOn(Options.SEED)
                && !planned.series.options().given().contains(Options.SEED)
                && planned.axes.stream().noneMatch(axis -> axis.name().equals(Options.SEED.name()));
    }

    private static boolean differIn(SweepPlan plan, Function<Options, Object> value) {
        return plan.series.stream()
                        .flatMap(planned -> planned.corners().stream())
                        .map(corner -> value.apply(corner.spec().options()))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Warning> ofUnused(SweepPlan plan) {
        List<Warning> warnings = new ArrayList<>();
        plan.sweep.options.given().forEach(option -> warnings.addAll(ifUnused(plan, option)));
        plan.sweep.parameters.values().forEach((name, value) -> {
            List<RunSpec> runs =
                    runsOf(plan, series -> !series.parameters().values().containsKey(name));
            warnings.addAll(Warnings.ofUnusedParameters(Parameters.NONE.with(name, value), runs));
        });
        for (PlannedSeries planned : plan.series) {
            List<RunSpec> run = List.of(planned.fullest);
            List<Warning> own = new ArrayList<>(
                    Warnings.ofUnusedOptions(planned.series.options().given(), run));
            own.addAll(Warnings.ofUnusedParameters(planned.series.parameters(), run));
            plan.sweep.axes.stream()
                    .filter(planned::cannotRunWith)
                    .forEach(axis -> own.add(IGNORED_OPTION
                            .formatted(
                                    "%s cannot run with %s, so its points are without it.",
                                    planned.fullest.policy(), axis.name())
                            .withOption(axis.name())));
            own.forEach(warning -> warnings.add(warning.forPoints(List.of(planned.label), null)));
        }
        return warnings;
    }

    static List<Warning> ifUnused(SweepPlan plan, Option<?> option) {
        return Warnings.ofUnusedOptions(
                List.of(option),
                runsOf(plan, series -> !series.options().given().contains(option)));
    }

    private static List<RunSpec> runsOf(SweepPlan plan, Predicate<Series> test) {
        return plan.series.stream()
                .filter(planned -> test.test(planned.series))
                .map(planned -> planned.fullest)
                .toList();
    }
}
