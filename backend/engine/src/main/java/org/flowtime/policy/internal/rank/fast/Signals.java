package org.flowtime.policy.internal.rank.fast;

import java.util.function.IntToDoubleFunction;
import org.flowtime.fast.Timeline;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** When each job signals, and the size that this implies. */
final class Signals {
    /** Infinite for a formula that does not listen. */
    private final double alpha;

    private final double[] size;
    private final IntToDoubleFunction ownFractions;

    Signals(Timeline timeline, double[] size, @Nullable Rational alpha) {
        this.alpha = alpha == null ? Double.POSITIVE_INFINITY : alpha.doubleValue();
        this.size = size;
        this.ownFractions = timeline.attribute(JobAttribute.SIGNAL_AT);
    }

    private double fractionOf(int job) {
        double own = ownFractions.applyAsDouble(job);
        return own == 0 || alpha > 1 ? alpha : own;
    }

    boolean isImprecise(int job) {
        return ownFractions.applyAsDouble(job) != 0;
    }

    /** In the kernel's unit of work. */
    double ageOf(int job) {
        return fractionOf(job) * size[job];
    }

    double impliedSize(int job, double trueSize) {
        double fraction = fractionOf(job);
        return fraction == alpha ? trueSize : trueSize * fraction / alpha;
    }
}
