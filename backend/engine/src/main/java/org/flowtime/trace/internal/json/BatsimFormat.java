package org.flowtime.trace.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.cell.PlainNumbers;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.FlawedRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.flowtime.trace.internal.row.TypedRow;
import org.jspecify.annotations.Nullable;

/** A Batsim workload. A job's size is the delay of its profile; other kinds of profile have none without a platform. */
public final class BatsimFormat implements TraceFormat {
    private static final Pattern OWN_KEYS = Pattern.compile("\"(?:profiles?|nb_res)\"\\s*:");
    private static final Pattern SUBTIME_OR_PROFILES = Pattern.compile("\"(?:subtime|profiles)\"\\s*:");

    @Override
    public String name() {
        return "batsim";
    }

    @Override
    public boolean recognises(TraceFile file) {
        return JsonFormat.isJson(file)
                && OWN_KEYS.matcher(file.head()).find()
                && SUBTIME_OR_PROFILES.matcher(file.head()).find();
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        BatsimProfiles profiles = BatsimProfiles.read(file);
        JsonObjects jobs = new JsonObjects(file, List.of("jobs"));
        List.of("id", "subtime").forEach(jobs.columns::column);
        int delay = jobs.columns.column("delay");
        int walltime = jobs.columns.column("walltime");
        int profile = jobs.columns.column("profile");
        boolean sizeIsDelay = Role.SIZE.askedOf(file) == null && Role.END.askedOf(file) == null;
        List<Row> sample = jobs.sample();
        Table table = new JsonTable(jobs.columns.keys(), sample, jobs).with(Layout.named("batsim"));
        table.machines = profiles.machines;
        table.change(row -> {
            if (row instanceof TypedRow job && job.width() > profile) {
                job.cells().set(delay, profiles.delayOf(job.cell(profile)));
                job.numbers().set(delay);
            }
            if (!sizeIsDelay || row.flaw() != null) {
                return row;
            }
            if (isCutShort(PlainNumbers.read(row.cell(delay)), PlainNumbers.read(row.cell(walltime)))) {
                table.notes.add(
                        "Some jobs have a delay past their walltime, at which Batsim would stop them. They were kept at their full delay.");
            }
            return row.cell(delay).isEmpty() ? new FlawedRow(row, "its profile has no delay") : row;
        });
        return table;
    }

    private static boolean isCutShort(@Nullable Quantity delay, @Nullable Quantity walltime) {
        return delay != null && walltime != null && walltime.signum() > 0 && delay.rough() > walltime.rough();
    }
}
