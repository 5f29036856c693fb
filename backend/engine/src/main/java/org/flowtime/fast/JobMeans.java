package org.flowtime.fast;

import java.util.function.IntToDoubleFunction;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.number.Sum;

/** The means over a run's jobs, in the instance's own unit. Each is what {@link Statistics#mean()} gives, to the last bit. */
@Internal
public record JobMeans(double flowTime, double slowdown, double waitingTime, double startDelay) {
    /** Each step of a compensated sum waits for the one before, so four side by side take no longer than one. */
    static JobMeans of(FastRun run, int first) {
        IntToDoubleFunction slowdowns = run.slowdowns();
        Sum flowTime = new Sum();
        Sum slowdown = new Sum();
        Sum waitingTime = new Sum();
        Sum startDelay = new Sum();
        int end = run.timeline.jobCount();
        for (int job = first; job < end; job++) {
            flowTime.add(run.flowTime(job));
            slowdown.add(slowdowns.applyAsDouble(job));
            waitingTime.add(run.waitingTime(job));
            startDelay.add(run.startDelay(job));
        }
        int count = end - first;
        return new JobMeans(
                flowTime.total() / count,
                slowdown.total() / count,
                waitingTime.total() / count,
                startDelay.total() / count);
    }
}
