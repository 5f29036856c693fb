package org.flowtime.server.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flowtime.model.NumberText;
import org.flowtime.queueing.internal.Intervals;
import org.flowtime.queueing.internal.SampleSize;

/** Warns where a finished sweep's intervals miss the theory. */
final class TheoryAlarm {
    private static final int POINTS_NAMED = 3;

    private TheoryAlarm() {}

    /**
     * One interval in twenty misses by chance. With light tails that is all there is to it, so only a far miss counts. With
     * heavy ones a miss may as well mean that the largest jobs were not seen, so each counts.
     */
    static Optional<String> note(SweepPlan plan, List<PointReply> points) {
        int replications = plan.seeds().size();
        if (plan.workload() == null || replications < 2) {
            return Optional.empty();
        }
        boolean heavy = SampleSize.hasHeavyTail(plan.workload().toWorkload().sizes());
        double widening = heavy ? 1 : Intervals.wideningToRarelyMiss(replications);
        List<PointReply> missed = points.stream()
                .filter(point -> point.replications() == replications && misses(point, widening))
                .toList();
        if (missed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The theory lies " + (heavy ? "" : "far ")
                + "outside the 95 % interval of the mean flow time for "
                + missed.stream().limit(POINTS_NAMED).map(TheoryAlarm::describe).collect(Collectors.joining("; "))
                + (missed.size() > POINTS_NAMED ? "; and " + (missed.size() - POINTS_NAMED) + " more. " : ". ")
                + (heavy
                        ? "One interval in twenty misses by chance, but with sizes this variable the runs may also be too short. "
                        : "The runs are probably too short for the steady state. ")
                + "Raise jobCount before you rely on these intervals.");
    }

    private static boolean misses(PointReply point, double widening) {
        Double theory = point.theoryMeanFlowTime();
        return theory != null
                && point.curves().get("meanFlowTime") instanceof Double mean
                && point.curves().get("meanFlowTimeHigh") instanceof Double high
                && Math.abs(theory - mean) > widening * (high - mean) + 1e-6 * theory;
    }

    private static String describe(PointReply point) {
        return point.policy()
                + (point.alpha() == null ? "" : " at alpha " + NumberText.format(point.alpha()))
                + (point.load() == null ? "" : ", load " + NumberText.format(point.load()));
    }
}
