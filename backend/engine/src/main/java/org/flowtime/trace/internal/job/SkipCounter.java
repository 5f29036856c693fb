package org.flowtime.trace.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.trace.SkippedRows;

/** Counts the rows left out, by reason. */
final class SkipCounter {
    private static final int LINES_KEPT = 10;

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, List<Long>> lines = new HashMap<>();

    void add(String reason, long line) {
        if (counts.merge(reason, 1L, Long::sum) <= LINES_KEPT) {
            lines.computeIfAbsent(reason, unused -> new ArrayList<>()).add(line);
        }
    }

    List<SkippedRows> entries() {
        return counts.entrySet().stream()
                .map(entry -> new SkippedRows(
                        entry.getKey(), entry.getValue(), List.copyOf(requireNonNull(lines.get(entry.getKey())))))
                .toList();
    }

    /** Such as "size is zero (3 rows, from line 7)". */
    String summary() {
        return entries().stream()
                .map(rows -> rows.reason() + " (" + rows.count() + (rows.count() == 1 ? " row, on" : " rows, from")
                        + " line " + rows.lines().get(0) + ")")
                .collect(Collectors.joining("; "));
    }
}
