package org.flowtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.flowtime.model.Figure;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Something that is measured of a run: one figure, or the {@link Statistics} of a value that each job has. One that is
 * declared here is stored and shown in replies, and its curves appear in sweeps, their CSV and the dashboard.
 */
public final class Measure {
    private static final List<Measure> DECLARED = new ArrayList<>();

    public static final Measure TOTAL_FLOW_TIME = figure(
            "totalFlowTime",
            "The sum of all jobs' flow times.",
            run -> run.outcome().totalFlowTime(),
            Curve.each("totalFlowTimes", "Each replication's total, in the order of seeds, once all have finished."));
    public static final Measure OPTIMAL_FLOW_TIME = figure(
            "optimalFlowTime",
            "The baseline's total flow time on the same machines at speed 1. That is SRPT's, which is optimal on one machine, unless against names another policy.",
            Readings::baselineFlowTime);
    public static final Measure RATIO = figure(
            "ratio",
            "The total flow time over the baseline's: SRPT's at speed 1, unless against names another policy.",
            run -> run.outcome().totalFlowTime().divide(run.baselineFlowTime()),
            Curve.mean("ratio", "", "Ratio", "Total flow time ÷ SRPT's")
                    .neverBelow(run -> run.baselineIsUnbeatable() ? 1 : 0));
    public static final Measure FLOW_TIME = ofEachJob(
            "flowTime",
            "The time from a job's release to its completion.",
            Readings::flowTimes,
            Curve.mean("meanFlowTime", "mean", "Mean", "Mean flow time").inUnitOfTime(),
            Curve.mean("p99FlowTime", "p99", "p99", "p99 flow time").inUnitOfTime());
    public static final Measure SLOWDOWN = ofEachJob(
            "slowdown",
            "A job's flow time over its size. With slowdownFloor it is the bounded slowdown.",
            Readings::slowdowns,
            Curve.mean("meanSlowdown", "mean", "Slowdown", "Mean slowdown: flow time ÷ size")
                    .neverBelow(run -> 1 / run.options().speed().doubleValue()));
    public static final Measure PEAK_BACKLOG_RATIO = figure(
            "peakBacklogRatio",
            "The most unfinished jobs that the policy ever has for each of the baseline's.",
            Readings::peakBacklogRatio,
            Curve.largest("peakBacklogRatio", "The largest of any replication."));

    public static final Measure WAITING_TIME = ofEachJob(
            "waitingTime",
            "A job's flow time less its size over the speed.",
            Readings::waitingTimes,
            Curve.mean("meanWaitingTime", "mean", "Waiting", "Mean waiting time: flow time − service")
                    .inUnitOfTime(),
            Curve.mean("p99WaitingTime", "p99", "p99 wait", "p99 waiting time").inUnitOfTime(),
            Curve.mean("maxWaitingTime", "max", "Largest wait", "Largest waiting time")
                    .inUnitOfTime());

    public static final Measure START_DELAY = ofEachJob(
            "startDelay",
            "The time from a job's release to its first service, which textbooks call response time.",
            Readings::startDelays,
            Curve.mean("meanStartDelay", "mean", "Start delay", "Mean time from release to first service")
                    .inUnitOfTime());

    public static final Measure LOWER_BOUND = figure(
            "lowerBound",
            "A total flow time that no schedule on these machines at speed 1 can beat.",
            run -> run.yardsticks().lowerBound.get());

    public static final Measure MAKESPAN = figure(
            "makespan",
            "The time from the first release to the last completion.",
            run -> run.outcome().makespan());

    public static final Measure OPTIMAL_MAKESPAN = figure(
            "optimalMakespan",
            "The least makespan on these machines at speed 1, which lrpt attains. A wide run has none.",
            run -> run.yardsticks().wide
                    ? null
                    : run.yardsticks().optimalMakespan.get());

    public static final Measure MAKESPAN_RATIO = figure(
            "makespanRatio",
            "On several machines: the makespan over the optimal one.",
            run -> run.yardsticks().machines == 1 || run.yardsticks().wide
                    ? null
                    : run.outcome()
                            .makespan()
                            .divide(run.yardsticks().optimalMakespan.get()),
            Curve.mean("makespanRatio", "", "Makespan", "Makespan ÷ the optimal makespan")
                    .neverBelow(run -> 1 / run.options().speed().doubleValue()));

    public static final Measure WEIGHTED_FLOW_TIME = weighted(
            "weightedFlowTime",
            "the sum of each job's flow time times its weight.",
            run -> run.outcome().weightedFlowTime());

    public static final Measure WEIGHTED_RATIO = weighted(
            "weightedRatio",
            "the weighted flow time over wsrpt's on the same machines at speed 1. It can fall below 1.",
            run -> run.outcome()
                    .weightedFlowTime()
                    .divide(run.yardsticks().weightedFlowTime.get()),
            Curve.mean("weightedRatio", "", "Weighted", "Weighted flow time ÷ weighted SRPT's"));

    public static final Measure WEIGHTED_LOWER_BOUND = weighted(
            "weightedLowerBound",
            "a weighted flow time that no schedule on these machines at speed 1 can beat.",
            run -> run.yardsticks().weightedLowerBound.get());
    public static final Measure UTILISATION = figure(
            "utilisation",
            "The service given, times the width in a wide run, over machines × speed × makespan. Switching is no service.",
            run -> Figure.of(run.yardsticks().work.get().divide(run.speed().multiply(run.yardsticks().machines)))
                    .divide(run.outcome().makespan()),
            Curve.mean("utilisation", "", "Utilisation", "Share of the machines' time that serves jobs"));
    public static final Measure PREEMPTIONS = figure(
            "preemptions",
            "On the dispatcher: how often an unfinished job lost its machines.",
            run -> run.outcome().preemptions().stream()
                    .mapToObj(count -> Figure.of((double) count))
                    .findFirst()
                    .orElse(null),
            Curve.mean("preemptions", "", "Preemptions", "Preemptions in a run"));

    private interface Reader {
        Map<String, Figure> read(Readings run, boolean curvesOnly);
    }

    private final String name;
    private final String description;
    private final boolean ofEachJob;
    private final Reader reader;
    private final List<Curve> curves;

    private Measure(String name, String description, boolean ofEachJob, Reader reader, Curve... curves) {
        this.name = name;
        this.description = description;
        this.ofEachJob = ofEachJob;
        this.reader = reader;
        this.curves = Arrays.stream(curves).map(curve -> curve.of(name)).toList();
    }

    /** {@code read} gives null for a run to which the measure does not apply. */
    private static Measure figure(
            String name, String description, Function<Readings, @Nullable Figure> read, Curve... curves) {
        Reader reader = (run, curvesOnly) -> {
            Figure figure = curvesOnly && curves.length == 0 ? null : read.apply(run);
            return figure == null ? Map.of() : Map.of(name, figure);
        };
        return declare(new Measure(name, description, false, reader, curves));
    }

    private static Measure weighted(String name, String description, Function<Readings, Figure> read, Curve... curves) {
        return figure(
                name,
                "Where jobs have weights: " + description,
                run -> run.yardsticks().hasWeights ? read.apply(run) : null,
                curves);
    }

    private static Measure ofEachJob(
            String name, String description, Function<Readings, JobValues> read, Curve... curves) {
        Reader reader = (run, curvesOnly) -> {
            JobValues values = read.apply(run);
            Map<String, Figure> figures = figures(name, values.statistics(!curvesOnly));
            if (curvesOnly) {
                figures.keySet()
                        .retainAll(Arrays.stream(curves)
                                .map(curve -> name + "." + curve.figure())
                                .toList());
            }
            boolean complete = figures.values().stream().noneMatch(figure -> Double.isNaN(figure.value()));
            return complete ? figures : figures(name, values.statistics(true));
        };
        return declare(new Measure(name, description, true, reader, curves));
    }

    private static Map<String, Figure> figures(String name, Statistics statistics) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put(name + ".mean", Figure.of(statistics.mean()));
        figures.put(name + ".p50", Figure.of(statistics.p50()));
        figures.put(name + ".p95", Figure.of(statistics.p95()));
        figures.put(name + ".p99", Figure.of(statistics.p99()));
        figures.put(name + ".max", Figure.of(statistics.max()));
        return figures;
    }

    private static Measure declare(Measure measure) {
        DECLARED.add(measure);
        return measure;
    }

    public static List<Measure> declared() {
        return List.copyOf(DECLARED);
    }

    /** The curves of all the declared measures. */
    public static List<Curve> declaredCurves() {
        return DECLARED.stream().flatMap(measure -> measure.curves.stream()).toList();
    }

    public static Measure named(String name) {
        return DECLARED.stream()
                .filter(measure -> measure.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "measures",
                        InvalidInputException.quote(name) + " is not a measure. Use some of: " + DECLARED + "."));
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Whether it gives statistics, as the figures {@code name.mean}, {@code name.p50} and so on. */
    public boolean isOfEachJob() {
        return ofEachJob;
    }

    /** What a sweep keeps of it. */
    public List<Curve> curves() {
        return curves;
    }

    Map<String, Figure> read(Readings run, boolean curvesOnly) {
        return reader.read(run, curvesOnly);
    }

    @Override
    public String toString() {
        return name;
    }
}
