package org.flowtime.policy.internal.signals;

import java.util.Optional;
import java.util.Set;
import org.flowtime.exact.Decision;
import org.flowtime.exact.SignalJob;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;

/** The paper's rule, except that a job that outlives the size its signal implied counts as unsignalled for good. */
public final class AlphaFallback extends AlphaClairvoyant {
    public AlphaFallback() {
        super(
                "alpha-fallback",
                "The paper's rule, but a job that outlives the size that its signal implied counts as unsignalled again.");
    }

    @Override
    boolean countsAsSignalled(SignalJob job) {
        return job.hasSignalled() && job.believedRemaining().signum() > 0;
    }

    @Override
    Decision runAlone(SignalJob job) {
        return super.runAlone(job).forAtMost(job.believedRemaining());
    }

    @Override
    Kernel kernelAboveZero(Timeline timeline, Rational alpha) {
        return new AlphaFallbackKernel(timeline, alpha);
    }

    @Override
    public Optional<Rational> guarantee(Options options) {
        return Optional.empty();
    }

    @Override
    protected Set<Feature> ownFeatures() {
        return Set.of();
    }

    @Override
    public Optional<String> formula() {
        return Optional.of(
                "rank(if(signalled and age < revealedSize, revealedSize - age, age * if(alpha < 1, (1 - alpha) / alpha, 1)))");
    }
}
