package org.flowtime.policy.internal.rank.fast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;
import org.flowtime.policy.internal.rank.exact.RankScheduler;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * {@link RankKernel} for drawn jobs and a rank of {@link LinearPiece}s with at most one rising slope. Such ranks tie exactly
 * or by mere chance, so the queue needs no error bounds, and no formula is evaluated.
 */
final class LinearKernel extends Kernel {
    /** The queue holds the negated size of a waiting group, the job whose piece ends there, or this plus a waiting job. */
    private static final int WAITING = 1 << 30;

    private final JobQueue queue = new JobQueue(size.length, this::prefetchQueued);
    private final LinearPiece[] pieces;
    private final double unitsPerWork;
    private final double workPerMember;

    /** Infinite where no job signals while it runs. */
    private final double alpha;

    /** By job, while it is in the queue. The piece's number is unsigned. */
    private final byte[] pieceOf = new byte[size.length];

    private final double[] ageOf = new double[size.length];

    /** The members that have not yet moved since they joined at age 0, each with the number of groups that then waited. */
    private final JobStack unserved = new JobStack(size.length);

    private @Nullable Members members;
    private int waitingGroups;

    /** Of the lowest group, which has no members while all groups wait. */
    private int memberCount;

    private double level;
    private double runningRank;

    /** Keeps the compiler from dropping the reads that bring a job into the cache. */
    @SuppressWarnings("unused")
    private double prefetched;

    private LinearKernel(Timeline timeline, List<LinearPiece> pieces, double alpha, double risingSlope) {
        super(timeline);
        this.pieces = pieces.toArray(LinearPiece[]::new);
        this.unitsPerWork = timeline.inUnits(Rational.ONE);
        this.workPerMember = 1 / risingSlope;
        this.alpha = alpha == 0 ? Double.POSITIVE_INFINITY : alpha;
    }

    /** Empty for other jobs and formulas. Sizes that are all equal count as drawn, but do tie. */
    static Optional<Kernel> of(Timeline timeline, Formula formula, double alpha) {
        double[] size = timeline.sizes();
        if (!timeline.isPlainSample()
                || formula.parts().size() > 1
                || size.length >= WAITING
                || size[0] == size[size.length - 1]) {
            return Optional.empty();
        }
        List<LinearPiece> pieces = LinearPiece.of(formula.parts().get(0), alpha, timeline);
        double[] rising = pieces.stream()
                .mapToDouble(LinearPiece::slope)
                .filter(slope -> slope > 0)
                .distinct()
                .toArray();
        return pieces.isEmpty() || pieces.size() > 1 << Byte.SIZE || rising.length > 1
                ? Optional.empty()
                : Optional.of(new LinearKernel(timeline, pieces, alpha, rising.length == 0 ? 1 : rising[0]));
    }

    private void prefetchQueued(int queued) {
        if (queued >= 0) {
            int job = queued % WAITING;
            prefetch(job);
            prefetched += size[job] + pieceOf[job] + (queued < WAITING ? 0 : ageOf[job]);
        }
    }

    @Override
    protected void admit(int job) {
        if (members == null && isTraced()) {
            members = new Members(size.length);
        }
        enter(job, pieces[0], 0);
    }

    private void enter(int job, LinearPiece piece, double age) {
        double rank = piece.rankAt(job, age);
        if (piece.slope() > 0 && rank <= (memberCount > 0 ? level : queue.minKey())) {
            join(job, piece, age, rank);
        } else {
            ageOf[job] = age;
            queue.push(rank, WAITING + job);
        }
    }

    private void join(int job, LinearPiece piece, double age, double rank) {
        if (memberCount > 0 && rank < level) {
            queue.push(level, -memberCount);
            waitingGroups++;
            memberCount = 0;
        }
        level = rank;
        memberCount++;
        queue.push(piece.rankAt(job, piece.endFor(size[job])), job);
        if (age == 0) {
            unserved.push(job, waitingGroups);
        }
        if (members != null) {
            members.add(job, 1);
        }
    }

    @Override
    protected void serve() {
        do {
            double rank = queue.minKey();
            if (memberCount > 0 && rank > level && !raiseGroupTo(rank)) {
                return;
            }
            int least = queue.minJob();
            queue.pop();
            if (least < 0) {
                level = rank;
                memberCount -= least;
                waitingGroups--;
            } else if (least < WAITING) {
                leaveGroup(least);
            } else {
                serveWaiting(least - WAITING, rank);
            }
        } while (hasTime() && !queue.isEmpty());
    }

    /** Returns false if a release comes first. */
    private boolean raiseGroupTo(double rank) {
        for (; !unserved.isEmpty() && unserved.topValue() >= waitingGroups; unserved.pop()) {
            markStart(unserved.topJob());
        }
        double workPerLevel = memberCount * workPerMember;
        double duration = (rank - level) * workPerLevel;
        runningRank = level;
        if (fitsOrNearly(duration)) {
            share(duration, RankScheduler.RISING);
            level = rank;
            return true;
        }
        double left = timeLeft();
        share(left, RankScheduler.RISING);
        level += left / workPerLevel;
        level = level < rank ? level : rank;
        return false;
    }

    private void leaveGroup(int job) {
        memberCount--;
        if (members != null) {
            members.remove(job);
        }
        double age = pieceOf(job).endFor(size[job]);
        if (endPiece(job, age)) {
            runWhileLeast(job, age);
        }
    }

    private void serveWaiting(int job, double rank) {
        if (pieceOf(job).slope() > 0) {
            join(job, pieceOf(job), ageOf[job], rank);
        } else {
            runWhileLeast(job, ageOf[job]);
        }
    }

    /** Runs a job alone, piece by piece, until it completes or has to go back to the queue or a group. */
    private void runWhileLeast(int job, double firstAge) {
        double age = firstAge;
        do {
            LinearPiece piece = pieceOf(job);
            runningRank = piece.rankAt(job, age);
            if (piece.slope() > 0
                    || (memberCount > 0 && runningRank > level)
                    || !JobQueue.precedes(runningRank, WAITING + job, queue.minKey(), queue.minJob())
                    || !hasTime()) {
                enter(job, piece, age);
                return;
            }
            double end = piece.endFor(size[job]);
            if (!fitsOrNearly(end - age)) {
                double left = timeLeft();
                run(job, left, RankScheduler.LOWEST);
                enter(job, piece, age + left);
                return;
            }
            run(job, end - age, RankScheduler.LOWEST);
            age = end;
        } while (endPiece(job, age));
    }

    private LinearPiece pieceOf(int job) {
        return pieces[Byte.toUnsignedInt(pieceOf[job])];
    }

    /** Returns whether the job goes on. */
    private boolean endPiece(int job, double age) {
        boolean signals = age == alpha * size[job];
        if (signals) {
            signal(job);
        }
        if (age >= size[job]) {
            complete(job);
            return false;
        }
        pieceOf[job] = (byte) (signals ? pieces.length - 1 : pieceOf[job] + 1);
        return true;
    }

    @Override
    protected boolean marksSharedStarts() {
        return true;
    }

    @Override
    protected int[] sharingJobs() {
        return requireNonNull(members).last(memberCount);
    }

    @Override
    protected double[] runningRank() {
        return new double[] {runningRank / unitsPerWork + 0.0};
    }
}
