package org.flowtime.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Warning;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.simulation.RunSpec;
import org.flowtime.workload.Draws;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a {@link Sweep}, numbered by replication, then load, then series, then the other axes. So neighbours share their
 * jobs, and every point appears with the first replication. Each run follows from its number alone, and can be done anywhere.
 */
public final class SweepPlan {
    private static final int MOST_RUNS = 1_000_000_000;

    final Sweep sweep;
    final List<PlannedSeries> series;
    final @Nullable PlannedSeries against;

    /** Where each series starts among the points of one load, and then their count. */
    private final int[] starts;

    private final int loadCount;

    SweepPlan(Sweep sweep) {
        this.sweep = sweep;
        SweepChecks.checkAxes(sweep);
        series = PlannedSeries.allOf(sweep);
        SweepChecks.checkSeries(sweep, series);
        against = sweep.against == null ? null : SweepChecks.against(sweep.against, series);
        loadCount = sweep.axes.stream()
                .filter(Axis::isLoad)
                .mapToInt(axis -> axis.values().size())
                .findAny()
                .orElse(1);
        double points =
                series.stream().mapToDouble(PlannedSeries::pointsAtEachLoad).sum();
        if (points * loadCount * sweep.replications > MOST_RUNS) {
            throw new LimitExceededException(
                    "replications", "This sweep has far too many runs: points × replications. Ask for fewer.");
        }
        starts = new int[series.size() + 1];
        for (int index = 0; index < series.size(); index++) {
            starts[index + 1] = starts[index] + (int) series.get(index).pointsAtEachLoad();
        }
    }

    public Sweep sweep() {
        return sweep;
    }

    /** The label of the series that ratios are set against; empty for SRPT. */
    public Optional<String> against() {
        return Optional.ofNullable(against).map(planned -> planned.label);
    }

    /** One run of each series, which reads every option that any of its runs does. */
    public List<RunSpec> runOfEachSeries() {
        return series.stream().map(planned -> planned.fullest).toList();
    }

    /** The sweep's options and parameters as text, to be stored or hashed. Those that bear on no series are left out. */
    public SortedMap<String, String> sharedFields() {
        List<RunSpec> runs = runOfEachSeries();
        SortedMap<String, String> fields = sweep.options
                .keeping(option -> option.equals(Options.SEED) || runs.stream().anyMatch(run -> run.dependsOn(option)))
                .toFields();
        fields.putAll(sweep.parameters
                .keeping(name ->
                        runs.stream().anyMatch(run -> run.parameters().values().containsKey(name)))
                .toFields());
        if (sweep.axes.stream().noneMatch(axis -> axis.name().equals(Options.MACHINES.name()))) {
            fields.put(Options.MACHINES.name(), Integer.toString(sweep.options.machines()));
        }
        return fields;
    }

    /** So many runs in a row have the same load and replication. */
    public int pointsAtEachLoad() {
        return starts[series.size()];
    }

    public int pointCount() {
        return loadCount * pointsAtEachLoad();
    }

    public int runCount() {
        return sweep.replications * pointCount();
    }

    /** One for each replication. It seeds a workload's jobs, and the runs' other random numbers. */
    public List<Long> seeds() {
        Draws draws = new Draws(sweep.seed(), "replications");
        return LongStream.concat(LongStream.of(sweep.seed()), LongStream.generate(draws::seed))
                .limit(sweep.replications)
                .boxed()
                .toList();
    }

    /** The point that a run belongs to, as it is in the first replication. The first runs are one for each point. */
    public PlannedPoint point(int run) {
        return point(run, sweep.seed());
    }

    PlannedPoint point(int run, long seed) {
        int place = run % pointsAtEachLoad();
        int found = Arrays.binarySearch(starts, place);
        int index = found >= 0 ? found : -found - 2;
        return series.get(index).point(run / pointsAtEachLoad() % loadCount, place - starts[index], seed);
    }

    /** What a point's first replication draws from, with the load of all its machines; empty for listed jobs. */
    public Optional<Workload> workloadOf(PlannedPoint point) {
        return Optional.ofNullable(sweep.jobs.workload()).map(sample(point, sweep.seed())::of);
    }

    Sample sample(PlannedPoint point, long seed) {
        return sweep.jobs.sample(
                seed, point.settings().get(Axis.LOAD), point.spec().options());
    }

    /** Throws an {@link InvalidInputException} that names the series, if one does not suit the jobs or the limits. It runs nothing. */
    public void check(Limits limits) {
        SweepChecks.checkRuns(this, limits);
    }

    /** Those about the sweep as a whole, which are known before it runs. */
    public List<Warning> warnings() {
        return SweepWarnings.of(this);
    }

    /** The warning that the sweep would get for a value of this option, if no series takes it. */
    public List<Warning> ifUnused(Option<?> option) {
        return SweepWarnings.ifUnused(this, option);
    }

    /** Does the runs from {@code first} up to {@code end} on this thread, and hands over each result as it comes. */
    public void run(int first, int end, Consumer<RunResult> results) {
        new SweepRunner(this).run(first, end, results);
    }

    /**
     * Gathers the runs that have finished into points.
     *
     * @param known the {@link #warnings()}, and any of the caller's own, to which those about the points are added
     * @param results by the number of their run
     */
    public SweepResult fold(List<Warning> known, Map<Integer, RunResult> results) {
        return new SweepResult(this, known, results);
    }
}
