package org.flowtime.server.sweep;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.queue.QueueUnit;
import org.flowtime.server.queue.WorkPlan;
import org.flowtime.server.store.UnreadableDataException;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.flowtime.sweep.Axis;
import org.flowtime.sweep.Sample;
import org.flowtime.sweep.Series;
import org.flowtime.sweep.Sweep;
import org.flowtime.sweep.SweepJobs;
import org.flowtime.sweep.SweepPlan;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Sweep} as it is stored. Its numbers are exact text.
 *
 * @param ownLoad only in sweeps whose runs do not record their load
 * @param series the {@link Series#toFields() fields} of each
 * @param options the fields of those options and parameters that the series share
 * @param seeds one for each replication
 */
record StoredSweep(
        String id,
        Instant createdAt,
        @Nullable String name,
        @Nullable String instanceId,
        @Nullable Recipe workload,
        int jobCount,
        @Nullable Double ownLoad,
        List<Map<String, String>> series,
        List<StoredAxis> vary,
        Map<String, String> options,
        String arithmetic,
        @Nullable String against,
        List<Long> seeds,
        int runCount,
        List<Warning> warnings)
        implements WorkPlan {

    /** {@code axis} is not called name, as a search of the history reads every name. */
    record StoredAxis(String axis, List<String> values) {
        static StoredAxis of(Axis axis) {
            return new StoredAxis(
                    axis.name(), axis.values().stream().map(Rational::toString).toList());
        }
    }

    /** Enough to number the runs and to gather their results, but not to do them. */
    SweepPlan plan() {
        return plan(null, sample -> {
            throw new IllegalStateException("This plan has no jobs.");
        });
    }

    /** {@code drawnFrom} is the workload of stored jobs, if they have one. */
    SweepPlan plan(@Nullable Recipe drawnFrom, Function<Sample, Simulator> simulators) {
        return UnreadableDataException.ifRefused(() -> {
            Sweep sweep = Sweep.of(
                            workload != null
                                    ? SweepJobs.drawn(workload.toWorkload(), simulators)
                                    : SweepJobs.listed(
                                            jobCount, drawnFrom == null ? null : drawnFrom.toWorkload(), simulators))
                    .withSeries(series.stream()
                            .map(fields -> Series.fromFields(fields, Limits.FOR_STORED_TEXT))
                            .toList())
                    .withOptions(Options.fromFields(Parameters.without(options), Limits.FOR_STORED_TEXT))
                    .withParameters(Parameters.fromFields(options, Limits.FOR_STORED_TEXT))
                    .withArithmetic(Arithmetic.withKey(arithmetic))
                    .withAgainst(against)
                    .withReplications(seeds.size());
            for (StoredAxis axis : vary) {
                sweep = sweep.vary(new Axis(
                        axis.axis, axis.values.stream().map(Rational::parse).toList()));
            }
            return sweep.plan();
        });
    }

    /** The values of one varied name; none if it is not varied. */
    List<String> valuesOf(String name) {
        return vary.stream()
                .filter(axis -> axis.axis.equals(name))
                .flatMap(axis -> axis.values.stream())
                .toList();
    }

    @Override
    public Map<QueueUnit, Long> units() {
        return SweepUnits.of(id, plan(), jobCount);
    }
}
