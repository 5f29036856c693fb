package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.parallel.ParallelKernel;
import org.flowtime.policy.internal.queue.JobStack;
import org.flowtime.policy.internal.rank.exact.RankScheduler;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.RunFaults;
import org.jspecify.annotations.Nullable;

/**
 * Any formula on several machines. The {@link Assignment} says who runs, and this class lets time pass until a piece ends, a
 * runner reaches the rank above it, or the sharing group reaches the next rank.
 */
public final class ParallelRankKernel extends ParallelKernel {
    /** A share within this of a whole machine is one. */
    static final double ONE_PLUS_EPSILON = 1 + 1e-13;

    /** More than that epsilon, so that a job which has left a group is not taken to be catching up with it. */
    static final double ONE_PLUS_TEN_EPSILONS = 1 + 1e-12;

    private final Ranker ranker;
    private final Entries entries;

    private final Ties ties;
    private final Assignment assignment;
    private final GroupStack groups;
    private final double unitsPerWork;
    private final long[] released;

    /** For a schedule: the rates of the jobs that share. */
    private final Map<Integer, Double> rates = new HashMap<>();

    private boolean crowded;

    /** Since a release or the end of a piece. Ranks that rounding cannot tell apart must not keep a run going for ever. */
    private long stepsSinceProgress;

    /** {@code formula} has its options folded in, and {@code alpha} is null where it does not listen for signals. */
    public ParallelRankKernel(Timeline timeline, Formula formula, @Nullable Rational alpha, int machines) {
        super(timeline, machines, /* spareSeats= */ 1);
        unitsPerWork = timeline.inUnits(Rational.ONE);
        ties = new Ties(closeCalls, formula, size.length);

        ranker = new Ranker(timeline, formula, alpha, ties);
        entries = ranker.entries;
        assignment = new Assignment(ranker, seats, machines, closeCalls, ties);
        groups = assignment.groups;

        released = new long[ranker.width];
    }

    @Override
    protected void admit(int job) {
        if (seats.taken() == 0 && !assignment.isCrowded()) {
            assignment.clockError = 0;
        }
        stepsSinceProgress = 0;
        ranker.admit(released, job);
        assignment.enter(released);
    }

    @Override
    protected double slack() {
        return super.slack() + assignment.clockError;
    }

    @Override
    protected boolean assign() {
        assignment.runners.errorOfTime = slack();
        assignment.settle();
        for (JobStack seated = assignment.newlySeated; !seated.isEmpty(); seated.pop()) {
            if (seats.jobIn((int) seated.topValue()) == seated.topJob()) {
                markStart(seated.topJob());
            }
        }
        int firstThatRuns = groups.size() + (assignment.sharedMachines() > 0 ? 0 : 1);
        for (JobStack grouped = assignment.newlyGrouped;
                !grouped.isEmpty() && grouped.topValue() >= firstThatRuns;
                grouped.pop()) {
            markStart(grouped.topJob());
        }
        return seats.taken() > 0 || groups.size() > 0;
    }

    @Override
    protected void step() {
        if (++stepsSinceProgress > 10_000 + 10L * size.length) {
            throw RunFaults.tooClose();
        }
        ties.startInstant();
        crowded = assignment.isCrowded();
        if (assignment.sharedMachines() > 0) {
            raiseGroup();
        } else {
            pass(tiedWithRelease(untilRunnersChange(0, seats.timeUntilFirstDue())), RankScheduler.LOWEST);
        }
    }

    /** The less of {@code other} and the time until a runner reaches the rank above it, which rises by {@code climb}. */
    private double untilRunnersChange(double climb, double other) {
        if (!crowded || !assignment.runners.anyRising()) {
            return other;
        }
        double horizon = Math.min(other, timeLeft());
        horizon += 4 * (slack() + Timeline.TOLERANCE * horizon);
        double meeting = assignment.tournament.timeToReach(assignment.rankAboveRunners(), climb, horizon);
        return meeting >= horizon || (climb == 0 && endsAtRankAbove(meeting)) ? other : earlier(meeting, other);
    }

    /** Whether the first piece to end does so at this meeting, by the jobs' own numbers and not by the clock. */
    private boolean endsAtRankAbove(double meeting) {
        Runners runners = assignment.runners;
        int seat = seats.firstDue();
        long[] above = assignment.rankAboveRunners();
        double climb = runners.slope[seat] * runners.end[seat];
        double errors = Entries.error(above, 0) + Frame.ROUNDING * (Math.abs(runners.intercept[seat]) + climb);
        boolean ends = climb > 0
                && !Entries.has(above, 0, Entries.TIMED)
                && Math.abs(runners.intercept[seat] + climb - Entries.get(above, Entries.LEVEL)) <= errors
                && seats.timeUntilFirstDue() - meeting <= 2 * (slack() + Timeline.TOLERANCE * meeting);
        if (ends) {
            ties.report(errors, false);
        }
        return ends;
    }

    /** Reports a race between two events that is too close to call. */
    private double earlier(double duration, double other) {
        double first = Math.min(duration, other);
        double margin = 2 * (slack() + Timeline.TOLERANCE * first);
        if (Math.abs(duration - other) <= margin && first <= timeLeft()) {
            ties.report(margin / unitsPerWork, true);
        }
        return first;
    }

    /** The time left, in place of a duration that only the clock's error keeps from being that. */
    private double tiedWithRelease(double duration) {
        if (assignment.clockError <= tolerance() || !(Math.abs(duration - timeLeft()) <= assignment.clockError)) {
            return duration;
        }
        ties.report(assignment.clockError / unitsPerWork, true);
        return timeLeft();
    }

    private double climb() {
        return assignment.sharedMachines() / groups.top().workPerLevel();
    }

    private void raiseGroup() {
        GroupStack.Group group = groups.top();
        double climb = climb();
        assignment.clockError = Math.max(assignment.clockError, Frame.ROUNDING * Math.abs(group.level()) / climb);
        long[] target = groups.nextRank(entries, assignment.members.firstEnd(), assignment.waiting);
        double level = Entries.get(target, Entries.LEVEL);
        double untilTarget = Math.max(0, level - group.level()) / climb;
        double duration = tiedWithRelease(untilRunnersChange(climb, earlier(untilTarget, seats.timeUntilFirstDue())));
        double left = timeLeft();
        double passed = pass(duration, RankScheduler.SHARED) ? left : duration;
        double reached = passed >= untilTarget ? level : group.level() + passed * climb;
        double error = Math.max(Entries.error(group.rank, 0), Frame.ROUNDING * Math.abs(reached) + slack() * climb);
        if (passed >= untilTarget && (!Entries.has(target, 0, Entries.TIMED) || Entries.error(target, 0) < error)) {
            Entries.copyLevel(target, group.rank);
        } else {
            Entries.setLevel(group.rank, 0, reached, error, Entries.TIMED);
        }
        groups.mergeReached(entries);
        endPiecesOfGroup(passed < untilTarget);
    }

    private void endPiecesOfGroup(boolean byChance) {
        while (groups.top().count > 0
                && entries.compareRanks(assignment.members.firstEnd(), 0, groups.top().rank, 0) <= 0) {
            if (byChance) {
                ties.report(Entries.error(groups.top().rank, 0), true);
            }
            while (assignment.members.firstToEnd() < groups.top().firstMember) {
                // The end of a higher group's piece is so inexact that it cannot be told from this rank.
                ties.reportLostOrder();
                groups.merge();
            }
            long[] entry = assignment.leave(assignment.members.firstToEnd());
            double error = Entries.error(entry, 0);
            ties.endPiece(endPiece(entry, Entries.get(entry, Entries.AGE)), error, false);
        }
        if (groups.top().count == 0) {
            groups.pop();
        }
    }

    @Override
    protected void reachDue(int seat) {
        boolean goesOn = endPiece(assignment.vacate(seat), assignment.runners.end[seat]);
        if (crowded) {
            ties.endPiece(goesOn, slack() / unitsPerWork, true);
        }
    }

    /** Returns whether the job goes on. It then waits with its next rank. */
    private boolean endPiece(long[] entry, double age) {
        stepsSinceProgress = 0;
        int job = Entries.job(entry, 0);
        if (age == ranker.signalAge(job)) {
            signal(job);
        }
        if (age >= size[job]) {
            complete(job);
            return false;
        }
        ranker.rankAt(entry, job, age);
        assignment.enter(entry);
        return true;
    }

    @Override
    protected int[] sharingJobs() {
        rates.clear();
        for (int place = assignment.sharedMachines() > 0 ? groups.top().firstMember : Integer.MAX_VALUE;
                place < assignment.members.size();
                place++) {
            rates.put(assignment.members.jobAt(place), climb() / assignment.members.slopeAt(place));
        }
        return IntStream.concat(
                        Arrays.stream(super.sharingJobs()),
                        rates.keySet().stream().mapToInt(job -> job))
                .toArray();
    }

    @Override
    protected double weightInShare(int job) {
        return rates.getOrDefault(job, 1.0);
    }
}
