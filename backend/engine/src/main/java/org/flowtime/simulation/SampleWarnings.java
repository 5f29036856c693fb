package org.flowtime.simulation;

import static org.flowtime.model.WarningCode.INFINITE_MEAN;
import static org.flowtime.model.WarningCode.RARE_SIZES;
import static org.flowtime.model.WarningCode.TOO_FEW_JOBS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowtime.model.Warning;
import org.flowtime.model.internal.Internal;
import org.flowtime.policy.Options;
import org.flowtime.policy.internal.rank.RankTheory;
import org.flowtime.queueing.internal.SampleSize;
import org.flowtime.queueing.internal.SmallSizes;
import org.flowtime.simulation.internal.Once;
import org.flowtime.workload.Workload;

/**
 * The {@link Warnings} that follow from a workload's distributions, and so are known before anything runs. It keeps what
 * the points of a sweep share, and is for one thread.
 */
@Internal
public final class SampleWarnings {
    /** Keeps a run that has just enough jobs from being told that it needs that many. */
    private static final double BUT_FOR_ROUNDING = 1 - 1e-9;

    private final Workload workload;
    /** Over all replications. */
    private final double jobs;

    private final SmallSizes smallSizes;
    private final Map<SampleSize, Optional<Warning>> rareSizesByNeed = new HashMap<>();
    private final Map<RunSpec, TinyJobs> tinyJobsByRun = new HashMap<>();

    /** The workload's own load plays no part. */
    public SampleWarnings(Workload workload, int replications) {
        this.workload = workload;
        this.jobs = (double) workload.jobCount() * replications;
        this.smallSizes = new SmallSizes(workload.sizes());
    }

    /** {@code load} is that on each of the run's machines. */
    public List<Warning> of(RunSpec run, double load) {
        List<Warning> warnings = new ArrayList<>();
        double speed = run.options().speed().doubleValue();
        // Without a steady state the theory is asked at a middling load, since it is the policy's kind that matters.
        RankTheory theory =
                new RankTheory(run.policy(), run.options(), workload.sizes(), load < speed ? load / speed : 0.5);
        Supplier<SampleSize> own = new Once<>(() -> theory.sampleSize(jobs));
        if (!workload.arrivals().isBatch()) {
            warnings.addAll(LoadWarnings.ofWorkload(load, speed));
            if (load < speed) {
                // The baseline runs at speed 1, and so takes longer to settle if it does at all.
                double utilisation = load < 1 ? load : load / speed;
                byNeed(run, own, need -> tooFewJobs(load, utilisation, need)).ifPresent(warnings::add);
            }
        }
        byNeed(run, own, need -> rareSizesByNeed.computeIfAbsent(need, this::rareSizes))
                .ifPresent(warnings::add);
        // A floor bounds what tiny jobs add.
        if (run.options().find(Options.SLOWDOWN_FLOOR).isEmpty()) {
            ofSlowdown(run, load).ifPresent(warning -> warnings.add(warning.withMeasure("meanSlowdown")));
        }
        return warnings;
    }

    /** What falls short for the mean size falls short for every policy. Otherwise the warning names the policy. */
    private Optional<Warning> byNeed(
            RunSpec run, Supplier<SampleSize> need, Function<SampleSize, Optional<Warning>> warning) {
        Optional<Warning> forAll = warning.apply(SampleSize.forMeanSize(workload.sizes()));
        if (forAll.isEmpty()
                && warning.apply(SampleSize.forAnyPolicy(workload.sizes())).isEmpty()) {
            return Optional.empty();
        }
        Optional<Warning> own = warning.apply(need.get());
        return (forAll.isPresent()
                        ? own.or(() -> forAll)
                        : own.map(only -> only.withMessage(only.message() + " This concerns " + run.policy() + ".")))
                .map(found -> found.withOption("jobCount"));
    }

    private Optional<Warning> tooFewJobs(double load, double utilisation, SampleSize need) {
        double needed = BUT_FOR_ROUNDING * need.jobsToSettle(workload.arrivals(), utilisation);
        return workload.jobCount() >= needed
                ? Optional.empty()
                : Optional.of(TOO_FEW_JOBS.formatted(
                        "At load %s, %,d jobs of these sizes%s are too few to be near the steady state, so means may lie below their long-run values by more than any interval shows. It takes roughly %,.0f jobs.",
                        LoadWarnings.distinctFrom(1, load),
                        workload.jobCount(),
                        workload.arrivals().isPoisson() ? "" : " and bursts",
                        new BigDecimal(Math.max(needed, 1.5 * workload.jobCount()))
                                .round(new MathContext(1, RoundingMode.UP))));
    }

    private Optional<Warning> rareSizes(SampleSize need) {
        if (need.showsTail(jobs)) {
            return Optional.empty();
        }
        OptionalDouble needed = need.jobsToShowTail(jobs);
        return Optional.of(RARE_SIZES.formatted(
                "The mean flow time owes much to sizes that are too rare to turn up among %,.0f jobs, so it is likely to be too low, and any interval too narrow. %s",
                jobs,
                needed.isPresent()
                        ? String.format(Locale.ROOT, "It takes roughly %,.0f jobs in all.", needed.getAsDouble())
                        : "No feasible number of jobs would do."));
    }

    private Optional<Warning> ofSlowdown(RunSpec run, double load) {
        boolean infinite = smallSizes.hasInfiniteInverseMean();
        boolean missedIfWaiting = infinite || !smallSizes.showsInverseMean(jobs);
        boolean missedIfPreempted = !smallSizes.showsPreemptions(jobs, load);
        if (!missedIfWaiting && !missedIfPreempted) {
            return Optional.empty();
        }
        TinyJobs fate = tinyJobsByRun.computeIfAbsent(run, each -> TinyJobs.under(each, workload));
        if (fate == TinyJobs.WAIT && infinite) {
            return Optional.of(INFINITE_MEAN
                    .formatted(
                            "Under %s even the tiniest jobs wait, and these sizes come arbitrarily close to 0. So the mean slowdown has no finite expectation: it grows with the number of jobs, and an interval says nothing.",
                            run.policy())
                    .withOption(Options.SLOWDOWN_FLOOR.name()));
        }
        return (fate == TinyJobs.WAIT && missedIfWaiting) || (fate == TinyJobs.ARE_PREEMPTED && missedIfPreempted)
                ? Optional.of(RARE_SIZES.formatted(
                        "Under %s the mean slowdown owes much to tiny jobs that are held up, which are too rare to turn up among %,.0f jobs. So it is likely to be too low, and any interval too narrow.",
                        run.policy(), jobs))
                : Optional.empty();
    }
}
