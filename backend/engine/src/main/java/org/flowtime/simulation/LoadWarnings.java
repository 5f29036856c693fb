package org.flowtime.simulation;

import static org.flowtime.model.WarningCode.BASELINE;
import static org.flowtime.model.WarningCode.OVERLOAD;
import static org.flowtime.model.WarningCode.SAMPLE_LOAD;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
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
                        overloaded ? List.<Warning>of() : GrowingBacklog.warnings(run, load))
                .flatMap(List::stream)
                .toList();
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

    /** It is infinite where all jobs are released at once. */
    private static double loadOnOneMachine(Simulation run) {
        Instance jobs = run.instance();
        ReleaseOrder order = run.order();
        double work = run.cluster.fast.work.get().doubleValue();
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
