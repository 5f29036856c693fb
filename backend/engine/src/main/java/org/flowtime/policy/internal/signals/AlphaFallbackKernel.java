package org.flowtime.policy.internal.signals;

import java.util.BitSet;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;

/** {@link AlphaFallback}: a job that reaches its believed size goes back among the groups, to wait for its completion. */
final class AlphaFallbackKernel extends AlphaKernel {
    private final BitSet fallenBack = new BitSet();

    AlphaFallbackKernel(Timeline timeline, Rational alpha) {
        super(timeline, alpha, AlphaClairvoyant.UNSIGNALLED);
    }

    @Override
    void runSignalled() {
        int job = signalled.topJob();
        double unforeseen = unforeseenWork(job);
        double believed = signalled.topValue() - unforeseen;
        if (hasOwnFraction(job)) {
            closeCalls.weighGiven(signalFraction(job), alpha);
        }
        if (unforeseen <= Timeline.TOLERANCE * size[job] || !fits(believed)) {
            super.runSignalled();
            return;
        }
        run(job, believed, AlphaClairvoyant.SIGNALLED);
        signalled.pop();
        fallenBack.set(job);
        groups.add(job, size[job] * signalFraction(job) / alpha);
        signalLevels.push(size[job], job);
    }

    @Override
    void reachLevel(int job) {
        if (fallenBack.get(job)) {
            complete(job);
        } else {
            super.reachLevel(job);
        }
    }

    @Override
    protected boolean rewind() {
        fallenBack.clear();
        return super.rewind();
    }
}
