package org.flowtime.dispatch.internal.kernel;

import java.util.Set;
import java.util.function.Predicate;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.ScheduleRecorder;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Column;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Piece;
import org.flowtime.model.Window;
import org.flowtime.model.internal.number.Sum;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/** A finished run. Jobs are numbered from earlier to later. */
public final class DispatchKernel {
    /** What is kept of each job. Each includes the one before. */
    public enum Detail {
        NONE,
        WAITS,
        STARTS,
        SIGNALS
    }

    private static final double LONGEST_HORIZON = 1e250;

    private final Dispatch run;
    private final double horizon;
    private final Machines machines;
    private final double speed;

    private DispatchKernel(Dispatch run, double horizon, Detail detail) {
        this.run = run;
        this.horizon = horizon;
        this.speed = run.speed.doubleValue();
        EventLoop loop = new EventLoop(run, new Clock(run, horizon), detail);
        loop.run(null);
        machines = loop.machines;
        machines.clock.noteEnd();
    }

    /** Costs and estimates can make a run longer than is known beforehand. It then starts again, with a longer horizon. */
    public static DispatchKernel of(Dispatch run, Detail detail) {
        double horizon = firstHorizon(run);
        while (horizon < LONGEST_HORIZON && horizon > 1 / LONGEST_HORIZON) {
            try {
                return new DispatchKernel(run, horizon, detail);
            } catch (Clock.Overflow overflow) {
                horizon = overflow.horizon;
            } catch (OutOfMemoryError full) {
                throw RunFaults.outOfMemory();
            }
        }
        throw new LimitExceededException(
                "arithmetic",
                "This run's times or estimates are too large or too small for fast arithmetic. Scale them, or use \"arithmetic\": \"exact\".");
    }

    /** Enough for the jobs to run one after the other from the last release on, each paying its costs once. */
    private static double firstHorizon(Dispatch run) {
        Column sizes = run.jobs.sizes();
        int count = run.jobCount();
        return run.jobs.releases().difference(run.order.position(count - 1), run.order.position(0))
                + Sum.of(count, sizes::doubleAt) / run.speed.doubleValue()
                + count * run.switchCost.add(run.resumeCost).doubleValue();
    }

    /** Runs again, and streams the pieces in a window until the consumer answers false. */
    public void trace(Window window, Predicate<Piece> consumer) {
        ScheduleRecorder tracer = new ScheduleRecorder(run, window, false, consumer);
        new EventLoop(run, new Clock(run, horizon), Detail.NONE).run(tracer);
        tracer.flush();
    }

    public double waitingTime(int job) {
        return machines.waitingTimes[job];
    }

    public double flowTime(int job) {
        return waitingTime(job) + run.jobs.sizes().doubleAt(run.order.position(job)) / speed;
    }

    /** A job that is never preempted does all its waiting before it starts. */
    public double startDelay(int job) {
        return run.discipline.preempts() ? machines.startDelays[job] : waitingTime(job);
    }

    public double signalDelay(int job) {
        return machines.signalDelays[job];
    }

    public double makespan() {
        return machines.clock.time(machines.now);
    }

    public long preemptions() {
        return machines.preemptions;
    }

    /** Why this run may differ from the exact one. */
    public Set<Doubt> doubts() {
        return machines.clock.doubts;
    }
}
