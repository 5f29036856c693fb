package org.flowtime.trace;

import java.util.List;
import org.flowtime.model.Instance;

/** The jobs of a file. Those kept and those skipped add up to all its data rows. */
public record Trace(Instance instance, TraceLayout layout, List<SkippedRows> skipped, List<String> notes) {
    public long skippedCount() {
        return skipped.stream().mapToLong(SkippedRows::count).sum();
    }
}
