package org.flowtime.simulation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Warning;

/** What the simulations in doubles have in common, in the fluid model and on the dispatcher. */
abstract class FloatingPointSimulation extends Simulation {
    final Baseline baseline;

    FloatingPointSimulation(
            Instance instance, RunSpec spec, List<Warning> warningsOfSetup, Baseline baseline, Cluster cluster) {
        super(instance, spec.withArithmetic(Arithmetic.FAST), warningsOfSetup, cluster);
        this.baseline = baseline;
    }

    abstract Set<Doubt> doubtsOfPolicy();

    @Override
    final Set<Doubt> doubts() {
        Set<Doubt> all = EnumSet.noneOf(Doubt.class);
        all.addAll(doubtsOfPolicy());
        all.addAll(baseline.doubts.get());
        all.addAll(readsWeights() ? cluster.doubtsOf(cluster.fast) : Set.of());
        return all;
    }

    /** By position in the input, and empty for a job that is not {@code wanted}, which takes a job's place in release order. */
    final IntFunction<Optional<JobResult>> resultsOf(JobTimes run, IntPredicate wanted, double leastSlowdown) {
        boolean signals = policy().knowsSignals();
        IntUnaryOperator ranks = order().ranks();
        return position -> {
            int job = ranks.applyAsInt(position);
            if (!wanted.test(job)) {
                return Optional.empty();
            }
            double release = instance.releases().doubleAt(position);
            double flowTime = run.flowTime(job);
            double size = instance.sizes().doubleAt(position);
            return Optional.of(new JobResult(
                    signals ? Figure.of(release + run.signalDelay(job)) : null,
                    Figure.of(release + flowTime),
                    Figure.of(flowTime),
                    bounded(Math.max(leastSlowdown, flowTime / size), size),
                    Figure.of(release + run.startDelay(job)),
                    Figure.of(run.waitingTime(job))));
        };
    }
}
