package org.flowtime.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.flowtime.model.Column;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;

/** The {@link Yardsticks}' runs in rationals. */
record ExactRuns(Instance instance, Instance pooled, Baseline srpt, Limits limits) implements Yardsticks.Runs {
    private ExactOutcome outcome(Instance jobs, RunSpec spec) {
        return srpt.isRunOf(spec) ? srpt.exact.get() : ExactOutcome.of(Hints.apply(jobs, spec), spec, limits);
    }

    @Override
    public Figure totalFlowTime(RunSpec spec) {
        return outcome(pooled, spec).totalFlowTime();
    }

    @Override
    public Figure leastMakespan(int machines) {
        // On one machine any policy that never idles will do, and SRPT has run already.
        return outcome(
                        instance,
                        RunSpec.of(
                                machines == 1 ? Policies.SRPT : Policies.named("lrpt"),
                                Options.DEFAULT.withMachines(machines)))
                .makespan();
    }

    @Override
    public Figure weightedFlowTime(RunSpec spec) {
        return outcome(instance, spec).weightedFlowTime();
    }

    @Override
    public Figure serviceBound(int speed, boolean weighted) {
        Instance jobs = weighted ? pooled : pooled.with(JobAttribute.WEIGHT, null);
        // By position: the integral of the time since its release over the time that the job is served.
        Rational[] integrals = new Rational[jobs.jobCount()];
        Arrays.fill(integrals, Rational.ZERO);
        RunSpec densestFirst =
                RunSpec.of(Policies.named(weighted ? "hdf" : "psjf"), Options.DEFAULT.withSpeed(Rational.of(speed)));
        ExactOutcome.of(jobs, densestFirst, limits).schedule.accept(Window.ALL, step -> {
            int job = step.jobs().get(0);
            Rational start = requireNonNull(step.start().exact());
            Rational end = requireNonNull(step.end().exact());
            integrals[job] = integrals[job].add(end.subtract(start)
                    .multiply(start.add(end).divide(2).subtract(jobs.releases().get(job))));
            return true;
        });
        Column sizes = jobs.sizes();
        Rational work = ExactOutcome.weightedSum(jobs, instance.sizes()::get);
        Rational meanTimes = ExactOutcome.weightedSum(
                jobs, job -> integrals[job].multiply(speed).divide(sizes.get(job)));
        return Figure.of(work.max(meanTimes.add(work.divide(2))));
    }
}
