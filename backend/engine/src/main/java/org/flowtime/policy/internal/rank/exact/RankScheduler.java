package org.flowtime.policy.internal.rank.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.flowtime.exact.Decision;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Scheduler;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.RunFaults;
import org.jspecify.annotations.Nullable;

/**
 * Runs the job of the lowest rank on one machine. Where that rank is rising, all rising jobs that have it share the
 * machine at the rates that keep their ranks equal. On several machines, {@link Allotment} says what runs. Which rank a job has is {@link
 * Standing}'s concern.
 */
public final class RankScheduler<J extends JobView> implements Scheduler<J> {
    public static final Reason LOWEST = new Reason("lowest-rank", "No waiting job has a lower rank.");
    public static final Reason RISING = new Reason(
            "rising-rank",
            "This is the lowest rank, and it rises with age, so all jobs that have it share the machine.");

    public static final Reason SHARED = new Reason(
            "shared-rank",
            "The highest rank that is served rises with age, so all jobs that have it share the machines that lower ranks leave.");

    private static final int DECISIONS_THAT_SHOW_A_TREND = 1000;

    private final Formula formula;
    private final int machines;
    private final List<Standing> standings = new ArrayList<>();

    /** Of the decisions in a row that ended at a step of a {@code floor}: how many, and the fewest steps for each unit of age. */
    private int floorDecisions;

    private double fewestStepsPerAge;

    /** {@code formula} has its options {@link Folding folded} in. */
    public RankScheduler(Formula formula, int machines) {
        this.machines = machines;
        this.formula = formula;
    }

    @Override
    public Decision decide(List<J> unfinished) {
        List<Standing> jobs = new ArrayList<>(unfinished.size());
        Standing previous = null;
        for (J job : unfinished) {
            if (job.index() == standings.size()) {
                standings.add(new Standing(job.index(), formula, new ViewFacts(job)));
            }
            Standing standing = standings.get(job.index());
            standing.moveTo(job.served(), previous);
            jobs.add(standing);
            previous = standing;
        }
        if (machines > 1) {
            Allotment allotment = new Allotment(jobs, machines);
            followTrend(allotment.stepsPerAge());
            return allotment.decision(unfinished);
        }
        Standing lowest = takeLowest(jobs);
        followTrend(lowest.stepsPerAge);
        Decision decision = lowest.isRising()
                ? share(lowest, jobs, unfinished)
                : runAlone(lowest, unfinished.get(jobs.indexOf(lowest)));
        return decision.withRank(List.of(lowest.rank));
    }

    private void followTrend(double stepsPerAge) {
        fewestStepsPerAge = floorDecisions == 0 ? stepsPerAge : Math.min(fewestStepsPerAge, stepsPerAge);
        floorDecisions = stepsPerAge == 0 ? 0 : floorDecisions + 1;
    }

    /** Takes the lowest job, which may change its rank, until the lowest is one that has been taken. */
    private static Standing takeLowest(List<Standing> jobs) {
        Standing lowest = null;
        for (Standing job : jobs) {
            lowest = job.line != null && isBefore(job, lowest) ? job : lowest;
        }
        Queue<Standing> untaken = new PriorityQueue<>(Standing.ORDER);
        for (Standing job : jobs) {
            if (job.line == null && isBefore(job, lowest)) {
                untaken.add(job);
            }
        }
        while (!untaken.isEmpty() && isBefore(untaken.element(), lowest)) {
            Standing job = untaken.remove();
            job.take();
            lowest = isBefore(job, lowest) ? job : lowest;
        }
        return requireNonNull(lowest);
    }

    private static boolean isBefore(Standing job, @Nullable Standing other) {
        return other == null || Standing.ORDER.compare(job, other) < 0;
    }

    /** A rank that does not rise stays the lowest to the end of its piece. */
    private static Decision runAlone(Standing job, JobView view) {
        Decision decision = Decision.run(view, LOWEST);
        return job.end == null ? decision : decision.forAtMost(job.end.subtract(job.age));
    }

    private static Decision share(Standing lowest, List<Standing> jobs, List<? extends JobView> views) {
        List<JobView> members = new ArrayList<>();
        List<Rational> slopes = new ArrayList<>();
        Rational nextLevel = null;
        Standing last = null;
        for (int place = 0; place < jobs.size(); place++) {
            Standing job = jobs.get(place);
            Rational level = job.hasLeadingPartsOf(lowest) ? job.level() : null;
            if (lowest.level().equals(level)) {
                Line line = requireNonNull(job.line);
                members.add(views.get(place));
                slopes.add(line.slope());
                boolean asLast = last != null && line.equals(last.line) && Objects.equals(job.end, last.end);
                level = job.end == null || asLast ? null : line.at(job.end);
                last = job;
            }
            nextLevel = level == null || (nextLevel != null && nextLevel.isAtMost(level)) ? nextLevel : level;
        }
        // A job of the first one's slope has the weight 1, and its service is what the decision's length is measured
        // in.
        Rational unit = slopes.get(0);
        Decision decision = Decision.shareByWeight(
                members,
                slopes.stream()
                        .map(slope -> slope.equals(unit) ? Rational.ONE : unit.divide(slope))
                        .toList(),
                RISING);
        return nextLevel == null
                ? decision
                : decision.forAtMost(nextLevel.subtract(lowest.level()).divide(unit));
    }

    /** Refuses a formula that has long been stepping so finely that no arithmetic would get through these jobs. */
    @Override
    public long fewestDecisions(List<J> unfinished, Rational service) {
        if (floorDecisions > DECISIONS_THAT_SHOW_A_TREND
                && fewestStepsPerAge * service.doubleValue() > RunFaults.mostPieces(standings.size())) {
            throw RunFaults.tooManyPieces();
        }
        return 0;
    }

    @Override
    public int stepsForEachJob() {
        return (24 + 4 * formula.parts().size()) * (machines == 1 ? 1 : 3);
    }
}
