package org.flowtime.dispatch.internal.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.WorkLimit;
import org.flowtime.model.Rational;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/** Which jobs get the machines that are not held, at one instant. */
final class DispatchDecision {
    private final Dispatch run;
    private final Rational now;
    private final WorkLimit work;
    private final List<DispatchedJob> held;
    private final List<DispatchedJob> taken = new ArrayList<>();
    private long free;

    DispatchDecision(Dispatch run, Rational now, List<DispatchedJob> held, WorkLimit work) {
        this.run = run;
        this.now = now;
        this.held = held;
        this.work = work;
        free = run.machines - held.stream().mapToLong(job -> job.width).sum();
    }

    /** The jobs that are taken, in order. The candidates come from earlier to later. */
    List<DispatchedJob> among(List<DispatchedJob> candidates) {
        List<DispatchedJob> ranked = ranked(candidates);
        switch (run.discipline) {
            case RANK, ROUND_ROBIN -> ranked.forEach(this::takeIfItFits);
            case QUEUE -> {
                for (DispatchedJob job : ranked) {
                    if (!takeIfItFits(job)) {
                        break;
                    }
                }
            }
            case BACKFILL -> backfill(ranked);
        }
        return taken;
    }

    /** The sort is stable, so ties go to the earlier job. */
    private List<DispatchedJob> ranked(List<DispatchedJob> candidates) {
        if (run.discipline == Discipline.ROUND_ROBIN) {
            return candidates.stream()
                    .sorted(Comparator.comparingLong(job -> job.ticket))
                    .toList();
        }
        Map<DispatchedJob, Rational[]> ranks = new HashMap<>();
        for (DispatchedJob job : candidates) {
            ranks.put(
                    job,
                    run.formula.parts().stream().map(part -> valueOf(part, job)).toArray(Rational[]::new));
        }
        return candidates.stream()
                .sorted((first, second) -> Arrays.compare(ranks.get(first), ranks.get(second)))
                .toList();
    }

    private Rational valueOf(Node part, DispatchedJob job) {
        work.spend(1);
        Rational wait = now.subtract(job.release).subtract(job.age.divide(run.speed));
        boolean justAfter = run.discipline == Discipline.RANK && run.slice == null && job.isOnMachines();
        return run.valueOf(part, job.job, job.age, wait, job.signalTime != null, justAfter);
    }

    private boolean takeIfItFits(DispatchedJob job) {
        boolean fits = job.width <= free;
        if (fits) {
            free -= job.width;
            taken.add(job);
        }
        return fits;
    }

    private void backfill(List<DispatchedJob> waiting) {
        UsageProfile plan = new UsageProfile(now, run.machines);
        for (DispatchedJob job : waiting.isEmpty() ? List.<DispatchedJob>of() : held) {
            Rational serviceLeft = estimate(job).subtract(job.age).max(Rational.ZERO);
            plan.add(now, now.max(requireNonNull(job.servedFrom)).add(serviceLeft.divide(run.speed)), job.width);
        }
        long reserved = 0;
        for (DispatchedJob job : waiting) {
            Rational estimate = estimate(job);
            if (estimate.signum() <= 0) {
                throw RunFaults.estimateNotPositive(job.job);
            }
            Rational duration = run.switchCost.add(estimate.divide(run.speed));
            work.spend(plan.size() / 4);
            Rational start = plan.earliestStart(job.width, duration);
            if (start.equals(now) && takeIfItFits(job)) {
                job.backfilled = reserved > 0;
                plan.add(now, now.add(duration), job.width);
            } else if (reserved < run.reservations) {
                reserved++;
                plan.add(start, start.add(duration), job.width);
            }
        }
    }

    private Rational estimate(DispatchedJob job) {
        return valueOf(requireNonNull(run.formula.estimate()), job);
    }
}
