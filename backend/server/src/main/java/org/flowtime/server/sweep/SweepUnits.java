package org.flowtime.server.sweep;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.server.queue.Unit;
import org.flowtime.simulation.RunSpec;

/** How a sweep is cut into units for the queue. */
final class SweepUnits {
    private static final long LEAST_WORK = 200_000;
    private static final int UNITS_WANTED = 16;
    private static final int WORK_PER_RUN = 2000;

    private SweepUnits() {}

    /** Runs on the same jobs stay together, unless those alone are more than a unit's work. */
    static List<Unit> allOf(SweepPlan plan) {
        int together = plan.seriesCount();
        long work = workPerRun(plan);
        long wanted = Math.max(LEAST_WORK, Math.min(Unit.USUAL_WORK, work * plan.runCount() / UNITS_WANTED));
        int block = (int) Math.max(1, wanted / (work * together)) * together;
        int parts = (int) Math.min(together, (work * together + Unit.USUAL_WORK - 1) / Unit.USUAL_WORK);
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

    /** In jobs run. */
    static long workPerRun(SweepPlan plan) {
        long jobs = plan.jobCount();
        boolean exact = plan.policies().stream()
                .anyMatch(policy -> RunSpec.fromFields(policy).startsExact(plan.jobCount()));
        return WORK_PER_RUN + (exact ? jobs * (100 + jobs) : jobs);
    }
}
