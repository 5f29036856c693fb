package org.flowtime.trace.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.column.ColumnNames;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;

/** The API's own jobs: a bare list, a list under "jobs" or "items", or one job on each line. */
public final class JsonFormat implements TraceFormat {
    private static final Pattern START =
            Pattern.compile("(?:\\s++|//[^\\n]*+){0,50}+(?:\\{\\s*+[\"}/]|\\[\\s*+[{\\[\\]/])");
    private static final Pattern LIST = Pattern.compile("\"(?i:jobs|items)\"\\s*:\\s*\\[");

    @Override
    public String name() {
        return "json";
    }

    static boolean isJson(TraceFile file) {
        return START.matcher(file.head()).lookingAt();
    }

    @Override
    public boolean recognises(TraceFile file) {
        return isJson(file);
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        String firstLine = file.head().strip().lines().findFirst().orElse("").strip();
        boolean oneOnEachLine = firstLine.startsWith("{")
                && firstLine.endsWith("}")
                && !LIST.matcher(firstLine).find();
        JsonObjects objects =
                oneOnEachLine ? new JsonObjects(file.lines()) : new JsonObjects(file, Set.of("jobs", "items"));
        List<Row> sample = objects.sample();
        // The API's optional fields may first turn up far down the file.
        for (Role optional : Role.ALL) {
            if (optional.isOptional()
                    && ColumnNames.usual(objects.keys(), optional).isEmpty()) {
                objects.column(optional.key());
            }
        }
        return new JsonTable(objects.keys(), sample, objects);
    }
}
