package org.flowtime.trace.internal.log;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowtime.trace.internal.column.ColumnNames;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.row.Row;
import org.jspecify.annotations.Nullable;

/** What sacct's column names mean, whether its output comes with bars or has been through a spreadsheet. */
public final class Slurm {
    private static final Set<String> OWN_NAMES = Set.of(
                    "JobID",
                    "JobIDRaw",
                    "JobName",
                    "Submit",
                    "Elapsed",
                    "ElapsedRaw",
                    "Timelimit",
                    "State",
                    "ExitCode",
                    "Partition",
                    "Start",
                    "End")
            .stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    private Slurm() {}

    public static boolean isHeader(List<String> names) {
        List<String> own = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(OWN_NAMES::contains)
                .toList();
        return own.size() >= 2 && (own.contains("submit") || own.contains("elapsed") || own.contains("elapsedraw"));
    }

    public static int idColumn(List<String> names) {
        return firstOf(names, "jobid", "jobidraw");
    }

    public static Map<Role, Integer> columns(List<String> names) {
        Map<Role, Integer> columns = new HashMap<>();
        columns.put(Role.ID, idColumn(names));
        columns.put(Role.RELEASE, firstOf(names, "submit"));
        columns.put(Role.SIZE, firstOf(names, "elapsedraw", "elapsed"));
        columns.put(Role.PREDICTION, firstOf(names, "timelimit", "timelimitraw"));
        columns.values().removeIf(column -> column < 0);
        return columns;
    }

    public static @Nullable String stepFlaw(Row row, int idColumn) {
        return idColumn >= 0 && row.cell(idColumn).indexOf('.') >= 0 ? "a step of a job" : null;
    }

    private static int firstOf(List<String> names, String... wanted) {
        List<String> plain = names.stream().map(ColumnNames::normalised).toList();
        return Arrays.stream(wanted)
                .mapToInt(plain::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }
}
