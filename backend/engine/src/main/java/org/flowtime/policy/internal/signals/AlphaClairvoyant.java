package org.flowtime.policy.internal.signals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.exact.SignalJob;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rule.LeastServed;
import org.flowtime.queueing.Mg1Queue;

/**
 * The rule of Lindermayr and Schlöter, "Delayed-Clairvoyant Flow Time Scheduling via a Borrow Graph Analysis", §2.
 *
 * <p>A signalled job's rank is its remaining work. Any other job's rank is y·(1−α)/α, the least that it can still need.
 * The lowest rank runs: SRPT where the rule can be sure of it, and SETF otherwise.
 */
public class AlphaClairvoyant extends Policy<SignalJob> {
    static final Reason SIGNALLED = new Reason(
            "least-remaining", "This job has signalled, and no other job can have less work left, so it runs alone.");
    static final Reason UNSIGNALLED = new Reason(
            "least-served",
            "A job of unknown size may have the least work left, so the least served of those share the machine.");

    private static final Comparator<SignalJob> BY_RANK_THEN_LAST_SIGNAL = Comparator.comparing(
                    SignalJob::believedRemaining)
            .thenComparing(SignalJob::signalTime, Comparator.reverseOrder());

    public AlphaClairvoyant() {
        this(
                "alpha-clairvoyant",
                "The paper's rule: SRPT among the jobs that have signalled, where one of them surely has the least work left, and otherwise SETF among the rest.");
    }

    AlphaClairvoyant(String name, String summary) {
        super(name, summary, Knowledge.SIGNALS, SIGNALLED, UNSIGNALLED);
    }

    @Override
    protected final Scheduler<SignalJob> scheduler(Options options) {
        Rational alpha = options.alpha();
        return unfinished -> decide(unfinished, alpha);
    }

    private Decision decide(List<SignalJob> unfinished, Rational alpha) {
        List<SignalJob> signalled = new ArrayList<>();
        List<SignalJob> unsignalled = new ArrayList<>();
        unfinished.forEach(job -> (countsAsSignalled(job) ? signalled : unsignalled).add(job));
        if (signalled.isEmpty()) {
            return LeastServed.among(unsignalled).share(UNSIGNALLED);
        }
        SignalJob shortest = Collections.min(signalled, BY_RANK_THEN_LAST_SIGNAL);
        if (unsignalled.isEmpty()) {
            return runAlone(shortest);
        }
        // Jobs of both kinds exist only for 0 < α < 1, so this divides by no zero.
        Rational serviceOfEqualRank =
                shortest.believedRemaining().multiply(alpha).divide(Rational.ONE.subtract(alpha));
        LeastServed group = LeastServed.among(unsignalled);
        return serviceOfEqualRank.isAtMost(group.service())
                ? runAlone(shortest)
                : group.share(UNSIGNALLED).forAtMost(serviceOfEqualRank.subtract(group.service()));
    }

    boolean countsAsSignalled(SignalJob job) {
        return job.hasSignalled();
    }

    Decision runAlone(SignalJob job) {
        return Decision.run(job, SIGNALLED);
    }

    @Override
    public final Optional<Function<Timeline, Kernel>> kernel(Options options) {
        Rational alpha = options.alpha();
        return Optional.of(
                timeline -> alpha.signum() == 0 ? new AlphaZeroKernel(timeline) : kernelAboveZero(timeline, alpha));
    }

    Kernel kernelAboveZero(Timeline timeline, Rational alpha) {
        return AlphaKernel.of(timeline, alpha, UNSIGNALLED);
    }

    @Override
    protected final Policy<?> asFormula(String formula) {
        return new ParallelAlphaPolicy<>(this, formula);
    }

    /** ⌈1/(1−α)⌉, by Gupta et al. (arXiv 2508.17759). A faster machine amounts to smaller jobs, so it holds there too. */
    @Override
    public Optional<Rational> guarantee(Options options) {
        Rational rest = Rational.ONE.subtract(options.alpha());
        return rest.signum() == 0
                ? Optional.empty()
                : Optional.of(Rational.of(Rational.ONE.divide(rest).ceiling(), BigInteger.ONE));
    }

    @Override
    public final OptionalDouble meanFlowTime(Mg1Queue queue, Options options) {
        return queue.alphaRuleMean(options.alpha().doubleValue());
    }

    @Override
    protected Set<Feature> ownFeatures() {
        return Set.of(Feature.BORROW_GRAPH);
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(if(signalled, revealedSize - age, age * if(alpha < 1, (1 - alpha) / alpha, 1)))");
    }
}
