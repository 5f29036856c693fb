package org.flowtime.server.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowtime.server.run.StoredFigure;
import org.flowtime.server.wire.FieldSource;
import org.flowtime.server.wire.WireField;
import org.flowtime.simulation.Measure;

/** The {@link Measure#declared() declared measures} in a simulation's reply. */
public final class MeasureFields implements FieldSource {
    /** The runs of every release have these. A later measure is missing from older runs, and so is optional. */
    private static final Set<String> ALWAYS_THERE =
            Set.of("totalFlowTime", "optimalFlowTime", "ratio", "peakBacklogRatio", "flowTime", "slowdown");

    @Override
    public List<WireField> fields() {
        List<WireField> fields = new ArrayList<>();
        for (Measure measure : Measure.declared()) {
            WireField field = measure.isOfEachJob()
                    ? WireField.object(measure.name(), "Statistics", measure.description(), List.of())
                    : WireField.of(measure.name(), WireField.Type.NUMBER, measure.description());
            fields.add(field.requiredIf(ALWAYS_THERE.contains(measure.name())));
            fields.addAll(measure.isOfEachJob() ? List.of() : List.of(WireField.exactSibling(measure.name())));
        }
        return fields;
    }

    static Map<String, Object> of(Map<String, StoredFigure> figures) {
        Map<String, Object> reply = new LinkedHashMap<>();
        for (Measure measure : Measure.declared()) {
            StoredFigure figure = figures.get(measure.name());
            if (figure != null) {
                reply.put(measure.name(), figure.value());
                reply.compute(measure.name() + "Exact", (name, none) -> figure.exact());
            }
            String prefix = measure.name() + ".";
            Map<String, Double> statistics = new LinkedHashMap<>();
            figures.forEach((name, statistic) -> {
                if (name.startsWith(prefix)) {
                    statistics.put(name.substring(prefix.length()), statistic.value());
                }
            });
            if (!statistics.isEmpty()) {
                reply.put(measure.name(), statistics);
            }
        }
        return reply;
    }
}
