package org.flowtime.exact;

import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.jspecify.annotations.Nullable;

/** The jobs that share the machine until something changes. */
public final class Decision {
    final List<? extends JobView> jobs;

    /** Empty where the rates are equal. */
    final List<Rational> weights;

    final Reason reason;
    final List<Rational> rank;
    final @Nullable Rational allowance;

    /** How many machines the jobs keep busy. */
    final int machines;

    private Decision(
            List<? extends JobView> jobs,
            List<Rational> weights,
            Reason reason,
            List<Rational> rank,
            @Nullable Rational allowance,
            int machines) {
        this.jobs = jobs;
        this.weights = weights;
        this.reason = reason;
        this.rank = rank;
        this.allowance = allowance;
        this.machines = machines;
    }

    public static Decision run(JobView job, Reason reason) {
        return new Decision(List.of(job), List.of(), reason, List.of(), null, 1);
    }

    /** Shares the machine equally among jobs, given from earlier to later. */
    public static Decision share(List<? extends JobView> jobs, Reason reason) {
        if (jobs.isEmpty()) {
            throw new IllegalArgumentException("A policy must run a job while there is one");
        }
        return new Decision(jobs, List.of(), reason, List.of(), null, 1);
    }

    /** Like {@link #share}, at rates in proportion to a weight for each job. */
    public static Decision shareByWeight(List<? extends JobView> jobs, List<Rational> weights, Reason reason) {
        if (weights.size() != jobs.size() || weights.stream().anyMatch(weight -> weight.signum() <= 0)) {
            throw new IllegalArgumentException("Each job needs a weight above 0");
        }
        return weights.stream().allMatch(Rational.ONE::equals)
                ? share(jobs, reason)
                : new Decision(jobs, List.copyOf(weights), reason, List.of(), null, 1);
    }

    /**
     * The same choice, to be made again at the latest when each of its jobs has had this much more service, times its
     * weight.
     */
    public Decision forAtMost(Rational service) {
        if (service.signum() <= 0) {
            throw new IllegalArgumentException("A decision must last for a positive service, not " + service);
        }
        return new Decision(
                jobs, weights, reason, rank, allowance == null ? service : allowance.min(service), machines);
    }

    /** The same choice, with the parts of the rank that won, for the schedule to show. */
    public Decision withRank(List<Rational> parts) {
        return new Decision(jobs, weights, reason, List.copyOf(parts), allowance, machines);
    }

    /** The same jobs share this many machines, or have one each if they are fewer. No job's share may exceed one machine. */
    public Decision onMachines(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A decision needs a machine");
        }
        return new Decision(jobs, weights, reason, rank, allowance, Math.min(count, jobs.size()));
    }

    Rational weightAt(int place) {
        return weights.isEmpty() ? Rational.ONE : weights.get(place);
    }
}
