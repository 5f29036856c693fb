package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.server.web.Json;
import org.flowtime.trace.ImportOption;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What the query of an import may say. Columns are chosen by name, or by position from 1. */
record ImportQuery(
        @Parameter(description = "Defaults to the file's name.") @Nullable
        String name,

        @Parameter(description = "With true, nothing is stored, and an open question is part of a 200 reply.") @Nullable
        Boolean preview,

        @Parameter(description = "swf, sacct, batsim, json or table. By default it is told from the content.") @Nullable
        String format,

        @Parameter(description = "The column of releases, by name or by position from 1.") @Nullable
        String release,

        @Parameter(description = "The column of sizes.") @Nullable
        String size,

        @Parameter(description = "With end, gives the size as a difference.") @Nullable
        String start,

        @Parameter(description = "See start.") @Nullable String end,

        @Parameter(description = "The column of ids, or none.") @Nullable
        String id,

        @Parameter(description = "The column of predictions, or none.") @Nullable
        String prediction,

        @Parameter(description = "The column of signal fractions, or none.") @Nullable
        String signalAt,

        @Parameter(description = "The decimal mark: point or comma.") @Nullable
        String decimal,

        @Parameter(description = "dmy or mdy, for dates such as 03/04/2024.") @Nullable
        String dateOrder,

        @Parameter(description = "comma, semicolon, tab, pipe, spaces or aligned.") @Nullable
        String delimiter,

        @Parameter(description = "A character set, such as windows-1251.") @Nullable
        String encoding,

        @Parameter(description = "A workbook's sheet, by name or by position from 1.") @Nullable
        String sheet,

        @Parameter(description = "The line that holds the column names, or 0 for none.") @Nullable
        String header) {

    Map<ImportOption, String> options() {
        JsonNode given = Json.PLAIN.valueToTree(this);
        return Arrays.stream(ImportOption.values())
                .filter(option -> !given.path(option.key()).asString("").isEmpty())
                .collect(Collectors.toMap(
                        option -> option, option -> given.path(option.key()).asString()));
    }
}
