package org.flowtime.trace.internal.log;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Table;

/** Tells sacct's output by its header, whether it comes with bars, in fixed columns or through a spreadsheet. */
public final class Slurm {
    private static final Set<String> OWN_NAMES = Set.of(
            "jobid jobidraw jobname submit elapsed elapsedraw timelimit state exitcode partition start end".split(" "));

    private Slurm() {}

    private static List<String> ownNames(List<String> names) {
        return names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(OWN_NAMES::contains)
                .toList();
    }

    static boolean isHeader(List<String> names) {
        List<String> own = ownNames(names);
        return own.size() >= 2 && (own.contains("submit") || own.contains("elapsed") || own.contains("elapsedraw"));
    }

    /** Reads a table as sacct's if its header is. */
    public static void adoptIfOwn(Table table) {
        List<String> own = ownNames(table.columns);
        // Anyone may call columns submit and elapsed, and mean hours by 1:30.
        boolean certain = Stream.of("JobID", "JobIDRaw", "JobName").anyMatch(table.columns::contains);
        if (isHeader(table.columns) || (certain && (own.contains("exitcode") || own.contains("partition")))) {
            adopt(table, certain, -1);
        }
    }

    /**
     * Reads a table as sacct's.
     *
     * @param unnamedId the column of job ids where there is no header, or −1
     */
    static void adopt(Table table, boolean certain, int unnamedId) {
        Layout sacct = Layout.named("sacct");
        table.with(certain ? sacct : sacct.without("clock").without("advice"));
        table.change(
                new SlurmSteps(table, sacct.columnOf(Role.ID, table.columns).orElse(unnamedId), certain)::marked);
    }
}
