package org.flowtime.policy.internal.blind;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.queue.FifoQueues;
import org.jspecify.annotations.Nullable;

/** {@link Mlf}: jobs pass through the levels in order of release, so each level is a line. A job costs a step a level. */
final class MlfKernel extends Kernel {
    private final FifoQueues levels;
    /** The service at which each job leaves its level. */
    private final double[] bound;
    /** For each level, the service that its first job has had within it. */
    private final double[] progress = new double[FifoQueues.COUNT];

    private final double lowestBound;
    private final Supplier<DoubleSupplier> factors;

    /** Kept from the second run on, as only a kernel that runs again needs them twice. */
    private double @Nullable [] firstBounds;

    MlfKernel(Timeline timeline, Rational quantum, Supplier<DoubleSupplier> factors) {
        super(timeline);
        this.factors = factors;
        levels = new FifoQueues(size.length);
        lowestBound = timeline.inUnits(quantum);
        bound = drawBounds();
    }

    private double[] drawBounds() {
        DoubleSupplier drawn = factors.get();
        double[] bounds = new double[size.length];
        Arrays.setAll(bounds, job -> lowestBound * drawn.getAsDouble());
        return bounds;
    }

    @Override
    protected boolean rewind() {
        if (firstBounds == null) {
            firstBounds = drawBounds();
        }
        System.arraycopy(firstBounds, 0, bound, 0, bound.length);
        return true;
    }

    @Override
    protected void admit(int job) {
        levels.append(0, job);
    }

    @Override
    protected void serve() {
        do {
            int level = levels.lowest();
            int job = levels.firstOfLowest();
            boolean completes = size[job] <= bound[job] * (1 + Timeline.TOLERANCE);
            closeCalls.weighGiven(size[job], bound[job]);
            double entered = level == 0 ? 0 : bound[job] / 2;
            double duration = (completes ? size[job] : bound[job]) - entered - progress[level];
            if (!fits(duration)) {
                progress[level] += timeLeft();
                run(job, timeLeft(), Mlf.REASON);
                return;
            }
            run(job, duration, Mlf.REASON);
            progress[level] = 0;
            if (completes) {
                complete(job);
            } else {
                bound[job] *= 2;
                levels.append(level + 1, job);
            }
            levels.takeFirstOfLowest();
        } while (hasTime() && !levels.isEmpty());
    }
}
