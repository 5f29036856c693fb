package org.flowtime.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.simulation.Measure;

/** Gathers the warnings of a sweep's runs. Each is given once, with the labels and settings of just the points that have it. */
final class PointWarnings {
    /** Every subset of the varied names, the smallest first. */
    private final List<List<String>> subsets;

    private final List<Point> points;
    private final Map<List<String>, Map<Map<String, Double>, Map<String, List<Point>>>> groupsOfAll = new HashMap<>();

    private PointWarnings(List<Point> points) {
        this.points = points;
        List<String> names = points.stream()
                .flatMap(point -> point.settings().keySet().stream())
                .distinct()
                .toList();
        subsets = IntStream.range(0, 1 << names.size())
                .mapToObj(bits -> IntStream.range(0, names.size())
                        .filter(place -> (bits >> place & 1) == 1)
                        .mapToObj(names::get)
                        .toList())
                .sorted(Comparator.comparing(List::size))
                .toList();
    }

    /** {@code hasRival} says that the ratios are to another series, so that what a run says of SRPT's does not hold. */
    static List<Warning> of(List<Point> points, boolean hasRival) {
        Map<Warning, Set<Point>> concerned = new LinkedHashMap<>();
        for (Point point : points) {
            for (Warning warning : of(point)) {
                if (!(hasRival
                        && warning.is(WarningCode.BASELINE)
                        && Measure.RATIO.name().equals(warning.measure()))) {
                    concerned
                            .computeIfAbsent(warning, key -> new LinkedHashSet<>())
                            .add(point);
                }
            }
        }
        PointWarnings scopes = new PointWarnings(points);
        List<Warning> warnings = new ArrayList<>();
        // Notes that were stored before warnings had codes never said which points they meant.
        concerned.forEach((warning, its) ->
                warnings.addAll(warning.is(WarningCode.OTHER) ? List.of(warning) : scopes.forPoints(warning, its)));
        return warnings;
    }

    /** Replications may quote their own figures, so the first to raise a topic speaks for all. */
    private static List<Warning> of(Point point) {
        List<Warning> warnings = new ArrayList<>();
        Set<String> raised = new HashSet<>();
        for (RunResult run : point.runs) {
            run.warnings().stream()
                    .filter(warning -> warning.is(WarningCode.OTHER) || !raised.contains(warning.topic()))
                    .forEach(warnings::add);
            run.warnings().forEach(warning -> raised.add(warning.topic()));
        }
        return warnings;
    }

    /** Covers the points greedily, with copies of the warning that name as few settings as possible. */
    private List<Warning> forPoints(Warning warning, Set<Point> left) {
        List<Warning> copies = new ArrayList<>();
        for (List<String> names : subsets) {
            groups(left, names).forEach((settings, byLabel) -> {
                Map<String, List<Point>> all = groupsOfAll
                        .computeIfAbsent(names, key -> groups(points, key))
                        .getOrDefault(settings, Map.of());
                byLabel.entrySet().removeIf(series -> !series.getValue().equals(all.get(series.getKey())));
                byLabel.values().forEach(whole -> whole.forEach(left::remove));
                if (!byLabel.isEmpty()) {
                    copies.add(warning.forPoints(
                            byLabel.size() == all.size() ? null : List.copyOf(byLabel.keySet()),
                            settings.isEmpty() ? null : settings));
                }
            });
        }
        return copies;
    }

    /** The points that read all these names, by their values of them, and then by label. */
    private static Map<Map<String, Double>, Map<String, List<Point>>> groups(Iterable<Point> some, List<String> names) {
        Map<Map<String, Double>, Map<String, List<Point>>> groups = new LinkedHashMap<>();
        for (Point point : some) {
            Map<String, Double> settings = point.roundedSettings();
            settings.keySet().retainAll(names);
            if (settings.size() == names.size()) {
                groups.computeIfAbsent(settings, key -> new LinkedHashMap<>())
                        .computeIfAbsent(point.label(), key -> new ArrayList<>())
                        .add(point);
            }
        }
        return groups;
    }
}
