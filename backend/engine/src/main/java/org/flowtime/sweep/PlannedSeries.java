package org.flowtime.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;

/** A series within its sweep: the axes that it reads, and its run at any of their values. */
final class PlannedSeries {
    final Series series;
    final String label;
    /** Those that it reads, the load among them. */
    final List<Axis> axes;

    /** At the greatest value of each axis, where a run reads the most: a seed counts only with noise, for one. */
    final RunSpec fullest;

    private final Sweep sweep;

    private PlannedSeries(Sweep sweep, Series series) {
        this.sweep = sweep;
        this.series = series;
        this.label = series.label();
        List<Axis> open = sweep.axes.stream()
                .filter(axis -> !axis.isFixedBy(series.options(), series.parameters()))
                .toList();
        Function<Axis, Rational> greatest = axis -> Collections.max(axis.values());
        RunSpec withAll = spec(open, greatest, sweep.seed());
        this.axes = open.stream().filter(axis -> axis.bearsOn(withAll)).toList();
        this.fullest = spec(axes, greatest, sweep.seed());
    }

    static List<PlannedSeries> allOf(Sweep sweep) {
        return IntStream.range(0, sweep.series.size())
                .mapToObj(index -> InvalidInputException.at(
                        field -> "series[" + index + "]." + field,
                        () -> new PlannedSeries(sweep, sweep.series.get(index))))
                .toList();
    }

    boolean reads(Axis axis) {
        return axes.stream().anyMatch(read -> read.name().equals(axis.name()));
    }

    /** Whether it skips an axis whose value it would refuse, as opposed to one that would change nothing. */
    boolean cannotRunWith(Axis axis) {
        if (reads(axis) || axis.isFixedBy(series.options(), series.parameters())) {
            return false;
        }
        try {
            fullest.policy().check(fullest.options().overriddenBy(axis.options(Collections.max(axis.values()))));
            return false;
        } catch (InvalidInputException refused) {
            return true;
        }
    }

    /** A double, as it may be far too many. */
    double pointsAtEachLoad() {
        return axes.stream()
                .filter(axis -> !axis.isLoad())
                .mapToDouble(axis -> axis.values().size())
                .reduce(1, (product, size) -> product * size);
    }

    /** At each load the points are numbered as digits are, so that the last axis changes fastest. */
    PlannedPoint point(int load, int number, long seed) {
        Map<String, Rational> values = new HashMap<>();
        int rest = number;
        for (int place = axes.size() - 1; place >= 0; place--) {
            Axis axis = axes.get(place);
            values.put(
                    axis.name(),
                    axis.values()
                            .get(axis.isLoad() ? load : rest % axis.values().size()));
            rest /= axis.isLoad() ? 1 : axis.values().size();
        }
        return point(values, seed);
    }

    /** The points at which each axis has its least or its greatest value. What suits them all suits those between. */
    List<PlannedPoint> corners() {
        List<Map<String, Rational>> corners = List.of(Map.of());
        for (Axis axis : axes) {
            List<Map<String, Rational>> more = new ArrayList<>();
            for (Rational end : List.of(Collections.min(axis.values()), Collections.max(axis.values()))) {
                for (Map<String, Rational> corner : corners) {
                    Map<String, Rational> values = new HashMap<>(corner);
                    values.put(axis.name(), end);
                    more.add(values);
                }
            }
            corners = more.stream().distinct().toList();
        }
        return corners.stream().map(corner -> point(corner, sweep.seed())).toList();
    }

    private PlannedPoint point(Map<String, Rational> values, long seed) {
        Function<Axis, Rational> valueOf = axis -> requireNonNull(values.get(axis.name()));
        Map<String, Rational> settings = new LinkedHashMap<>();
        axes.forEach(axis -> settings.put(axis.name(), valueOf.apply(axis)));
        return new PlannedPoint(label, Collections.unmodifiableMap(settings), spec(axes, valueOf, seed));
    }

    private RunSpec spec(List<Axis> varied, Function<Axis, Rational> valueOf, long seed) {
        Options options = sweep.options.withSeed(seed);
        Parameters parameters = sweep.parameters;
        for (Axis axis : varied) {
            Rational value = valueOf.apply(axis);
            options = options.overriddenBy(axis.options(value));
            parameters = axis.isParameter() ? parameters.with(axis.name(), value) : parameters;
        }
        return RunSpec.of(series.policy(parameters), options.overriddenBy(series.options()))
                .withArithmetic(
                        sweep.arithmetic == Arithmetic.AUTO && sweep.jobs.drawnFrom != null
                                ? Arithmetic.FAST
                                : sweep.arithmetic);
    }
}
