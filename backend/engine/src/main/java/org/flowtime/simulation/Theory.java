package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.blind.Fcfs;
import org.flowtime.policy.internal.blind.Lcfs;
import org.flowtime.policy.internal.blind.ProcessorSharing;
import org.flowtime.policy.internal.rank.RankTheory;
import org.flowtime.queueing.SteadyState;
import org.flowtime.queueing.SteadyState.SizeMean;
import org.flowtime.queueing.internal.Erlang;
import org.flowtime.queueing.internal.soap.NoValueException;
import org.flowtime.queueing.internal.soap.Soap;
import org.flowtime.simulation.internal.Once;
import org.flowtime.workload.Workload;

/** What queueing theory says of a run on a workload. It draws no jobs, and works each value out when it is first asked for. */
public final class Theory {
    private final Workload workload;
    private final RunSpec spec;
    private final Policy<?> policy;
    private final double speed;

    /** A machine that is s times as fast is one of speed 1 at 1/s of the load, on a clock that runs s times as fast. */
    private final double load;

    private final Once<OptionalDouble> closedForm = new Once<>(this::findClosedForm);
    private final Once<SteadyState> steadyState = new Once<>(this::solve);

    private Theory(Workload workload, RunSpec spec) {
        this.workload = workload;
        this.spec = spec;
        this.policy = spec.policy();
        this.speed = spec.options().speed().doubleValue();
        this.load = workload.load() / spec.machines() / speed;
    }

    /** The workload's load is that of all machines together. Its seed and its number of jobs have no bearing. */
    public static Theory of(Workload workload, RunSpec spec) {
        return new Theory(workload, spec);
    }

    /** The policy's long-run mean flow time, overall and by size, or the reason why there is none. */
    public SteadyState steadyState() {
        return steadyState.get();
    }

    /** The overall mean alone, which is quicker where it has a closed form. */
    public OptionalDouble meanFlowTime() {
        if (closedForm.get().isPresent()) {
            return OptionalDouble.of(closedForm.get().getAsDouble() / speed);
        }
        Double mean = steadyState().meanFlowTime();
        return mean == null ? OptionalDouble.empty() : OptionalDouble.of(mean);
    }

    /** An estimate of the numerical error in the mean; 0 for a closed form. */
    public double relativeError() {
        return closedForm.get().isPresent() ? 0 : steadyState().relativeError();
    }

    /** The baseline's mean at speed 1. It needs one machine and a load below 1. */
    public OptionalDouble baselineMeanFlowTime() {
        return spec.machines() == 1 ? of(workload, spec.baselineRun()).meanFlowTime() : OptionalDouble.empty();
    }

    /** The policy's mean over the baseline's, where both exist. */
    public OptionalDouble ratio() {
        return meanFlowTime().stream()
                .flatMap(mean -> baselineMeanFlowTime().stream().map(baseline -> mean / baseline))
                .findAny();
    }

    /** Whether the run is an M/G/1 queue under a policy that has a formula, and yet has no value. */
    public boolean isWithheld() {
        return brokenAssumption().isEmpty()
                && spec.machines() == 1
                && policy.supports(Feature.QUEUEING_THEORY)
                && meanFlowTime().isEmpty();
    }

    private Optional<String> brokenAssumption() {
        if (!workload.arrivals().isPoisson()) {
            return Optional.of("The theory needs Poisson releases.");
        }
        if (spec.usesDispatcher()) {
            return Optional.of("The theory covers the fluid model, and this run takes place on the dispatcher.");
        }
        if (load >= 1) {
            return Optional.of("The machines cannot keep up with this load, so there is no steady state.");
        }
        if (policy.knowsSignals() && spec.options().signalNoise() > 0) {
            return Optional.of("The theory needs signals without noise.");
        }
        boolean erlang =
                workload.sizes().isExponential() && (policy instanceof Fcfs || policy instanceof ProcessorSharing);
        return spec.machines() > 1 && !erlang
                ? Optional.of("On several machines the theory covers only fcfs and ps, with exponential sizes.")
                : Optional.empty();
    }

    private RankTheory onOneMachine() {
        return new RankTheory(policy, spec.options(), workload.sizes(), load);
    }

    /** At speed 1. */
    private OptionalDouble findClosedForm() {
        if (brokenAssumption().isPresent()) {
            return OptionalDouble.empty();
        }
        return spec.machines() == 1
                ? onOneMachine().closedForm()
                : OptionalDouble.of(workload.sizes().mean() * Erlang.meanFlowTime(spec.machines(), load));
    }

    private SteadyState solve() {
        Optional<String> broken = brokenAssumption();
        if (broken.isPresent()) {
            return SteadyState.none(broken.get());
        }
        OptionalDouble closed = closedForm.get();
        if (closed.isPresent()) {
            return atSpeed(closed.getAsDouble(), 0, bySizeBesideClosedForm());
        }
        SteadyState solved = bySoap();
        Double mean = solved.meanFlowTime();
        return mean == null ? solved : atSpeed(mean, solved.relativeError(), solved.bySize());
    }

    private SteadyState atSpeed(double mean, double relativeError, List<SizeMean> bySize) {
        return new SteadyState(
                mean / speed,
                relativeError,
                bySize.stream()
                        .map(one -> new SizeMean(one.size(), one.meanFlowTime() / speed))
                        .toList(),
                null);
    }

    private List<SizeMean> bySizeBesideClosedForm() {
        if (spec.machines() > 1) {
            return List.of();
        }
        if (policy instanceof ProcessorSharing || policy instanceof Lcfs) {
            return Soap.reportedSizes(workload.sizes(), load).stream()
                    .map(size -> new SizeMean(size, size / (1 - load)))
                    .toList();
        }
        return bySoap().bySize();
    }

    private SteadyState bySoap() {
        try {
            return onOneMachine().soap().solve();
        } catch (NoValueException none) {
            return SteadyState.none(String.valueOf(none.getMessage()));
        }
    }
}
