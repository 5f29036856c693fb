package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.model.Estimate;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.exact.ExactEvaluation;
import org.flowtime.policy.internal.rank.exact.Folding;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.flowtime.simulation.Theory;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;

/** Sets the theory against the simulator, on random formulas. {@code -Dtheory.rounds} and {@code -Dtheory.seed} ask for more. */
class TheoryPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("theory.rounds", 60);
    private static final int REPLICATIONS = 12;
    private static final int JOBS = 4000;

    /** With 12 replications, chance misses an interval this many times as wide as the 95 % one once in 30,000 times. */
    private static final double WIDENING = 3;

    private final Random random = new Random(Long.getLong("theory.seed", 28));

    @Test
    void theoryAndSimulationAgreeOrTheValueIsRightlyWithheld() {
        int compared = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String formula = new RandomFormulas(random, random.nextInt(4)).next();
            SizeDistribution sizes = lightTailedSizes();
            RunSpec spec = RunSpec.of(Policies.named(formula), options()).withArithmetic(Arithmetic.FAST);
            Workload workload = new Workload(JOBS, 0.4 + 0.1 * random.nextInt(3), round, Arrivals.POISSON, sizes);
            Theory theory = Theory.of(workload, spec);
            String description =
                    "round %d: %s on %s %s at load %s".formatted(round, spec, sizes, sizes.values(), workload.load());

            String whyNone = theory.steadyState().whyNone();
            if (whyNone == null) {
                // Ratios to SRPT on the same jobs vary far less than the means do.
                Estimate ratio = simulatedRatio(workload, spec);
                double margin = WIDENING * (ratio.high() - ratio.mean())
                        + (theory.steadyState().relativeError() + 1e-4) * ratio.mean();
                assertThat(theory.ratio().orElseThrow()).as(description).isCloseTo(ratio.mean(), within(margin));
                compared++;
            } else if (whyNone.contains("reads release")) {
                assertThat(formula).contains("release");
            } else if (whyNone.contains("jumps down")) {
                assertThat(risesAndJumpsDown(spec, sizes)).as(description).isTrue();
            } else {
                // Only noise is integrated so slowly that the accuracy can be out of reach.
                assertThat(whyNone).as(description).containsAnyOf("accuracy", "too many linear pieces");
                assertThat(spec.dependsOn(Options.SEED)).as(description).isTrue();
            }
        }
        assertThat(compared).isGreaterThan(ROUNDS / 2);
    }

    private SizeDistribution lightTailedSizes() {
        return switch (random.nextInt(6)) {
            case 0 -> SizeDistributions.named("exponential", Map.of("mean", 2.0));
            case 1 -> SizeDistributions.named("uniform", Map.of("min", (double) random.nextInt(2), "max", 6.0));
            case 2 -> SizeDistributions.named("weibull", Map.of("shape", 2.0, "mean", 3.0));
            default ->
                SizeDistributions.named(
                        "empirical",
                        Map.of(),
                        random.ints(1 + random.nextInt(5), 1, 16)
                                .mapToObj(halves -> halves / 2.0)
                                .toList());
        };
    }

    private Options options() {
        List<PredictionModel> models =
                List.of(PredictionModel.sizeClass(), PredictionModel.lognormal(0.5), PredictionModel.exponential());
        return Samples.alpha(Samples.pick(random, "0", "1/4", "1/3", "1/2", "0.9", "1"))
                .withPredictions(models.get(random.nextInt(models.size())))
                .withSpeed(Rational.parse(Samples.pick(random, "1", "1", "1", "1.1")));
    }

    private Estimate simulatedRatio(Workload workload, RunSpec spec) {
        return Estimate.of(IntStream.range(0, REPLICATIONS)
                .mapToLong(replication -> workload.seed() * REPLICATIONS + replication)
                .mapToDouble(seed -> new Simulator(
                                new Workload(JOBS, workload.load(), seed, Arrivals.POISSON, workload.sizes())
                                        .generate())
                        .run(spec.withOptions(spec.options().withSeed(seed)))
                        .metrics()
                        .ratio()
                        .value())
                .toArray());
    }

    /** Looks for such a jump on a fine grid of ages, in exact arithmetic, which shares no code with the theory. */
    private static boolean risesAndJumpsDown(RunSpec spec, SizeDistribution sizes) {
        Formula formula = Folding.withOptions(Formula.parse(spec.policy().name()), spec.options());
        Rational step = Rational.of(1, 240);
        for (double size : sizes.isContinuous() ? List.of(0.3, 1.1, 2.7, 5.9, 11.0) : sizes.values()) {
            for (double factor :
                    spec.policy().knowsPredictions() ? List.of(1.0, 0.01, 0.3, 0.7, 3.0, 10.0) : List.of(1.0)) {
                Rational exactSize = Rational.exactly(size);
                double prediction =
                        spec.dependsOn(Options.SEED) ? size * factor : Math.scalb(1.0, Math.getExponent(size));
                double[] before = {};
                double rise = 0;
                for (Rational age = step.divide(7); age.isLessThan(exactSize); age = age.add(step)) {
                    double[] rank = rankAt(
                            formula, exactSize, prediction, spec.options().alpha(), age);
                    int part = Arrays.mismatch(before, rank);
                    boolean lastPart = before.length > 0 && part == rank.length - 1;
                    if (rise > 0 && part >= 0 && rank[part] < before[part] - (lastPart ? 2 * rise : 0)) {
                        return true;
                    }
                    rise = lastPart ? rank[part] - before[part] : 0;
                    before = rank;
                }
            }
        }
        return false;
    }

    private static double[] rankAt(Formula formula, Rational size, double prediction, Rational alpha, Rational age) {
        boolean signalled = !age.isLessThan(alpha.multiply(size));
        ExactEvaluation.Facts facts = variable -> switch (variable) {
            case SIZE -> size;
            case PREDICTION -> Rational.exactly(prediction);
            case SIGNALLED -> signalled ? Rational.ONE : Rational.ZERO;
            case REVEALED_SIZE -> signalled ? size : Rational.ZERO;
            case WEIGHT -> Rational.ONE;
            default -> Rational.ZERO;
        };
        return formula.parts().stream()
                .mapToDouble(
                        part -> ExactEvaluation.valueOf(part, facts, age, false).doubleValue())
                .toArray();
    }
}
