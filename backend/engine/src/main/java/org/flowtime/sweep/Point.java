package org.flowtime.sweep;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowtime.model.Estimate;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;

/** One series at one combination of values, over the replications that have finished. */
public final class Point {
    private static final Curve RATIO = Measure.RATIO.curves().get(0);
    private static final Curve TOTAL = Measure.TOTAL_FLOW_TIME.curves().get(0);

    /** In the order of the replications, so that no bit depends on which finished first. */
    final List<RunResult> runs;

    private final PlannedPoint planned;
    /** The same replications of the series that ratios are set against; null where that is SRPT. */
    private final @Nullable List<RunResult> rival;

    Point(PlannedPoint planned, List<RunResult> runs, @Nullable List<RunResult> rival) {
        this.planned = planned;
        this.runs = runs;
        this.rival = rival;
    }

    public String label() {
        return planned.label();
    }

    /** Its value of each varied name that it reads. */
    public Map<String, Rational> settings() {
        return planned.settings();
    }

    /** The {@link #settings()} as warnings have them. */
    public Map<String, Double> roundedSettings() {
        Map<String, Double> rounded = new LinkedHashMap<>();
        settings().forEach((name, value) -> rounded.put(name, value.doubleValue()));
        return rounded;
    }

    /** Its run in the first replication. */
    public RunSpec spec() {
        return planned.spec();
    }

    /** How many have finished. */
    public int replications() {
        return runs.size();
    }

    /** On each machine; empty for jobs that are all released at once. */
    public Optional<Double> load() {
        return Optional.ofNullable(settings().get(Axis.LOAD))
                .map(Rational::doubleValue)
                .or(() -> Optional.ofNullable(runs.get(0).load()));
    }

    /** The proven bound on its ratio to SRPT; empty where there is none, or the ratio is to another series. */
    public Optional<Double> guarantee() {
        return Optional.ofNullable(rival == null ? runs.get(0).guarantee() : null);
    }

    /** The steady-state mean flow time, where queueing theory gives one. */
    public Optional<Double> theoryMeanFlowTime() {
        return Optional.ofNullable(runs.get(0).theory());
    }

    /** The steady-state value of the ratio. */
    public Optional<Double> theoryRatio() {
        Double below =
                rival == null ? runs.get(0).optimalTheory() : rival.get(0).theory();
        return below == null ? Optional.empty() : theoryMeanFlowTime().map(mean -> mean / below);
    }

    /** Each replication's value; none if the curve does not apply to this point. */
    public List<Double> values(Curve curve) {
        List<RunResult> below = rival;
        if (below != null && curve.equals(RATIO)) {
            return IntStream.range(0, runs.size())
                    .mapToObj(index -> total(runs.get(index)) / total(below.get(index)))
                    .toList();
        }
        List<Double> values = runs.stream()
                .map(run -> run.values().get(curve.name()))
                .filter(Objects::nonNull)
                .toList();
        return values.size() < runs.size() ? List.of() : values;
    }

    private static double total(RunResult run) {
        return requireNonNull(run.values().get(TOTAL.name()));
    }

    /** The mean with its interval, cut off at what is possible, or else the largest value, as the curve is gathered. */
    public Optional<Estimate> estimate(Curve curve) {
        List<Double> values = values(curve);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        if (curve.gathering() == Curve.Gathering.LARGEST) {
            return Optional.of(new Estimate(Collections.max(values), null, null));
        }
        boolean isRatio = curve.equals(RATIO);
        return Optional.of(
                Estimate.of(values.stream().mapToDouble(value -> value).toArray())
                        .within(
                                isRatio && rival != null ? 0 : curve.least(spec()),
                                guarantee().filter(bound -> isRatio).orElse(Double.POSITIVE_INFINITY)));
    }

    /** By the name of a curve, such as {@code meanFlowTime}. Fails if this point has no such curve. */
    public Estimate estimate(String name) {
        return Measure.declaredCurves().stream()
                .filter(curve -> curve.name().equals(name))
                .findAny()
                .flatMap(this::estimate)
                .orElseThrow(() -> new InvalidInputException(
                        "curve",
                        "This point has no " + InvalidInputException.quote(name) + ". It has: "
                                + String.join(", ", runs.get(0).values().keySet()) + "."));
    }

    /** Such as "rr at quantum 0.5, load 0.9". */
    @Override
    public String toString() {
        return planned.toString();
    }
}
