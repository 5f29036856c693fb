package org.flowtime.policy.internal.rank;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.policy.internal.option.ClassPredictions;
import org.flowtime.policy.internal.option.ExponentialPredictions;
import org.flowtime.policy.internal.option.LognormalPredictions;
import org.flowtime.policy.internal.rank.exact.Folding;
import org.flowtime.policy.internal.rank.fast.RankTracer;
import org.flowtime.policy.internal.rank.fast.RankTracer.Predictions;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.flowtime.queueing.Mg1Queue;
import org.flowtime.queueing.internal.SampleSize;
import org.flowtime.queueing.internal.soap.NoValueException;
import org.flowtime.queueing.internal.soap.Soap;
import org.flowtime.workload.SizeDistribution;
import org.jspecify.annotations.Nullable;

/** A policy in an M/G/1 queue of speed 1, as the SOAP theorem sees it. */
public record RankTheory(Policy<?> policy, Options options, SizeDistribution sizes, double load) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The theorem needs a rank that depends on nothing but the job's own traits and its age. */
    private static final Set<Variable> NOT_COVERED = Set.of(Variable.RELEASE, Variable.RANDOM, Variable.WAIT);

    /** The policy's rank in the fluid model, if it has one. */
    public static Optional<Formula> formulaOf(Policy<?> policy) {
        return (policy instanceof RankPolicy<?> ranked
                        ? Optional.of(ranked.parsed())
                        : policy.formula().map(Formula::parse))
                .filter(formula -> formula.discipline() == Discipline.RANK && formula.nonlinearity() == null);
    }

    /** Throws {@link NoValueException} where the theorem does not hold. */
    public Soap soap() {
        Formula formula = formulaOf(policy)
                .orElseThrow(
                        () -> new NoValueException("The policy has no rank formula that is piecewise linear in age."));
        for (Variable variable : formula.variables()) {
            if (NOT_COVERED.contains(variable)) {
                throw new NoValueException("The formula reads " + variable.key + ", which the theory does not cover.");
            }
        }
        if (hasNoisySignals()) {
            throw new NoValueException("The theory needs signals without noise.");
        }
        RankTracer tracer = new RankTracer(
                policy instanceof Gittins
                        ? Gittins.formulaOn(sizes, load, options.alpha())
                        : Folding.withOptions(formula, options.keeping(option -> !option.equals(Options.WIDE))),
                policy.knowsSignals() ? options.alpha().doubleValue() : Double.POSITIVE_INFINITY,
                policy.knowsPredictions() ? predictionsOf(options.predictions()) : Predictions.EXACT);
        return new Soap(tracer, sizes, load);
    }

    /** The policy's own closed form, which is quicker and more accurate than the theorem. */
    public OptionalDouble closedForm() {
        return hasNoisySignals()
                ? OptionalDouble.empty()
                : policy.meanFlowTime(new Mg1Queue(sizes, load), options).stream()
                        .filter(Double::isFinite)
                        .findAny();
    }

    private boolean hasNoisySignals() {
        return policy.knowsSignals() && options.signalNoise() > 0;
    }

    /** What a sample of this many jobs must show. Where the theory cannot tell, one large job is taken to hold up all others. */
    public SampleSize sampleSize(double jobs) {
        try {
            return SampleSize.fitted(sizes, load, jobs, soap()::shareOfSizesAbove);
        } catch (NoValueException unknown) {
            boolean likeSharing = closedForm().orElse(Double.NaN) == new Mg1Queue(sizes, load).processorSharingMean()
                    && policy.formula().isEmpty();
            return likeSharing ? SampleSize.forMeanSize(sizes) : SampleSize.forAnyPolicy(sizes);
        }
    }

    private static Predictions predictionsOf(@Nullable PredictionModel model) {
        if (model instanceof LognormalPredictions lognormal) {
            return lognormal.sigma() == 0
                    ? Predictions.EXACT
                    : new Predictions((size, noise) -> size * StrictMath.exp(lognormal.sigma() * noise), true, false);
        }
        if (model instanceof ExponentialPredictions) {
            return new Predictions((size, noise) -> size * exponentialAt(noise), true, false);
        }
        if (model instanceof ClassPredictions) {
            return new Predictions((size, noise) -> Math.scalb(1.0, Math.getExponent(size)), false, true);
        }
        throw new NoValueException("The theory needs one of the built-in prediction models.");
    }

    /** The exponential draw of the same quantile as a standard normal one. */
    private static double exponentialAt(double noise) {
        return noise < 0
                ? -StrictMath.log1p(-NORMAL.cumulativeProbability(noise))
                : -StrictMath.log(NORMAL.survivalProbability(noise));
    }
}
