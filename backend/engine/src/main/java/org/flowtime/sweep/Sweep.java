package org.flowtime.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * An experiment: some {@link Series}, each run at every combination of the varied values that it reads, in one or more
 * replications. Within a replication all runs share their random numbers. Immutable: each {@code with} method, and
 * {@code vary}, returns a copy.
 */
public final class Sweep {
    private static final int WORKLOAD_REPLICATIONS = 10;

    final SweepJobs jobs;
    List<Series> series = List.of();
    List<Axis> axes = List.of();
    Options options = Options.DEFAULT;
    Parameters parameters = Parameters.NONE;
    Arithmetic arithmetic = Arithmetic.AUTO;
    int replications;

    @Nullable
    String against;

    private Sweep(SweepJobs jobs) {
        this.jobs = jobs;
        this.replications = jobs.redrawn ? WORKLOAD_REPLICATIONS : 1;
    }

    /** With 10 replications, each of which draws its own jobs. The workload's load is that on each machine. */
    public static Sweep of(Workload workload) {
        return of(SweepJobs.of(workload));
    }

    /** With one replication. */
    public static Sweep of(Instance jobs) {
        return of(SweepJobs.of(jobs));
    }

    public static Sweep of(SweepJobs jobs) {
        return new Sweep(jobs);
    }

    private Sweep changed(Consumer<Sweep> change) {
        Sweep copy = new Sweep(jobs);
        copy.series = series;
        copy.axes = axes;
        copy.options = options;
        copy.parameters = parameters;
        copy.arithmetic = arithmetic;
        copy.replications = replications;
        copy.against = against;
        change.accept(copy);
        return copy;
    }

    public Sweep withSeries(List<Series> value) {
        return changed(copy -> copy.series = List.copyOf(value));
    }

    /** One series for each of these names or formulas. */
    public Sweep withPolicies(String... policies) {
        return withSeries(Arrays.stream(policies).map(Series::of).toList());
    }

    public Sweep vary(Axis axis) {
        return changed(copy ->
                copy.axes = Stream.concat(axes.stream(), Stream.of(axis)).toList());
    }

    /** Each value counts as the decimal that it prints as, so 0.1 is a tenth. */
    public Sweep vary(String name, double... values) {
        return vary(new Axis(
                name,
                Arrays.stream(values)
                        .<Rational>mapToObj(
                                value -> NumberText.parse(name, NumberText.format(value), Limits.FOR_STORED_TEXT))
                        .toList()));
    }

    /** For each series that has no value of its own. A seed here is the first replication's, in place of the workload's. */
    public Sweep withOptions(Options value) {
        return changed(copy -> copy.options = value);
    }

    public Sweep withParameters(Parameters value) {
        return changed(copy -> copy.parameters = value);
    }

    /** Drawn jobs have no short fractions to show, so {@link Arithmetic#AUTO} means fast for them. */
    public Sweep withArithmetic(Arithmetic value) {
        return changed(copy -> copy.arithmetic = value);
    }

    public Sweep withReplications(int value) {
        if (value < 1) {
            throw new InvalidInputException("replications", "replications must be at least 1.");
        }
        return changed(copy -> copy.replications = value);
    }

    /** Sets each ratio against the series with this label, within each replication. Null stands for SRPT. */
    public Sweep withAgainst(@Nullable String label) {
        return changed(copy -> copy.against = label);
    }

    public List<Series> series() {
        return series;
    }

    public List<Axis> axes() {
        return axes;
    }

    public int replications() {
        return replications;
    }

    /** The first replication's seed, from which the others follow. */
    public long seed() {
        Workload workload = jobs.workload();
        return workload == null || options.given().contains(Options.SEED) ? options.seed() : workload.seed();
    }

    /** Whether a series would read this axis, if it were added. */
    public boolean reads(Axis axis) {
        return PlannedSeries.allOf(vary(axis)).stream().anyMatch(planned -> planned.reads(axis));
    }

    /** Numbers the runs, for a caller that schedules them itself. Fails if the parts of the sweep do not go together. */
    public SweepPlan plan() {
        return new SweepPlan(this);
    }

    /** Checks it, does all its runs on this executor, and waits for them. The result does not depend on the executor. */
    public SweepResult run(Executor executor) {
        SweepPlan plan = plan();
        plan.check(Limits.DEFAULT);
        return plan.fold(plan.warnings(), SweepRunner.runAll(plan, executor));
    }
}
