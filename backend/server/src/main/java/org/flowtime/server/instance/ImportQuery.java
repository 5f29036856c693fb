package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.server.web.Json;
import org.flowtime.trace.ImportOption;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the query of an import may say. Columns are chosen by name, or by position from 1. */
record ImportQuery(
        @Parameter(description = "Defaults to the file's name.") @Nullable
        String name,

        @Parameter(description = "With true, nothing is stored, and an open question is part of a 200 reply.") @Nullable
        Boolean preview,

        @Parameter(
                description =
                        "table, json, parquet, pairs, swf, sacct, batsim, pbs, sge, lsf, oar, access, jmeter, ab or parallel. By default it is detected from the content.")
        @Nullable
        String format,

        @Parameter(
                description =
                        "The column of releases, by name or by position from 1. With none, all jobs are released at 0.")
        @Nullable
        String release,

        @Parameter(
                description =
                        "The column of sizes, or a weighted sum of columns such as 0.0002 * prompt_tokens + 0.03 * [Output Tokens].")
        @Nullable
        String size,

        @Parameter(description = "With end, gives the size as a difference.") @Nullable
        String start,

        @Parameter(description = "With start, gives the size as a difference; with size, the release.") @Nullable
        String end,

        @Parameter(description = "The column of ids, or none.") @Nullable
        String id,

        @Parameter(description = "The column of predictions, or none.") @Nullable
        String prediction,

        @Parameter(description = "The column of signal fractions, or none.") @Nullable
        String signalAt,

        @Parameter(description = "The column of weights, or none.") @Nullable
        String weight,

        @Parameter(description = "The column of priorities, or none.") @Nullable
        String priority,

        @Parameter(description = "The decimal mark: point or comma.") @Nullable
        String decimal,

        @Parameter(description = "dmy or mdy, for dates such as 03/04/2024.") @Nullable
        String dateOrder,

        @Parameter(description = "comma, semicolon, tab, pipe, colon, spaces or aligned.") @Nullable
        String delimiter,

        @Parameter(description = "A character set, such as windows-1251.") @Nullable
        String encoding,

        @Parameter(description = "A workbook's sheet, or the list in a JSON file, by name or by position from 1.")
        @Nullable
        String sheet,

        @Parameter(description = "The line that holds the column names, or 0 for none.") @Nullable
        String header,

        @Parameter(description = "The unit of releases or gaps that are plain numbers: ns, us, ms, s, min, h or d.")
        @Nullable
        String releaseUnit,

        @Parameter(description = "The unit of sizes that are plain numbers. A prediction without its own follows it.")
        @Nullable
        String sizeUnit,

        @Parameter(description = "hh:mm or mm:ss, for cells such as 9:04.") @Nullable
        String clock,

        @Parameter(description = "A column of times between releases, in place of release; or none.") @Nullable
        String gaps,

        @Parameter(description = "A column of dates, to go with a column of clock times; or none.") @Nullable
        String date,

        @Parameter(description = "column=value keeps those rows, and counts the others as skipped. none keeps all.")
        @Nullable
        String where,

        @Parameter(description = "How many lines to skip at the top.") @Nullable
        String skip,

        @Parameter(description = "The column of widths, such as processors, nodes or GPUs; or none.") @Nullable
        String width) {

    /** All the options. That of waits comes apart, as no record can have a component of its name. */
    Map<ImportOption, String> options(@Nullable String wait) {
        JsonNode given = Json.PLAIN.<ObjectNode>valueToTree(this).put(ImportOption.WAIT.key(), wait);
        return Arrays.stream(ImportOption.values())
                .filter(option -> !given.path(option.key()).asString("").isEmpty())
                .collect(Collectors.toMap(
                        option -> option, option -> given.path(option.key()).asString()));
    }
}
