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

/**
 * Something that is measured of a run: one figure, or the {@link Statistics} of a value that each job has. One that is
 * declared here is stored and shown in replies, and its curves appear in sweeps, their CSV and the dashboard.
 */
public final class Measure {
    private static final List<Measure> DECLARED = new ArrayList<>();

    public static final Measure TOTAL_FLOW_TIME = figure(
            "totalFlowTime",
            "The sum of all jobs' flow times.",
            Readings::totalFlowTime,
            Curve.each("totalFlowTimes", "Each replication's total, in the order of seeds, once all have finished."));
    public static final Measure OPTIMAL_FLOW_TIME =
            figure("optimalFlowTime", "SRPT's total flow time at speed 1.", Readings::baselineFlowTime);
    public static final Measure RATIO = figure(
            "ratio",
            "The total flow time over SRPT's at speed 1.",
            run -> run.totalFlowTime().divide(run.baselineFlowTime()),
            Curve.mean("ratio", "", "Ratio", "Total flow time ÷ the optimum's")
                    .neverBelow(run -> run.baselineIsUnbeatable() ? 1 : 0));
    public static final Measure FLOW_TIME = ofEachJob(
            "flowTime",
            "The time from a job's release to its completion.",
            Readings::flowTimes,
            Curve.mean("meanFlowTime", "mean", "Mean", "Mean flow time").inUnitOfTime(),
            Curve.mean("p99FlowTime", "p99", "p99", "p99 flow time").inUnitOfTime());
    public static final Measure SLOWDOWN = ofEachJob(
            "slowdown",
            "A job's flow time over its size.",
            Readings::slowdowns,
            Curve.mean("meanSlowdown", "mean", "Slowdown", "Mean slowdown: flow time ÷ size")
                    .neverBelow(run -> 1 / run.options().speed().doubleValue()));
    public static final Measure PEAK_BACKLOG_RATIO = figure(
            "peakBacklogRatio",
            "The most unfinished jobs that the policy ever has for each of the optimum's.",
            Readings::peakBacklogRatio,
            Curve.largest("peakBacklogRatio", "The largest of any replication."));

    private final String name;
    private final String description;
    private final boolean ofEachJob;
    private final Function<Readings, Map<String, Figure>> reader;
    private final List<Curve> curves;

    private Measure(
            String name,
            String description,
            boolean ofEachJob,
            Function<Readings, Map<String, Figure>> reader,
            Curve... curves) {
        this.name = name;
        this.description = description;
        this.ofEachJob = ofEachJob;
        this.reader = reader;
        this.curves = Arrays.stream(curves).map(curve -> curve.of(name)).toList();
    }

    private static Measure figure(String name, String description, Function<Readings, Figure> read, Curve... curves) {
        return declare(new Measure(name, description, false, run -> Map.of(name, read.apply(run)), curves));
    }

    private static Measure ofEachJob(
            String name, String description, Function<Readings, Statistics> read, Curve... curves) {
        return declare(new Measure(name, description, true, run -> figures(name, read.apply(run)), curves));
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

    Map<String, Figure> read(Readings run) {
        return reader.apply(run);
    }

    @Override
    public String toString() {
        return name;
    }
}
