package org.flowtime.server.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowtime.server.wire.FieldSource;
import org.flowtime.server.wire.WireField;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.flowtime.sweep.Point;

/** The {@link Curve}s of the declared measures in a sweep's point. */
public final class CurveFields implements FieldSource {
    /** The sweeps of every release have these. A later curve is missing from older sweeps, and so is optional. */
    private static final Set<String> ALWAYS_THERE =
            Set.of("ratio", "meanFlowTime", "p99FlowTime", "meanSlowdown", "peakBacklogRatio");

    @Override
    public List<WireField> fields() {
        List<WireField> fields = new ArrayList<>();
        for (Curve curve : Measure.declaredCurves()) {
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

    /** {@code complete} says that all the point's replications have finished. */
    static Map<String, Object> of(Point point, boolean complete) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Curve curve : Measure.declaredCurves()) {
            if (curve.gathering() == Curve.Gathering.EACH) {
                fields.compute(curve.name(), (name, none) -> complete ? point.values(curve) : null);
            } else {
                point.estimate(curve).ifPresent(estimate -> {
                    fields.put(curve.name(), estimate.mean());
                    fields.compute(curve.name() + "Low", (name, none) -> estimate.low());
                    fields.compute(curve.name() + "High", (name, none) -> estimate.high());
                });
            }
        }
        return fields;
    }
}
