package org.flowtime.sweep;

import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * How the jobs of one run follow from those of its sweep. Runs with equal samples have the same jobs.
 *
 * @param seed from which a workload's jobs are drawn
 * @param load on each machine; null for the one that the jobs have
 * @param wide whether the load counts each job's width
 */
public record Sample(long seed, @Nullable Rational load, int machines, boolean wide) {
    /** Listed jobs, as they were given. */
    public static final Sample AS_GIVEN = new Sample(0, null, 1, false);

    /** Listed jobs at this load on each of a run's machines, or as given for null. */
    public static Sample rescaled(@Nullable Rational load, Options options) {
        return load == null ? AS_GIVEN : new Sample(0, load, options.machines(), options.isWide());
    }

    public Workload of(Workload workload) {
        if (load != null && workload.arrivals().isBatch()) {
            throw new InvalidInputException(
                    "load", "A batch is released at once, so it has no load. Leave the load out.");
        }
        return workload.withLoad(load == null ? workload.load() : load.doubleValue())
                .withSeed(seed)
                .onMachines(machines, wide);
    }

    public Instance of(Instance jobs) {
        if (load == null) {
            return jobs;
        }
        return wide ? jobs.withWideLoad(load.multiply(machines)) : jobs.withLoad(load.multiply(machines));
    }
}
