package org.flowtime.sweep;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.model.Estimate;
import org.flowtime.model.NumberText;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.queueing.internal.Intervals;
import org.flowtime.queueing.internal.SampleSize;
import org.flowtime.workload.Workload;

/** Warns where the intervals of a sweep's finished points miss the theory. */
final class TheoryAlarm {
    private static final int POINTS_NAMED = 3;
    private static final double ROUNDING = 1e-6;

    private TheoryAlarm() {}

    /**
     * One interval in twenty misses by chance. With light tails that is all there is to it, so only a far miss counts. With
     * heavy ones a miss may as well mean that the largest jobs were not seen, so each counts. The warning has the labels
     * of the points that miss, and the settings that they share.
     */
    static List<Warning> of(SweepPlan plan, List<Point> points) {
        int replications = plan.sweep.replications;
        Workload workload = plan.sweep.jobs.workload();
        if (workload == null || replications < 2) {
            return List.of();
        }
        boolean heavy = SampleSize.hasHeavyTail(workload.sizes());
        double widening = heavy ? 1 : Intervals.wideningToRarelyMiss(replications);
        List<Point> missed = points.stream()
                .filter(point -> point.replications() == replications && misses(point, widening))
                .toList();
        if (missed.isEmpty()) {
            return List.of();
        }
        Map<String, Double> shared = missed.get(0).roundedSettings();
        missed.forEach(
                point -> shared.entrySet().retainAll(point.roundedSettings().entrySet()));
        return List.of(WarningCode.THEORY_MISMATCH
                .of("The theory lies " + (heavy ? "" : "far ")
                        + "outside the 95 % interval of the mean flow time for "
                        + missed.stream()
                                .limit(POINTS_NAMED)
                                .map(TheoryAlarm::describe)
                                .collect(Collectors.joining("; "))
                        + (missed.size() > POINTS_NAMED ? "; and " + (missed.size() - POINTS_NAMED) + " more. " : ". ")
                        + (heavy
                                ? "One interval in twenty misses by chance, but with sizes this variable the runs may also be too short. "
                                : "The runs are probably too short for the steady state. ")
                        + "Raise jobCount before you rely on these intervals.")
                .withOption("jobCount")
                .forPoints(missed.stream().map(Point::label).distinct().toList(), shared.isEmpty() ? null : shared));
    }

    private static boolean misses(Point point, double widening) {
        Double theory = point.theoryMeanFlowTime().orElse(null);
        Estimate mean = point.estimate("meanFlowTime");
        double error = ROUNDING + requireNonNullElse(point.runs.get(0).theoryError(), 0.0);
        return theory != null
                && mean.high() != null
                && Math.abs(theory - mean.mean()) > widening * (mean.high() - mean.mean()) + error * theory;
    }

    private static String describe(Point point) {
        String settings = point.roundedSettings().entrySet().stream()
                .filter(setting -> !setting.getKey().equals(Axis.LOAD))
                .map(setting -> setting.getKey() + " " + NumberText.format(setting.getValue()))
                .collect(Collectors.joining(", "));
        return point.label()
                + (settings.isEmpty() ? "" : " at " + settings)
                + point.load().map(load -> ", load " + NumberText.format(load)).orElse("");
    }
}
