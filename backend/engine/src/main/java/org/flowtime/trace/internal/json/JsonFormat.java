package org.flowtime.trace.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.KeyedColumns;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;

/** A list or an object of jobs, at any depth; one list for each column; or one job on each line. */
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
        List<String> lines = file.head()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        boolean wholeOnALine =
                !lines.isEmpty() && lines.get(0).startsWith("{") && lines.get(0).endsWith("}");
        if (wholeOnALine && !LIST.matcher(lines.get(0)).find() && (lines.size() > 1 || isJob(lines.get(0)))) {
            return table(new JsonObjects(file.lines()));
        }
        List<String> notes = new ArrayList<>();
        JsonOutline.Place place = JsonOutline.choose(file, notes);
        if (place == null && !wholeOnALine) {
            throw JsonObjects.noJobs();
        }
        Table table;
        if (place == null) {
            table = table(new JsonObjects(file.lines()));
        } else {
            table = place.columnStarts().isEmpty()
                    ? table(new JsonObjects(file, place.path()))
                    : JsonColumns.open(file, place);
        }
        table.notes.addAll(notes);
        return table;
    }

    private static boolean isJob(String line) {
        try (JsonParser parser = JsonObjects.JSON.createParser(line)) {
            parser.nextToken();
            List<String> keys = JsonObjects.keysOf(parser);
            return Stream.of(Role.RELEASE, Role.SIZE)
                    .noneMatch(role -> ColumnNames.usual(keys, role).isEmpty());
        } catch (JacksonException notJson) {
            return false;
        }
    }

    private static Table table(JsonObjects objects) throws IOException {
        List<Row> sample = objects.sample();
        KeyedColumns keyed = objects.columns;
        // The API's optional fields may first turn up far down the file.
        for (Role role : Role.ALL) {
            if (role.isOptional()
                    && ColumnNames.usual(keyed.keys(), role).stream().allMatch(keyed::isNested)) {
                keyed.column(role.key());
            }
        }
        return new JsonTable(keyed.keys(), sample, objects) {
            @Override
            public boolean has(int column) {
                return keyed.wasSeen(column);
            }

            @Override
            public boolean isNested(int column) {
                return keyed.isNested(column);
            }
        };
    }
}
