package org.flowtime.policy.internal.rank.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.exact.Decision;
import org.flowtime.exact.JobView;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What runs on several machines at one instant. The lowest jobs have a machine each. If the last of them is rising, all rising
 * jobs of its rank share the machines that the others leave, at the rates min(1, c / slope).
 */
final class Allotment {
    private final List<Standing> jobs;
    private final int machines;

    /** The jobs that run at rate 1. */
    private final Set<Standing> alone = new HashSet<>();

    /** The jobs that run more slowly. */
    private final Set<Standing> sharing = new LinkedHashSet<>();

    /** The c at which their ranks rise. */
    private Rational climb = Rational.ZERO;

    Allotment(List<Standing> jobs, int machines) {
        this.jobs = jobs;
        this.machines = machines;
        takeLowest();
        Standing last = Collections.max(alone, Standing.ORDER);
        if (last.isRising()) {
            List<Standing> tied = jobs.stream()
                    .filter(job -> job.isRising()
                            && job.hasLeadingPartsOf(last)
                            && job.level().equals(last.level()))
                    .sorted(Comparator.comparing(Standing::slope))
                    .toList();
            tied.forEach(alone::remove);
            divideRest(tied);
        }
    }

    /** Taking a job may change its rank, so it queues again. */
    private void takeLowest() {
        Queue<Standing> queue = new PriorityQueue<>(Standing.ORDER);
        queue.addAll(jobs);
        while (!queue.isEmpty() && alone.size() < machines) {
            Standing job = queue.remove();
            if (job.line == null) {
                job.take();
                queue.add(job);
            } else {
                alone.add(job);
            }
        }
    }

    /** A job that a whole machine lifts no faster than the others has one. */
    private void divideRest(List<Standing> bySlope) {
        Rational workPerLevel = Rational.ZERO;
        for (Map.Entry<Rational, Long> slope : bySlope.stream()
                .collect(Collectors.groupingBy(Standing::slope, Collectors.counting()))
                .entrySet()) {
            workPerLevel = workPerLevel.add(Rational.of(slope.getValue()).divide(slope.getKey()));
        }
        for (int place = 0; place < bySlope.size(); place++) {
            Standing job = bySlope.get(place);
            Rational pace = Rational.of(machines - alone.size()).divide(workPerLevel);
            if (pace.isLessThan(job.slope())) {
                climb = pace;
                sharing.addAll(bySlope.subList(place, bySlope.size()));
                return;
            }
            alone.add(job);
            workPerLevel = workPerLevel.subtract(Rational.ONE.divide(job.slope()));
        }
    }

    /** The most steps of a {@code floor} that any running job takes for each unit of age. */
    double stepsPerAge() {
        return Stream.concat(alone.stream(), sharing.stream())
                .mapToDouble(job -> job.stepsPerAge)
                .max()
                .orElse(0);
    }

    /** The weights are the rates over that of the first sharing job, so that they stay as they are while its group does. */
    Decision decision(List<? extends JobView> views) {
        Rational unit =
                sharing.isEmpty() ? Rational.ONE : sharing.iterator().next().slope();
        Rational fullWeight = sharing.isEmpty() ? Rational.ONE : unit.divide(climb);
        List<JobView> running = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        Standing firstWaiting = null;
        for (int place = 0; place < jobs.size(); place++) {
            Standing job = jobs.get(place);
            if (alone.contains(job) || sharing.contains(job)) {
                running.add(views.get(place));
                weights.add(
                        alone.contains(job)
                                ? fullWeight
                                : job.slope().equals(unit) ? Rational.ONE : unit.divide(job.slope()));
            } else if (firstWaiting == null || job.compareRanks(firstWaiting) < 0) {
                firstWaiting = job;
            }
        }
        Decision decision = Decision.shareByWeight(
                        running, weights, sharing.isEmpty() ? RankScheduler.LOWEST : RankScheduler.SHARED)
                .onMachines(machines);
        return timesUntilChange(firstWaiting).stream()
                .min(Comparator.naturalOrder())
                .map(time -> decision.forAtMost(time.divide(fullWeight)))
                .orElse(decision);
    }

    /** A piece ends, or a rank reaches the one above it that runs more slowly or not at all. */
    private List<Rational> timesUntilChange(@Nullable Standing firstWaiting) {
        List<Rational> times = new ArrayList<>();
        Standing group = sharing.isEmpty() ? null : sharing.iterator().next();
        Standing above = group == null ? firstWaiting : group;
        for (Standing job : alone) {
            if (job.end != null) {
                times.add(job.end.subtract(job.age));
            }
            if (above != null && climb.isLessThan(job.slope()) && job.hasLeadingPartsOf(above)) {
                times.add(above.level().subtract(job.level()).divide(job.slope().subtract(climb)));
            }
        }
        if (group != null) {
            Stream<Rational> ends = sharing.stream()
                    .filter(job -> job.end != null)
                    .map(job -> requireNonNull(job.line).at(requireNonNull(job.end)));
            Stream.concat(
                            ends,
                            Stream.ofNullable(firstWaiting)
                                    .filter(group::hasLeadingPartsOf)
                                    .map(Standing::level))
                    .min(Comparator.naturalOrder())
                    .ifPresent(level -> times.add(level.subtract(group.level()).divide(climb)));
        }
        return times;
    }
}
