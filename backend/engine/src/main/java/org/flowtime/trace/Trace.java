package org.flowtime.trace;

import java.util.List;
import org.flowtime.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a file. Those kept and those skipped add up to all its data rows.
 *
 * @param timeUnit the unit of the instance's numbers, as in {@link ColumnMeaning#unit}; null where nothing tells
 * @param machines the processors of the system that the file says it is from; null where it does not say
 */
public record Trace(
        Instance instance,
        TraceLayout layout,
        List<SkippedRows> skipped,
        List<String> notes,
        @Nullable String timeUnit,
        List<ColumnMeaning> meanings,
        @Nullable Integer machines) {

    /** Jobs of an unknown system. */
    public Trace(
            Instance instance,
            TraceLayout layout,
            List<SkippedRows> skipped,
            List<String> notes,
            @Nullable String timeUnit,
            List<ColumnMeaning> meanings) {
        this(instance, layout, skipped, notes, timeUnit, meanings, null);
    }

    /** Jobs of an unknown unit. */
    public Trace(Instance instance, TraceLayout layout, List<SkippedRows> skipped, List<String> notes) {
        this(instance, layout, skipped, notes, null, List.of());
    }

    public long skippedCount() {
        return skipped.stream().mapToLong(SkippedRows::count).sum();
    }
}
