package org.flowtime.policy.internal.rank.fast;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.queue.JobStack;
import org.flowtime.policy.internal.rank.exact.RankScheduler;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * Any formula on one machine, in O(log n) for each piece of a job's rank.
 *
 * <p>A waiting job's rank stands still, so waiting jobs lie in a queue. A job whose rank does not rise runs alone to the end
 * of its piece. Rising jobs of equal rank form a {@link GroupStack group}, which climbs as one. One more queue holds the
 * ranks at which all members' pieces end: those of a higher group lie above that group, so the moving group has merged with
 * it before it gets there.
 */
public final class RankKernel extends Kernel {
    private final Ranker ranker;
    private final Entries entries;

    private final Ties ties;
    private final EntryQueue waiting;
    private final EntryQueue pieceEnds;
    private final GroupStack groups;
    private final double unitsPerWork;

    /** The slot after an entry's own, in which a member of a group keeps its 1/slope. */
    private final int workSlot;

    /** The lowest waiting job. It stays in the queue while it runs alone. */
    private final long[] least;

    private final long[] entry;
    private boolean sharing;
    private @Nullable Members members;

    /** How far times in this busy period may be off, because ranks that were large beside the work were rounded. */
    private double clockError;

    /** The members of groups that have not yet moved since they joined at age 0, each with its group's height in the stack. */
    private final JobStack unserved = new JobStack(size.length);

    /** {@code formula} has its options folded in, and {@code alpha} is null where it does not listen for signals. */
    public RankKernel(Timeline timeline, Formula formula, @Nullable Rational alpha) {
        super(timeline);
        unitsPerWork = timeline.inUnits(Rational.ONE);
        ties = new Ties(closeCalls, formula, size.length);

        ranker = new Ranker(timeline, formula, alpha, ties);
        entries = ranker.entries;
        workSlot = ranker.width;
        waiting = new EntryQueue(entries, workSlot);

        pieceEnds = new EntryQueue(entries, workSlot + 1);
        groups = new GroupStack(entries.endOfRank);
        least = waiting.least;
        entry = new long[workSlot + 1];
    }

    /** This kernel, or a quicker one for the formula's shape. */
    public static Kernel of(Timeline timeline, Formula formula, @Nullable Rational alpha) {
        return LinearKernel.of(timeline, formula, alpha == null ? Double.POSITIVE_INFINITY : alpha.doubleValue())
                .orElseGet(() -> new RankKernel(timeline, formula, alpha));
    }

    @Override
    protected void admit(int job) {
        if (isIdle()) {
            clockError = 0;
            if (members == null && isTraced()) {
                members = new Members(size.length);
            }
        }
        ranker.admit(entry, job);
        waiting.push(entry);
    }

    private boolean isIdle() {
        return waiting.isEmpty() && groups.size() == 0;
    }

    @Override
    protected void serve() {
        do {
            if (waiting.isEmpty() || (groups.size() > 0 && entries.compareRanks(least, 0, groups.top().rank, 0) > 0)) {
                raiseGroup();
            } else {
                serveLeast();
            }
        } while (hasTime() && !isIdle());
    }

    /** A job whose rank jumps at its age must be the least by its rank just after, too. */
    private void serveLeast() {
        boolean keepsItsRank = Entries.has(least, 0, Entries.TAKEN);
        ranker.take(least);
        if (keepsItsRank && ranker.slope > 0) {
            joinGroup();
        } else if (keepsItsRank && !runLeast()) {
            waiting.pop();
        } else {
            waiting.reorderLeast();
        }
    }

    /** Returns whether the job goes on. */
    private boolean runLeast() {
        int job = Entries.job(least, 0);
        double age = Entries.get(least, Entries.AGE);
        double duration = tiedWithRelease(ranker.end - age);
        sharing = false;
        if (fits(duration)) {
            run(job, duration, RankScheduler.LOWEST);
            return endPiece(least, job, ranker.end);
        }
        double left = timeLeft();
        run(job, left, RankScheduler.LOWEST);
        Entries.put(least, Entries.AGE, age + left);
        if (ranker.slope != 0) {
            double error = Entries.error(least, 0) - ranker.slope * Frame.ROUNDING * left;
            Entries.setLevel(
                    least,
                    job,
                    ranker.intercept + ranker.slope * (age + left),
                    Math.max(error, -ranker.slope * errorOfTime(left)),
                    Entries.TAKEN | Entries.TIMED);
        }
        return true;
    }

    private double errorOfTime(double sinceRelease) {
        return tolerance() + clockError + Timeline.TOLERANCE * sinceRelease;
    }

    /** The time left, in place of a duration that only {@link #clockError} keeps from being that. */
    private double tiedWithRelease(double duration) {
        if (clockError <= tolerance() || Math.abs(duration - timeLeft()) > clockError) {
            return duration;
        }
        ties.report(clockError / unitsPerWork, true);
        return timeLeft();
    }

    /** Returns whether the job goes on. Its entry then has its next rank. */
    private boolean endPiece(long[] ending, int job, double age) {
        if (age == ranker.signalAge(job)) {
            signal(job);
        }
        if (age >= size[job]) {
            complete(job);
            return false;
        }
        ranker.rankAt(ending, job, age);
        return true;
    }

    private void joinGroup() {
        waiting.popInto(entry);
        GroupStack.Group group = groups.size() > 0 && entries.compareRanks(entry, 0, groups.top().rank, 0) == 0
                ? groups.top()
                : groups.push(entry);
        int job = Entries.job(entry, 0);
        double work = 1 / ranker.slope;
        if (Entries.get(entry, Entries.AGE) == 0) {
            unserved.push(job, groups.size());
        }
        group.count++;
        group.addWork(work);
        if (members != null) {
            members.add(job, work);
        }
        closeCalls.weighDigits(job, Math.abs(ranker.intercept) * work);
        double climb = ranker.slope * ranker.end;
        Entries.setLevel(
                entry,
                job,
                ranker.intercept + climb,
                Entries.error(entry, 0) + Frame.ROUNDING * climb,
                Entries.PIECE_END);
        Entries.put(entry, Entries.AGE, ranker.end);
        Entries.put(entry, workSlot, work);
        pieceEnds.push(entry);
    }

    /** Raises the top group until a member's piece ends, or it meets a waiting job, the next group or a release. */
    private void raiseGroup() {
        for (; !unserved.isEmpty() && unserved.topValue() >= groups.size(); unserved.pop()) {
            markStart(unserved.topJob());
        }
        GroupStack.Group group = groups.top();
        long[] target = groups.nextRank(entries, pieceEnds.least, waiting);
        double level = Entries.get(target, Entries.LEVEL);
        double workPerLevel = group.workPerLevel();
        clockError = Math.max(clockError, Frame.ROUNDING * Math.abs(group.level()) * workPerLevel);
        weighAgainstRelease((Entries.get(pieceEnds.least, Entries.LEVEL) - group.level()) * workPerLevel);
        double duration = tiedWithRelease(Math.max(0, level - group.level()) * workPerLevel);
        sharing = true;
        if (!fitsOrNearly(duration)) {
            double left = timeLeft();
            share(left, RankScheduler.RISING);
            double reached = group.level() + left / workPerLevel;
            Entries.setLevel(
                    group.rank,
                    0,
                    reached,
                    Frame.ROUNDING * Math.abs(reached) + errorOfTime(left) / workPerLevel,
                    Entries.TIMED);
            return;
        }
        share(duration, RankScheduler.RISING);
        Entries.setLevel(group.rank, 0, level, Entries.error(target, 0), 0);
        groups.mergeReached(entries);
        endPiecesOf(groups.top());
    }

    private void endPiecesOf(GroupStack.Group group) {
        ties.startInstant();
        while (group.count > 0 && entries.compareRanks(pieceEnds.least, 0, group.rank, 0) <= 0) {
            pieceEnds.popInto(entry);
            int job = Entries.job(entry, 0);
            group.count--;
            group.addWork(-Entries.get(entry, workSlot));
            if (members != null) {
                members.remove(job);
            }
            double error = Entries.error(entry, 0);
            boolean goesOn = endPiece(entry, job, Entries.get(entry, Entries.AGE));
            ties.endPiece(goesOn, error, false);
            if (goesOn) {
                waiting.push(entry);
            }
        }
        if (group.count == 0) {
            groups.pop();
        }
    }

    @Override
    protected boolean marksSharedStarts() {
        return true;
    }

    @Override
    protected int[] sharingJobs() {
        return requireNonNull(members).last(groups.top().count);
    }

    @Override
    protected double weightInShare(int job) {
        return requireNonNull(members).weightOf(job);
    }

    @Override
    protected double[] runningRank() {
        long[] running = sharing ? groups.top().rank : least;
        return IntStream.concat(
                        IntStream.iterate(Entries.FIRST_LEADING, slot -> slot < entries.endOfRank, slot -> slot + 2),
                        IntStream.of(Entries.LEVEL))
                .mapToDouble(slot -> Entries.get(running, slot) + 0.0)
                .toArray();
    }

    @Override
    protected boolean rewind() {
        ranker.rewind();
        return true;
    }
}
