package org.flowtime.policy.internal.rank.fast;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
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
 * <p>A waiting job's rank stands still, so waiting jobs lie in a heap. A job whose rank does not rise runs alone to the end
 * of its piece. Rising jobs of equal rank form a {@link GroupStack group}, which climbs as one. One more heap holds the
 * ranks at which all members' pieces end: those of a higher group lie above that group, so the moving group has merged with
 * it before it gets there.
 */
public final class RankKernel extends Kernel {
    private final Ranker ranker;
    private final Entries entries;
    private final Signals signals;
    private final Ties ties;
    private final EntryHeap waiting;
    private final EntryHeap pieceEnds;
    private final Endings endings;
    private final GroupStack groups;
    private final double unitsPerWork;

    /** The slot after an entry's own, in which a member of a group keeps its 1/slope. */
    private final int workSlot;

    /** The job that is outside the heaps, if {@link #holds} says so: the lowest that is known. */
    private long[] held;

    private long[] other;
    private boolean holds;
    private boolean sharing;
    private @Nullable Members members;

    /** How far times in this busy period may be off, because ranks that were large beside the work were rounded. */
    private double clockError;

    /** The members of groups that have not yet moved since they joined at age 0, each with its group's height in the stack. */
    private final JobStack unserved = new JobStack();

    /** {@code formula} has its options folded in, and {@code alpha} is null where it does not listen for signals. */
    public RankKernel(Timeline timeline, Formula formula, @Nullable Rational alpha) {
        super(timeline);
        unitsPerWork = timeline.inUnits(Rational.ONE);
        ties = new Ties(closeCalls, formula, size.length);
        signals = new Signals(timeline, size, alpha);
        ranker = new Ranker(timeline, size, formula, signals, ties);
        entries = ranker.entries;
        workSlot = ranker.width;
        waiting = new EntryHeap(entries, workSlot, /* reportsTies= */ true);
        endings = new Endings(ties);
        pieceEnds = new EntryHeap(entries, workSlot + 1, /* reportsTies= */ false);
        groups = new GroupStack(entries.endOfRank);
        held = new long[workSlot + 1];
        other = new long[workSlot + 1];
    }

    /** This kernel, or a quicker one with the same results. */
    public static Kernel of(Timeline timeline, Formula formula, @Nullable Rational alpha) {
        return Optional.ofNullable(alpha)
                .flatMap(known -> DrawnGittinsKernel.of(timeline, formula, known))
                .orElseGet(() -> new RankKernel(timeline, formula, alpha));
    }

    @Override
    protected void admit(int job) {
        if (isIdle()) {
            clockError = 0;
            members = members == null && isTraced() ? new Members(size.length) : members;
        }
        ranker.admit(other, job);
        offerOther();
    }

    private boolean isIdle() {
        return !holds && waiting.isEmpty() && groups.size() == 0;
    }

    /** Keeps the lower of the held job and the other one out of the heap, as it is likely to run next. */
    private void offerOther() {
        if (!holds || entries.precedes(other, 0, held, 0)) {
            long[] former = held;
            held = other;
            other = former;
            if (!holds) {
                holds = true;
                return;
            }
        }
        waiting.push(other);
    }

    @Override
    protected void serve() {
        do {
            if (takeLowestAlone()) {
                runHeld();
            } else {
                raiseGroup();
            }
        } while (hasTime() && !isIdle());
    }

    /** Takes the lowest jobs until one is to run alone, and returns false if the top group is to run instead. */
    private boolean takeLowestAlone() {
        while (true) {
            if (!waiting.isEmpty()
                    && (holds ? entries.precedes(waiting.least, 0, held, 0) : !isAboveGroup(waiting.least))) {
                waiting.popInto(other);
                offerOther();
            }
            if (!holds || isAboveGroup(held)) {
                release();
                return false;
            }
            boolean keepsItsRank = Entries.has(held, 0, Entries.TAKEN);
            ranker.take(held);
            if (ranker.slope > 0 && (keepsItsRank || !isAboveGroup(held))) {
                joinGroup();
            } else if (keepsItsRank) {
                return true;
            }
        }
    }

    private void release() {
        if (holds) {
            waiting.push(held);
            holds = false;
        }
    }

    private boolean isAboveGroup(long[] entry) {
        return groups.size() > 0 && entries.compareRanks(entry, 0, groups.top().rank, 0) > 0;
    }

    private void runHeld() {
        int job = Entries.job(held, 0);
        double age = Entries.get(held, Entries.AGE);
        double duration = tiedWithRelease(ranker.end - age);
        sharing = false;
        if (fits(duration)) {
            run(job, duration, RankScheduler.LOWEST);
            holds = endPiece(held, job, ranker.end);
            return;
        }
        double left = timeLeft();
        run(job, left, RankScheduler.LOWEST);
        Entries.put(held, Entries.AGE, age + left);
        if (ranker.slope != 0) {
            double error = Entries.error(held, 0) - ranker.slope * Frame.ROUNDING * left;
            Entries.setLevel(
                    held,
                    job,
                    ranker.intercept + ranker.slope * (age + left),
                    Math.max(error, -ranker.slope * errorOfTime(left)),
                    Entries.TAKEN | Entries.TIMED);
        }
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
    private boolean endPiece(long[] entry, int job, double age) {
        if (age == signals.ageOf(job)) {
            signal(job);
        }
        if (age >= size[job]) {
            complete(job);
            return false;
        }
        ranker.rankAt(entry, job, age);
        return true;
    }

    private void joinGroup() {
        GroupStack.Group group;
        if (groups.size() > 0 && entries.compareRanks(held, 0, groups.top().rank, 0) == 0) {
            group = groups.top();
        } else {
            group = groups.push(held);
            group.firstMember = members == null ? 0 : members.size();
        }
        int job = Entries.job(held, 0);
        double work = 1 / ranker.slope;
        if (Entries.get(held, Entries.AGE) == 0) {
            unserved.push(job, groups.size());
        }
        group.count++;
        group.addWork(work);
        if (members != null) {
            members.add(job, work);
        }
        closeCalls.weighDigits(job, Math.abs(ranker.intercept) * work);
        double climb = ranker.slope * ranker.end;
        Entries.setLevel(held, job, ranker.intercept + climb, Entries.error(held, 0) + Frame.ROUNDING * climb, 0);
        Entries.put(held, Entries.AGE, ranker.end);
        Entries.put(held, workSlot, work);
        pieceEnds.push(held);
        holds = false;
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
        endings.startInstant();
        while (group.count > 0 && entries.compareRanks(pieceEnds.least, 0, group.rank, 0) <= 0) {
            pieceEnds.popInto(other);
            int job = Entries.job(other, 0);
            group.count--;
            group.addWork(-Entries.get(other, workSlot));
            if (members != null) {
                members.remove(job);
            }
            double error = Entries.error(other, 0);
            boolean goesOn = endPiece(other, job, Entries.get(other, Entries.AGE));
            endings.add(goesOn, error, false);
            if (goesOn) {
                offerOther();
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
        return requireNonNull(members).from(groups.top().firstMember);
    }

    @Override
    protected double weightInShare(int job) {
        return requireNonNull(members).weightOf(job);
    }

    @Override
    protected double[] runningRank() {
        long[] entry = sharing ? groups.top().rank : held;
        return IntStream.concat(
                        IntStream.iterate(Entries.FIRST_LEADING, slot -> slot < entries.endOfRank, slot -> slot + 2),
                        IntStream.of(Entries.LEVEL))
                .mapToDouble(slot -> Entries.get(entry, slot) + 0.0)
                .toArray();
    }

    @Override
    protected boolean rewind() {
        ranker.rewind();
        return true;
    }
}
