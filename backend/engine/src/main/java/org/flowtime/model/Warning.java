package org.flowtime.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that the reader of a result has to know. Programs go by its code, as a message may change in any release.
 *
 * @param code the {@link WarningCode#key() key} of its kind
 * @param labels in a sweep, the series that are meant; null for all
 * @param settings in a sweep, the values that the points which are meant have; null for all
 * @param measure the one figure that is meant, such as {@code meanSlowdown}; null for all
 * @param option the field of a request to change
 */
public record Warning(
        String code,
        String message,
        @Nullable List<String> labels,
        @Nullable Map<String, Double> settings,
        @Nullable String measure,
        @Nullable String option) {

    public static List<String> messages(List<Warning> warnings) {
        return warnings.stream().map(Warning::message).toList();
    }

    public boolean is(WarningCode kind) {
        return code.equals(kind.key());
    }

    /** Whether it is about the point of a sweep that has this label and these settings. */
    public boolean concerns(String label, Map<String, Double> pointSettings) {
        return (labels == null || labels.contains(label))
                && (settings == null || pointSettings.entrySet().containsAll(settings.entrySet()));
    }

    /** What it is about, without its wording. */
    public String topic() {
        return code + " " + measure + " " + option;
    }

    public Warning withMessage(String value) {
        return new Warning(code, value, labels, settings, measure, option);
    }

    public Warning withMeasure(String value) {
        return new Warning(code, message, labels, settings, value, option);
    }

    public Warning withOption(String value) {
        return new Warning(code, message, labels, settings, measure, value);
    }

    public Warning forPoints(@Nullable List<String> withLabels, @Nullable Map<String, Double> withSettings) {
        return new Warning(code, message, withLabels, withSettings, measure, option);
    }
}
