package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flowtime.policy.Policy;
import org.flowtime.queueing.Mg1Queue;
import org.flowtime.queueing.SteadyState;
import org.flowtime.queueing.internal.SampleSize;
import org.flowtime.simulation.internal.Once;
import org.flowtime.workload.Workload;

/** What queueing theory says of a run on a workload. It draws no jobs, and works each value out when it is first asked for. */
public final class Theory {
    private final Workload workload;
    private final RunSpec spec;
    private final Once<SteadyState> steadyState = new Once<>(this::solve);

    private Theory(Workload workload, RunSpec spec) {
        this.workload = workload;
        this.spec = spec;
    }

    /** The workload's load is that of all machines together. Its seed has no bearing. */
    public static Theory of(Workload workload, RunSpec spec) {
        return new Theory(workload, spec);
    }

    /** The policy's long-run mean flow time, or the reason why there is none. */
    public SteadyState steadyState() {
        return steadyState.get();
    }

    /** The baseline's mean at speed 1. It needs one machine and a load below 1. */
    public OptionalDouble baselineMeanFlowTime() {
        Double mean = spec.machines() == 1
                ? of(workload, spec.baselineRun()).steadyState().meanFlowTime()
                : null;
        return mean == null ? OptionalDouble.empty() : OptionalDouble.of(mean);
    }

    /** The policy's mean over the baseline's, where both exist. */
    public OptionalDouble ratio() {
        Double mean = steadyState().meanFlowTime();
        return mean == null
                ? OptionalDouble.empty()
                : baselineMeanFlowTime().stream()
                        .map(baseline -> mean / baseline)
                        .findAny();
    }

    /** Whether the run is an M/G/1 queue under a policy that has a formula, and yet has no value. */
    public boolean isWithheld() {
        return false;
    }

    /** About how many jobs one run needs to come near the steady state; 0 where there is no steady state. */
    public double jobsToSettle() {
        double perMachine = workload.load() / spec.machines();
        return load() >= 1
                ? 0
                : SampleSize.jobsToSettle(
                        workload.arrivals(), workload.sizes(), perMachine < 1 ? perMachine : load(), moment());
    }

    /**
     * About how many jobs, over all replications, it takes to draw the large sizes that the mean owes much to. It is empty if
     * {@code jobs} are enough, and infinite if no feasible number is.
     */
    public OptionalDouble jobsToSampleTail(double jobs) {
        return SampleSize.showsMoment(workload.sizes(), moment(), jobs)
                ? OptionalDouble.empty()
                : OptionalDouble.of(SampleSize.jobsToShowMoment(workload.sizes(), moment(), jobs)
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private int moment() {
        return spec.policy().highestMoment(spec.options());
    }

    private double speed() {
        return spec.options().speed().doubleValue();
    }

    /** A machine that is s times as fast is one of speed 1 at 1/s of the load, on a clock that runs s times as fast. */
    private double load() {
        return workload.load() / spec.machines() / speed();
    }

    private Optional<String> brokenAssumption() {
        Policy<?> policy = spec.policy();
        if (!workload.arrivals().isPoisson()) {
            return Optional.of("The theory needs Poisson releases.");
        }
        if (load() >= 1) {
            return Optional.of("The load is not below the speed, so there is no steady state.");
        }
        if (policy.knowsSignals() && spec.options().signalNoise() > 0) {
            return Optional.of("The theory needs signals without noise.");
        }
        return spec.machines() > 1 ? Optional.of("The theory needs one machine.") : Optional.empty();
    }

    private SteadyState solve() {
        Optional<String> broken = brokenAssumption();
        if (broken.isPresent()) {
            return SteadyState.none(broken.get());
        }
        OptionalDouble mean = spec.policy().meanFlowTime(new Mg1Queue(workload.sizes(), load()), spec.options());
        return mean.isPresent() && Double.isFinite(mean.getAsDouble())
                ? new SteadyState(mean.getAsDouble() / speed(), 0, List.of(), null)
                : SteadyState.none("No formula is known for this policy on these sizes.");
    }
}
