package org.flowtime.trace.internal.json;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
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
        JsonObjects jobs = new JsonObjects(file, Set.of("jobs"));
        Map<Role, Integer> defined = new HashMap<>();
        defined.put(Role.ID, jobs.column("id"));
        defined.put(Role.RELEASE, jobs.column("subtime"));
        int delay = jobs.column("delay");
        defined.put(Role.SIZE, delay);
        defined.put(Role.PREDICTION, jobs.column("walltime"));
        int profile = jobs.column("profile");
        boolean sizeIsDelay = Role.SIZE.askedOf(file) == null && Role.END.askedOf(file) == null;
        Rows rows = jobs.mapped(row -> {
            if (row instanceof JsonObjects.Entry job && job.width() > profile) {
                job.cells().set(delay, profiles.delayOf(job.cell(profile)));
                job.numbers().set(delay);
            }
            return row;
        });
        List<Row> sample = rows.sample();
        return new JsonTable(jobs.keys(), sample, rows) {
            @Override
            public Map<Role, Integer> definedColumns() {
                return defined;
            }

            @Override
            @Nullable
            public String flaw(Row row) {
                String flaw = super.flaw(row);
                return flaw == null && sizeIsDelay && row.cell(delay).isEmpty() ? "its profile has no delay" : flaw;
            }
        };
    }
}
