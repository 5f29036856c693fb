package org.flowtime.sweep;

import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.simulation.RunSpec;

/**
 * One series at one combination of values.
 *
 * @param settings its value of each varied name that it reads
 * @param spec its run in one replication
 */
public record PlannedPoint(String label, Map<String, Rational> settings, RunSpec spec) {
    /** Such as "rr at quantum 0.5, load 0.9". */
    @Override
    public String toString() {
        return settings.isEmpty()
                ? label
                : settings.entrySet().stream()
                        .map(setting -> setting.getKey() + " " + NumberText.format(setting.getValue()))
                        .collect(Collectors.joining(", ", label + " at ", ""));
    }
}
