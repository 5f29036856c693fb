package org.flowtime.simulation;

import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Window;
import org.flowtime.model.internal.JobFault;
import org.flowtime.model.internal.number.Sum;

/** A finished run of the dispatcher's kernel. */
record DispatchOutcome(Dispatch jobs, DispatchKernel run) implements JobTimes {
    static DispatchOutcome of(
            Instance hinted, ReleaseOrder order, RunSpec spec, Limits limits, DispatchKernel.Detail detail) {
        Dispatch jobs = new Dispatch(hinted, order, spec.policy(), spec.options(), limits);
        try {
            return new DispatchOutcome(jobs, DispatchKernel.of(jobs, detail));
        } catch (JobFault fault) {
            throw fault.named(order, hinted.ids());
        }
    }

    @Override
    public Figure totalFlowTime() {
        return Figure.of(Sum.of(jobs.jobCount(), run::flowTime));
    }

    @Override
    public Figure makespan() {
        return Figure.of(run.makespan());
    }

    @Override
    public Figure weightedFlowTime() {
        IntToDoubleFunction weights = Weights.of(jobs.jobs, jobs.order);
        return Figure.of(Sum.of(jobs.jobCount(), job -> weights.applyAsDouble(job) * run.flowTime(job)));
    }

    @Override
    public OptionalLong preemptions() {
        return OptionalLong.of(run.preemptions());
    }

    @Override
    public double flowTime(int job) {
        return run.flowTime(job);
    }

    @Override
    public double waitingTime(int job) {
        return run.waitingTime(job);
    }

    @Override
    public double startDelay(int job) {
        return run.startDelay(job);
    }

    @Override
    public double signalDelay(int job) {
        return run.signalDelay(job);
    }

    @Override
    public Set<Doubt> doubts() {
        return run.doubts();
    }

    @Override
    public void schedule(Window window, Predicate<Piece> consumer) {
        run.trace(window, consumer);
    }
}
