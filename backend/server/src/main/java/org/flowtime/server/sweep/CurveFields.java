package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.flowtime.model.Estimate;
import org.flowtime.server.wire.FieldSource;
import org.flowtime.server.wire.WireField;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;

/** The {@link Curve}s of the declared measures in a sweep's point. */
public final class CurveFields implements FieldSource {
    static final List<Curve> CURVES = Measure.declared().stream()
            .flatMap(measure -> measure.curves().stream())
            .toList();

    /** The sweeps of every release have these. A later curve is missing from older sweeps, and so is optional. */
    private static final Set<String> ALWAYS_THERE =
            Set.of("ratio", "meanFlowTime", "p99FlowTime", "meanSlowdown", "peakBacklogRatio");

    @Override
    public List<WireField> fields() {
        List<WireField> fields = new ArrayList<>();
        for (Curve curve : CURVES) {
            WireField.Type type =
                    curve.gathering() == Curve.Gathering.EACH ? WireField.Type.NUMBERS : WireField.Type.NUMBER;
            fields.add(WireField.of(curve.name(), type, curve.description())
                    .requiredIf(ALWAYS_THERE.contains(curve.name())));
            if (curve.gathering() == Curve.Gathering.MEAN) {
                fields.add(WireField.of(curve.name() + "Low", type, null));
                fields.add(WireField.of(curve.name() + "High", type, null));
            }
        }
        return fields;
    }

    /** Gathers the replications of one point so far; {@code complete} says that these are all. */
    static Map<String, Object> of(RunSpec spec, List<RunResult> runs, boolean complete) {
        Map<String, Object> point = new LinkedHashMap<>();
        for (Curve curve : CURVES) {
            List<Double> values = runs.stream()
                    .map(run -> run.values().get(curve.name()))
                    .filter(Objects::nonNull)
                    .toList();
            if (values.size() < runs.size()) {
                continue;
            }
            switch (curve.gathering()) {
                case MEAN -> {
                    Double guarantee =
                            Measure.RATIO.curves().contains(curve) ? runs.get(0).guarantee() : null;
                    Estimate estimate = Estimate.of(
                                    values.stream().mapToDouble(value -> value).toArray())
                            .within(curve.least(spec), requireNonNullElse(guarantee, Double.POSITIVE_INFINITY));
                    point.put(curve.name(), estimate.mean());
                    point.compute(curve.name() + "Low", (name, none) -> estimate.low());
                    point.compute(curve.name() + "High", (name, none) -> estimate.high());
                }
                case LARGEST -> point.put(curve.name(), Collections.max(values));
                case EACH -> point.compute(curve.name(), (name, none) -> complete ? values : null);
            }
        }
        return point;
    }
}
