package org.flowtime.simulation;

import static org.flowtime.model.WarningCode.BASELINE;
import static org.flowtime.model.WarningCode.OVERLOAD;
import static org.flowtime.model.WarningCode.SAMPLE_LOAD;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.NumberText;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Warning;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/** The {@link Warnings} about a load. Each load here is that on one of the run's machines. */
public final class LoadWarnings {
    /** Fewer jobs are an example, whose load says little. */
    private static final int FEWEST_JOBS = 100;

    /** A load that was rescaled to 1 may add up to a little more in doubles. */
    private static final double ROUNDING = 1e-9;

    private static final int SAMPLES_PER_QUARTER = 8;

    private LoadWarnings() {}

    /** For a long list of jobs that machines of this speed, or the baseline's of speed 1, cannot keep up with. */
    public static List<Warning> ofListedJobs(int jobCount, double load, double speed) {
        if (jobCount < FEWEST_JOBS || load <= 1 + ROUNDING) {
            return List.of();
        }
        return List.of(
                load <= speed * (1 + ROUNDING)
                        ? ofBaseline(load)
                        : OVERLOAD.formatted(
                                        "The load is %s, above %s, so the backlog grows without end, as when a parallel machine's log is replayed on one machine. Rescale it to a load such as 0.9, or give it more machines.",
                                        distinctFrom(speed, load), limit(speed))
                                .withOption("load"));
    }

    /** For a load at which drawn jobs have no steady state. */
    static List<Warning> ofWorkload(double load, double speed) {
        if (load < 1) {
            return List.of();
        }
        return List.of(
                load < speed
                        ? ofBaseline(load)
                        : OVERLOAD.formatted(
                                        "The load of %s is not below %s, so the backlog has no steady state: results depend on the number of jobs, and there is no theory to compare with.",
                                        distinctFrom(speed, load), limit(speed))
                                .withOption("load"));
    }

    private static Warning ofBaseline(double load) {
        return BASELINE.formatted(
                        "The policy is fast enough for the load of %s, but the baseline runs at speed 1 and is not. So the ratio depends on the number of jobs.",
                        distinctFrom(1, load))
                .withMeasure(Measure.RATIO.name())
                .withOption("load");
    }

    static List<Warning> of(Simulation run, @Nullable Workload drawnFrom) {
        int jobCount = run.instance().jobCount();
        int machines = run.spec().machines();
        double load = jobCount < FEWEST_JOBS ? Double.NaN : loadOnOneMachine(run) / machines;
        if (!Double.isFinite(load)) {
            return List.of();
        }
        double speed = run.options().speed().doubleValue();
        double nominal = drawnFrom == null
                ? load
                : drawnFrom.loadOn(machines, run.options().isWide());
        boolean overloaded = drawnFrom == null ? load > speed * (1 + ROUNDING) : nominal >= speed;
        return Stream.of(
                        drawnFrom == null ? ofListedJobs(jobCount, load, speed) : ofSample(jobCount, load, nominal),
                        run.spec().usesDispatcher() && !overloaded ? ofGrowingBacklog(run, load) : List.<Warning>of())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Costs and packing can overload the dispatcher at any load. The sign of it is that the fewest jobs that wait in a quarter of
     * the releases rise from each quarter to the next.
     */
    private static List<Warning> ofGrowingBacklog(Simulation run, double load) {
        int jobCount = run.instance().jobCount();
        IntToDoubleFunction flowTimes = run.flowTimes(false);
        IntToDoubleFunction releases = job -> run.instance()
                .releases()
                .difference(run.order().position(job), run.order().position(0));
        double[] samples = IntStream.rangeClosed(1, 4 * SAMPLES_PER_QUARTER)
                .mapToDouble(sample ->
                        releases.applyAsDouble((int) ((long) sample * (jobCount - 1) / (4 * SAMPLES_PER_QUARTER))))
                .toArray();
        int[] backlogs = new int[samples.length];
        int next = 0;
        for (int job = 0; job < jobCount; job++) {
            double release = releases.applyAsDouble(job);
            while (samples[next] < release) {
                next++;
            }
            double completion = release + flowTimes.applyAsDouble(job);
            for (int sample = next; sample < samples.length && samples[sample] < completion; sample++) {
                backlogs[sample]++;
            }
        }
        // So many jobs run at a time, on average, even where none waits.
        double running = run.instance().sizes().sum().doubleValue()
                / run.options().speed().doubleValue()
                / samples[samples.length - 1];
        IntToDoubleFunction leastWaiting =
                quarter -> Arrays.stream(backlogs, quarter * SAMPLES_PER_QUARTER, (quarter + 1) * SAMPLES_PER_QUARTER)
                                .min()
                                .orElseThrow()
                        - running;
        boolean grows = leastWaiting.applyAsDouble(1) > 0
                && leastWaiting.applyAsDouble(2) > 1.3 * leastWaiting.applyAsDouble(1)
                && leastWaiting.applyAsDouble(3)
                        > Math.max(1.15 * leastWaiting.applyAsDouble(2), 10 + Math.sqrt(jobCount) / 4);
        return grows
                ? List.of(OVERLOAD.formatted(
                                "The backlog keeps growing, to %,d jobs at the last release, although the load is %s. Costs, or machines that no waiting job fits, take the rest. So the results depend on the number of jobs.",
                                backlogs[backlogs.length - 1], distinctFrom(1, load))
                        .withOption("load"))
                : List.of();
    }

    private static List<Warning> ofSample(int jobCount, double load, double nominal) {
        // Five standard errors of exponential gaps and sizes, which chance alone does not reach.
        double allowed = Math.max(0.1, 5 * Math.sqrt(2.0 / jobCount));
        return Math.abs(Math.log(load / nominal)) <= allowed
                ? List.of()
                : List.of(SAMPLE_LOAD
                        .formatted(
                                "The jobs that were drawn have the load %s in place of %s: their gaps or sizes vary too much for so few jobs to average out.",
                                distinctFrom(nominal, load), distinctFrom(0, nominal))
                        .withOption("jobCount"));
    }

    /** In doubles, as a sweep needs it for each run. It is infinite where all jobs are released at once. */
    private static double loadOnOneMachine(Simulation run) {
        Instance jobs = run.instance();
        ReleaseOrder order = run.order();
        Column sizes = run.options().isWide() ? jobs.areas() : jobs.sizes();
        double work = 0;
        for (int job = 0; job < jobs.jobCount(); job++) {
            work += sizes.doubleAt(job);
        }
        return work / jobs.releases().difference(order.position(jobs.jobCount() - 1), order.position(0));
    }

    private static String limit(double speed) {
        return speed == 1 ? "1" : "the speed of " + NumberText.format(speed);
    }

    /** Three digits, or as many more as it takes not to read as the other number. */
    static String distinctFrom(double other, double load) {
        BigDecimal rounded = new BigDecimal(load, new MathContext(3));
        for (int digits = 4; digits < 16 && rounded.doubleValue() == other; digits++) {
            rounded = new BigDecimal(load, new MathContext(digits));
        }
        return rounded.stripTrailingZeros().toPlainString();
    }
}
