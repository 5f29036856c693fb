package org.flowtime.server.sweep;

import java.util.LinkedHashMap;
import java.util.Map;
import org.flowtime.server.queue.QueueUnit;
import org.flowtime.sweep.SweepPlan;

/** How a sweep is cut into units for the queue. */
final class SweepUnits {
    private static final long LEAST_WORK = 200_000;
    private static final int UNITS_WANTED = 16;
    private static final int WORK_PER_RUN = 2000;

    private SweepUnits() {}

    /** Runs on the same jobs stay together, unless those alone are more than a unit's work. Work is in jobs run. */
    static Map<QueueUnit, Long> of(String id, SweepPlan plan, int jobCount) {
        int together = plan.pointsAtEachLoad();
        boolean exact = plan.runOfEachSeries().stream().anyMatch(run -> run.startsExact(jobCount));
        long work = WORK_PER_RUN + (exact ? jobCount * (100L + jobCount) : jobCount);
        long wanted = Math.max(LEAST_WORK, Math.min(QueueUnit.USUAL_WORK, work * plan.runCount() / UNITS_WANTED));
        int block = (int) Math.max(1, wanted / (work * together)) * together;
        int parts = (int) Math.min(together, (work * together + QueueUnit.USUAL_WORK - 1) / QueueUnit.USUAL_WORK);
        Map<QueueUnit, Long> units = new LinkedHashMap<>();
        for (int start = 0; start < plan.runCount(); start += block) {
            long length = Math.min(block, plan.runCount() - start);
            for (int part = 0; part < parts; part++) {
                QueueUnit unit = new QueueUnit(
                        id, start + (int) (length * part / parts), start + (int) (length * (part + 1) / parts));
                units.put(unit, work * (unit.end() - unit.first()));
            }
        }
        return units;
    }
}
