package org.flowtime.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;

/** The points of a sweep so far, and what their reader has to know. */
public final class SweepResult {
    private final List<Point> points = new ArrayList<>();
    private final List<Warning> warnings;

    SweepResult(SweepPlan plan, List<Warning> known, Map<Integer, RunResult> results) {
        int pointCount = plan.pointCount();
        List<PlannedPoint> planned =
                IntStream.range(0, pointCount).mapToObj(plan::point).toList();
        int[] rivals = rivals(plan, planned);
        for (int point = 0; point < pointCount; point++) {
            List<RunResult> runs = new ArrayList<>();
            List<RunResult> rivalRuns = new ArrayList<>();
            for (int start = 0; start < plan.runCount(); start += pointCount) {
                RunResult own = results.get(start + point);
                RunResult rival = results.get(start + rivals[point]);
                if (own != null && rival != null) {
                    runs.add(own);
                    rivalRuns.add(rival);
                }
            }
            if (!runs.isEmpty()) {
                points.add(new Point(planned.get(point), runs, plan.against == null ? null : rivalRuns));
            }
        }
        warnings = Stream.of(known, PointWarnings.of(points, plan.against != null), TheoryAlarm.of(plan, points))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** For each point, the one that it is set against. Where that is SRPT, which each run brings along, it is itself. */
    private static int[] rivals(SweepPlan plan, List<PlannedPoint> planned) {
        PlannedSeries against = plan.against;
        if (against == null) {
            return IntStream.range(0, planned.size()).toArray();
        }
        List<List<Rational>> shared = planned.stream()
                .map(point -> against.axes.stream()
                        .map(axis -> requireNonNull(point.settings().get(axis.name())))
                        .toList())
                .toList();
        Map<List<Rational>, Integer> bySettings = new HashMap<>();
        for (int point = 0; point < planned.size(); point++) {
            if (planned.get(point).label().equals(against.label)) {
                bySettings.put(shared.get(point), point);
            }
        }
        return shared.stream()
                .mapToInt(settings -> requireNonNull(bySettings.get(settings)))
                .toArray();
    }

    /** By load, then series, then the other axes. A replication counts once the run that it is set against has finished too. */
    public List<Point> points() {
        return List.copyOf(points);
    }

    /** Each says which points it {@link Warning#concerns concerns}. */
    public List<Warning> warnings() {
        return warnings;
    }
}
