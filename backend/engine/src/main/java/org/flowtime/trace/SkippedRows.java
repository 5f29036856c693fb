package org.flowtime.trace;

import java.util.List;

/**
 * The rows that were left out for one reason.
 *
 * @param lines the first few of them
 */
public record SkippedRows(String reason, long count, List<Long> lines) {}
