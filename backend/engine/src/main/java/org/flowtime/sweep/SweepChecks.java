package org.flowtime.sweep;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Workload;

/** Refuses a sweep that cannot run. A fault names its place, such as {@code series[2].quantum} or {@code vary[0].name}. */
final class SweepChecks {
    /** Drawn jobs are all alike in whether a run suits them, so a few will do. */
    private static final int TRIAL_JOBS = 2;

    private SweepChecks() {}

    static void checkAxes(Sweep sweep) {
        Set<String> names = new HashSet<>();
        for (int index = 0; index < sweep.axes.size(); index++) {
            Axis axis = sweep.axes.get(index);
            if (!names.add(axis.name())) {
                throw nameFault(index, axis.name() + " is varied twice. Put all its values in one list.");
            }
            if (axis.isFixedBy(sweep.options, sweep.parameters)) {
                throw nameFault(index, axis.name() + " is both fixed for the sweep and varied. Leave one out.");
            }
        }
    }

    static void checkSeries(Sweep sweep, List<PlannedSeries> series) {
        if (series.isEmpty()) {
            throw new InvalidInputException("series", "A sweep needs at least one series.");
        }
        Set<String> labels = new HashSet<>();
        for (int index = 0; index < series.size(); index++) {
            if (!labels.add(series.get(index).label)) {
                throw new InvalidInputException(
                        "series[" + index + "].label",
                        "Two series have the label " + quote(series.get(index).label) + ". Give each its own.");
            }
        }
        for (int index = 0; index < sweep.axes.size(); index++) {
            Axis axis = sweep.axes.get(index);
            if (series.stream().noneMatch(planned -> planned.reads(axis))) {
                throw nameFault(
                        index,
                        "No series reads " + quote(axis.name())
                                + " from the sweep, so varying it would change nothing.");
            }
        }
    }

    private static InvalidInputException nameFault(int axis, String message) {
        return new InvalidInputException("vary[" + axis + "].name", message);
    }

    /** A series that is labelled with its policy's name also goes by that policy's other names. */
    static PlannedSeries against(String label, List<PlannedSeries> series) {
        PlannedSeries against = series.stream()
                .filter(planned -> planned.label.equals(label))
                .findAny()
                .or(() -> series.stream()
                        .filter(planned -> planned.label.equals(
                                        planned.fullest.policy().name())
                                && Policies.aliasesOf(planned.fullest.policy()).contains(label))
                        .findAny())
                .orElseThrow(() -> new InvalidInputException(
                        "against",
                        "No series has the label " + quote(label) + ". Add one, or use one of: "
                                + series.stream()
                                        .limit(20)
                                        .map(planned -> quote(planned.label))
                                        .collect(Collectors.joining(", "))
                                + "."));
        for (PlannedSeries other : series) {
            for (Axis axis : against.axes) {
                if (!other.reads(axis)) {
                    throw new InvalidInputException(
                            "against",
                            quote(against.label) + " has a point for each " + axis.name() + ", and "
                                    + quote(other.label)
                                    + " has not, so it is not clear which to set it against. Give "
                                    + quote(against.label)
                                    + " its own " + axis.name() + ".");
                }
            }
        }
        return against;
    }

    static void checkRuns(SweepPlan plan, Limits limits) {
        SweepJobs jobs = plan.sweep.jobs;
        Workload workload = jobs.workload();
        Simulator trial = workload == null
                ? jobs.simulators.apply(Sample.AS_GIVEN)
                : new Simulator(
                        workload.withJobCount(Math.min(TRIAL_JOBS, jobs.jobCount))
                                .generate(),
                        limits,
                        Runnable::run);
        Set<Sample> samples = new HashSet<>();
        Set<RunSpec> runs = new HashSet<>();
        for (int index = 0; index < plan.series.size(); index++) {
            PlannedSeries planned = plan.series.get(index);
            String place = "series[" + index + "].";
            for (PlannedPoint corner : planned.corners()) {
                Sample sample = plan.sample(corner, plan.sweep.seed());
                if (samples.add(sample)) {
                    checkLoad(plan.sweep, sample, trial.instance());
                }
                RunSpec run = corner.spec();
                if (runs.add(run)) {
                    InvalidInputException.at(field -> concernsAll(field, planned) ? field : place + field, () -> {
                        run.check(jobs.jobCount, limits);
                        if (workload != null) {
                            checkWidths(workload, run.options());
                        }
                        // The trial may be shorter than the warm-up.
                        trial.check(run.withOptions(run.options().withWarmUp(0)));
                        return run;
                    });
                }
            }
        }
    }

    /** The trial's few jobs may lack the widest. */
    private static void checkWidths(Workload workload, Options options) {
        int widest = workload.widths().stream().reduce(1, Math::max);
        if (options.isWide() && widest > options.machines()) {
            throw new InvalidInputException(
                    Options.MACHINES.name(),
                    String.format(
                            Locale.ROOT,
                            "The workload draws jobs of width %,d, so it needs that many machines, and this run has %,d.",
                            widest,
                            options.machines()));
        }
    }

    private static boolean concernsAll(String field, PlannedSeries planned) {
        return field.equals("arithmetic")
                || (field.equals(Options.WARM_UP.name())
                        && !planned.series.options().given().contains(Options.WARM_UP));
    }

    private static void checkLoad(Sweep sweep, Sample sample, Instance listed) {
        Rational load = sample.load();
        String place = IntStream.range(0, sweep.axes.size())
                .filter(index -> sweep.axes.get(index).isLoad())
                .mapToObj(index -> "vary[" + index + "].values["
                        + sweep.axes.get(index).values().indexOf(load) + "]")
                .findAny()
                .orElse("workload.load");
        Workload workload = sweep.jobs.workload();
        InvalidInputException.<Object>at(
                field -> field.equals(Axis.LOAD) ? place : field,
                () -> workload == null ? sample.of(listed) : sample.of(workload));
    }
}
