package org.flowtime.server.instance;

import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Jobs that a request has brought, described but not yet stored. */
public record Draft(InstanceReply summary, Instance jobs) {
    public static Draft of(ListedJobs listed, @Nullable String name) {
        return of(listed.instance, name, listed.notes());
    }

    public static Draft of(Instance jobs, @Nullable String name, List<String> notes) {
        return new Draft(InstanceReply.of(jobs, name, null, null, notes), jobs);
    }

    public static Draft of(Recipe recipe, @Nullable String name) {
        Instance jobs = recipe.toWorkload().generate();
        return new Draft(InstanceReply.of(jobs, name, recipe, null, List.of()), jobs);
    }

    static Draft of(Trace trace, @Nullable String name) {
        return new Draft(InstanceReply.of(trace.instance(), name, null, trace, trace.notes()), trace.instance());
    }
}
