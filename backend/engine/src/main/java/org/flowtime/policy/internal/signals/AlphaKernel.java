package org.flowtime.policy.internal.signals;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.internal.queue.Groups;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;
import org.flowtime.policy.internal.queue.ListedGroups;
import org.flowtime.policy.internal.rule.Rivals;
import org.jspecify.annotations.Nullable;

/**
 * The paper's rule for α above 0, and so SETF, in O(n log n).
 *
 * <p>Unsignalled jobs form {@link Groups} of equal service, and only the least served group moves. One queue holds the
 * signal levels of all groups: a job of another group lies above that group's service, so the moving group has merged
 * with it before it gets there. A job signals with the lowest rank of all, so signalled jobs form a stack.
 */
public class AlphaKernel extends Kernel {
    private static final double A_HAIR_MORE = 1 + Timeline.TOLERANCE;

    final JobQueue signalLevels = new JobQueue(size.length, this::prefetch);
    /** Signalled jobs and their true remaining work. */
    final JobStack signalled = new JobStack(size.length);

    Groups groups = new Groups();
    final double alpha;
    /** 1 − α, subtracted before rounding. */
    private final double rest;

    private final double rankPerService;
    private final double @Nullable [] signalFractions;
    private final Timeline jobs;
    private final Reason sharing;
    /** The jobs that have had no service yet; −1 before the first is admitted. */
    private int firstUnserved = -1;

    private int admitted;

    /** The quickest kernel that suits the jobs. */
    public static Kernel of(Timeline timeline, Rational alpha, Reason sharing) {
        return timeline.isPlainSample()
                ? new LadderKernel(timeline, alpha, sharing)
                : new AlphaKernel(timeline, alpha, sharing);
    }

    AlphaKernel(Timeline timeline, Rational alpha, Reason sharing) {
        super(timeline);
        this.alpha = alpha.doubleValue();
        this.rest = Rational.ONE.subtract(alpha).doubleValue();
        this.rankPerService = rest / this.alpha;
        this.signalFractions = timeline.signalFractions();
        this.jobs = timeline;
        this.sharing = sharing;
    }

    final boolean hasOwnFraction(int job) {
        return signalFractions != null && signalFractions[job] != 0;
    }

    /** The fraction of its size at which a job really signals. */
    final double signalFraction(int job) {
        return signalFractions == null || signalFractions[job] == 0 ? alpha : signalFractions[job];
    }

    /** How much larger a job is than its signal implies. */
    final double unforeseenWork(int job) {
        return signalFractions == null ? 0 : size[job] * (1 - signalFraction(job) / alpha);
    }

    @Override
    protected final void admit(int job) {
        admitted = job + 1;
        if (firstUnserved < 0) {
            firstUnserved = job;
            groups = isTraced() ? new ListedGroups(size.length) : groups;
        }
        groups.add(job, 0);
        signalLevels.push(signalFraction(job) * size[job], job);
    }

    @Override
    protected final void serve() {
        do {
            double rank = signalled.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : signalled.topValue() - unforeseenWork(signalled.topJob());
            if (!groups.isEmpty() && !ranksAtMost(rank, groups.service())) {
                serveGroup(rank);
            } else if (signalled.isEmpty()) {
                return;
            } else {
                runSignalled();
            }
        } while (hasTime());
    }

    /** Compared as ranks, not as services, since the way back multiplies any error by α/(1−α). */
    private boolean ranksAtMost(double signalledRank, double service) {
        return signalledRank <= rankPerService * service * A_HAIR_MORE + tolerance();
    }

    void runSignalled() {
        double left = runToCompletion(signalled.topJob(), signalled.topValue(), AlphaClairvoyant.SIGNALLED);
        signalled.setTopOrPop(Rivals.afterRunning(left, signalled.topValue()));
    }

    /** Serves the least served group until it signals, merges, yields to a signalled job or meets a release. */
    private void serveGroup(double signalledRank) {
        for (; firstUnserved < admitted; firstUnserved++) {
            markStart(firstUnserved);
        }
        int count = groups.count();
        double signalLevel = signalLevels.minKey();
        double mergeLevel = groups.nextService();
        double target = (signalLevel - mergeLevel) * count <= tolerance() ? signalLevel : mergeLevel;
        // On a tie the signal comes first, and the job that signalled last then wins.
        boolean yields = signalledRank * A_HAIR_MORE + tolerance() < rankPerService * target;
        if (closeCalls.isWatching()) {
            weighTarget(signalledRank, signalLevel, mergeLevel, target);
        }
        target = yields ? signalledRank / rankPerService : target;
        double duration = (target - groups.service()) * count;
        if (!fitsOrNearly(duration)) {
            double left = timeLeft();
            share(left, sharing);
            groups.raiseTo(groups.service() + left / count);
            return;
        }
        share(duration, sharing);
        groups.raiseTo(target);
        if (!yields) {
            groups.mergeUpTo(target * A_HAIR_MORE);
            signalUpTo(target * A_HAIR_MORE);
        }
    }

    /** Merging or yielding a rounding error earlier or later changes nothing, unless a signal comes in between. */
    private void weighTarget(double signalledRank, double signalLevel, double mergeLevel, double target) {
        weighAgainstRelease((signalLevel - groups.service()) * groups.count());
        if (closeCalls.isClose(rankPerService * signalLevel, signalledRank)) {
            int rival = signalled.topJob();
            if (signalled.topValue() == remainingAtSignal(rival) && size[rival] == size[signalLevels.minJob()]) {
                weighSignals(signalLevels.minJob(), signalLevel, rival, signalFraction(rival) * size[rival]);
            } else {
                closeCalls.weigh(rankPerService * signalLevel, signalledRank);
            }
        }
        if (target > mergeLevel * A_HAIR_MORE) {
            // The group is about to pass a whole other one, which only the tolerance makes its equal.
            closeCalls.weigh(mergeLevel, target);
        }
    }

    /** Two jobs signal at nearly the same service, which follows from their sizes alone. */
    private void weighSignals(int job, double level, int rival, double rivalLevel) {
        if (!hasOwnFraction(job) && !hasOwnFraction(rival)) {
            closeCalls.weighSizes(job, rival);
        } else {
            closeCalls.weighGiven(level, rivalLevel);
        }
    }

    private void signalUpTo(double level) {
        int before = signalled.size();
        while (signalLevels.minKey() <= level) {
            int job = signalLevels.minJob();
            if (Rivals.areNear(signalLevels, closeCalls)) {
                weighSignals(job, signalLevels.minKey(), signalLevels.runnerUpJob(), signalLevels.runnerUpKey());
            }
            signalLevels.pop();
            groups.remove(job);
            reachLevel(job);
        }
        signalled.putEarliestOnTop(before);
    }

    private double remainingAtSignal(int job) {
        double fraction = signalFraction(job);
        return size[job] * (fraction == alpha ? rest : 1 - fraction);
    }

    void reachLevel(int job) {
        signal(job);
        double remaining = remainingAtSignal(job);
        if (remaining > 0) {
            signalled.push(job, remaining);
        } else {
            complete(job);
        }
    }

    @Override
    protected final int[] sharingJobs() {
        return ((ListedGroups) groups).leastServedJobs();
    }

    @Override
    protected final boolean marksSharedStarts() {
        return true;
    }

    @Override
    protected boolean rewind() {
        if (signalFractions != null) {
            jobs.signalFractions(signalFractions);
        }
        firstUnserved = -1;
        return true;
    }
}
