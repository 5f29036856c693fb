package org.flowtime.trace;

import java.util.List;
import java.util.Map;

/**
 * How a file was understood.
 *
 * @param columns their names, or their positions from "1" where the file has no header
 * @param chosen for each of {@code release}, {@code size} and so on, the column used
 * @param rows the first data rows, as they were split
 */
public record TraceLayout(String format, List<String> columns, Map<String, String> chosen, List<List<String>> rows) {}
