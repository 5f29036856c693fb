package org.flowtime.server.sweep;

import java.time.Instant;
import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.policy.Tuning;
import org.flowtime.simulation.Arithmetic;
import org.jspecify.annotations.Nullable;

/**
 * All the runs of a sweep, as stored. They are numbered by replication, then load, then series, so that neighbours share
 * their jobs and every point appears with the first replication.
 *
 * @param ownLoad the load of the jobs where {@code loads} is empty
 * @param loads exact; empty to leave the jobs as they are
 * @param seeds one for each replication
 */
record SweepPlan(
        String id,
        Instant createdAt,
        @Nullable String name,
        @Nullable String instanceId,
        @Nullable Recipe workload,
        int jobCount,
        @Nullable Double ownLoad,
        List<Series> series,
        List<String> loads,
        List<Long> seeds,
        Tuning tuning,
        Arithmetic arithmetic,
        List<String> notes) {

    /** A policy, with an exact α if it takes one. */
    record Series(String policy, @Nullable String alpha) {}

    int loadCount() {
        return Math.max(1, loads.size());
    }

    int pointCount() {
        return loadCount() * series.size();
    }

    int runCount() {
        return seeds.size() * pointCount();
    }

    Series seriesOf(int run) {
        return series.get(run % series.size());
    }

    @Nullable
    Rational loadOf(int run) {
        return loads.isEmpty() ? null : Rational.parse(loads.get(run / series.size() % loads.size()));
    }

    long seedOf(int run) {
        return seeds.get(run / pointCount());
    }

    /** The recipe of a run's jobs; null where they are stored. */
    @Nullable
    Recipe recipeOf(int run) {
        Rational load = loadOf(run);
        return workload == null ? null : (load == null ? workload : workload.atLoad(load)).withSeed(seedOf(run));
    }
}
