package org.flowtime.server.sweep;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.simulation.RunSpec;

/** The runs of a sweep from {@code first} up to {@code end}: one entry in the queue. Its name is all that is queued. */
record Unit(String sweepId, int first, int end) {
    /** In jobs run: about a quarter of a second, against which the queue's cost is small. */
    private static final long MOST_WORK = 2_500_000;

    private static final long LEAST_WORK = 200_000;
    private static final int UNITS_WANTED = 16;
    private static final int WORK_PER_RUN = 2000;

    /** Cuts a sweep so that runs on the same jobs stay together, unless those alone are more than a unit's work. */
    static List<Unit> allOf(SweepPlan plan) {
        int together = plan.seriesCount();
        long work = workPerRun(plan);
        long wanted = Math.max(LEAST_WORK, Math.min(MOST_WORK, work * plan.runCount() / UNITS_WANTED));
        int block = (int) Math.max(1, wanted / (work * together)) * together;
        int parts = (int) Math.min(together, (work * together + MOST_WORK - 1) / MOST_WORK);
        List<Unit> units = new ArrayList<>();
        for (int start = 0; start < plan.runCount(); start += block) {
            long length = Math.min(block, plan.runCount() - start);
            for (int part = 0; part < parts; part++) {
                units.add(new Unit(
                        plan.id(), start + (int) (length * part / parts), start + (int) (length * (part + 1) / parts)));
            }
        }
        return units;
    }

    private static long workPerRun(SweepPlan plan) {
        long jobs = plan.jobCount();
        boolean exact = plan.policies().stream()
                .anyMatch(policy -> RunSpec.fromFields(policy).startsExact(plan.jobCount()));
        return WORK_PER_RUN + (exact ? jobs * (100 + jobs) : jobs);
    }

    /** Falls with the work that its sweep has had before it, so a new or small sweep overtakes a long one. */
    int priority(SweepPlan plan) {
        return Long.numberOfLeadingZeros(first * workPerRun(plan) / MOST_WORK);
    }

    static Unit named(String name) {
        int second = name.lastIndexOf(':');
        int first = name.indexOf(':');
        return new Unit(
                name.substring(0, first),
                Integer.parseInt(name.substring(first + 1, second)),
                Integer.parseInt(name.substring(second + 1)));
    }

    String name() {
        return sweepId + ":" + first + ":" + end;
    }
}
