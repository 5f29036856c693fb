package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.Estimate;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.queueing.Mg1Queue;
import org.flowtime.queueing.SteadyState;
import org.flowtime.queueing.SteadyState.SizeMean;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TheoryTest {
    private static final Options HALF = Samples.alpha("0.5");

    /** Written as "weibull shape 0.5" or "empirical 2 14". */
    private static SizeDistribution sizes(String text) {
        String[] words = text.split(" ", -1);
        if (words[0].equals("empirical")) {
            return SizeDistributions.named(
                    words[0],
                    Map.of(),
                    Arrays.stream(words).skip(1).map(Double::valueOf).toList());
        }
        Map<String, Double> parameters = new HashMap<>();
        for (int word = 1; word < words.length; word += 2) {
            parameters.put(words[word], Double.valueOf(words[word + 1]));
        }
        return SizeDistributions.named(words[0], parameters);
    }

    private static Theory theory(String policy, SizeDistribution sizes, double load, Options options) {
        return Theory.of(
                new Workload(1000, load, 1, Arrivals.POISSON, sizes), RunSpec.of(Policies.named(policy), options));
    }

    private static double mean(String policy, String sizes, double load, Options options) {
        return theory(policy, sizes(sizes), load, options).meanFlowTime().orElseThrow();
    }

    static List<JsonNode> cases() {
        return Cases.load("theory");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheKnownMeans(JsonNode example) {
        JsonNode request = example.get("request");
        Options options =
                request.has("alphas") ? Samples.alpha(request.at("/alphas/0").asString()) : Options.DEFAULT;
        Theory theory = theory(
                request.at("/policies/0").asString(),
                Cases.sizes(request.at("/workload/sizes")),
                request.at("/workload/load").asDouble(),
                request.has("predictions") ? options.withPredictions(PredictionModel.exponential()) : options);

        JsonNode expected = example.get("theoryMeanFlowTime");
        assertThat(theory.isWithheld()).isEqualTo(expected.isNull());
        theory.meanFlowTime()
                .ifPresent(mean -> assertThat(mean)
                        .isCloseTo(
                                expected.asDouble(),
                                withinPercentage(100 * example.get("tolerance").asDouble())));
    }

    static List<String> continuousSizes() {
        return List.of(
                "exponential mean 1e-20",
                "weibull shape 0.05",
                "weibull shape 0.25",
                "weibull shape 100",
                "lognormal sigma 0.001",
                "lognormal sigma 2.5",
                "lognormal sigma 6",
                "hyperexponential cv 1000",
                "uniform min 0 max 1",
                "uniform min 1 max 1.00001",
                "bounded-pareto shape 1.5 min 1 max 1e6",
                "bounded-pareto shape 2 min 1 max 1e30",
                "bounded-pareto shape 1 min 1e-30 max 1e30",
                "bounded-pareto shape 0.05 min 1e-30 max 1e30");
    }

    @ParameterizedTest
    @MethodSource("continuousSizes")
    void aTypedFormulaHasTheClosedFormOfItsPolicy(String sizes) {
        Options options = Samples.alpha("0.3");
        for (double load : List.of(0.5, 0.99)) {
            Mg1Queue queue = new Mg1Queue(sizes(sizes), load);
            for (String name : List.of("fcfs", "srpt", "setf", "alpha-clairvoyant", "alpha-fallback")) {
                Policy<?> policy = Policies.named(name);
                assertThat(mean(policy.formula().orElseThrow(), sizes, load, options))
                        .as("%s at load %s", name, load)
                        .isCloseTo(policy.meanFlowTime(queue, options).orElseThrow(), withinPercentage(0.001));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("continuousSizes")
    void gittinsLiesBetweenSrptAndEveryOtherUseOfSignals(String sizes) {
        double best = List.of("alpha-clairvoyant", "fcfs").stream()
                .mapToDouble(policy -> mean(policy, sizes, 0.8, HALF))
                .min()
                .orElseThrow();

        assertThat(mean("gittins", sizes, 0.8, HALF)).isBetween(mean("srpt", sizes, 0.8, HALF), best * 1.0001);
    }

    /** The classic results, for hazard rates that fall, stay level and rise. */
    @ParameterizedTest
    @CsvSource({
        "weibull shape 0.25, 1, setf",
        "hyperexponential cv 4, 1, setf",
        "exponential, 1, ps",
        "weibull shape 3, 1, fcfs",
        "uniform min 1 max 10, 1, fcfs",
        "lognormal sigma 2, 0, srpt"
    })
    void gittinsIsTheKnownOptimum(String sizes, String alpha, String optimum) {
        assertThat(mean("gittins", sizes, 0.8, Samples.alpha(alpha)))
                .isCloseTo(mean(optimum, sizes, 0.8, HALF), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps", "fcfs", "srpt", "mlf", "gittins"})
    void theMeansBySizeAverageToTheMean(String policy) {
        SteadyState state = theory(policy, sizes("empirical 7 1 2.5"), 1.2, HALF.withSpeed(Rational.of(2)))
                .steadyState();

        assertThat(state.bySize()).extracting(SizeMean::size).containsExactly(1.0, 2.5, 7.0);
        assertThat(state.bySize().stream().mapToDouble(SizeMean::meanFlowTime).sum() / 3)
                .isCloseTo(state.meanFlowTime(), withinPercentage(1e-9));
    }

    @Test
    void theMeansBySizeOfSetfAreTheTextbookOnes() {
        List<SizeMean> bySize =
                theory("setf", sizes("exponential"), 0.9, HALF).steadyState().bySize();

        assertThat(bySize).hasSizeGreaterThan(20).allSatisfy(one -> {
            double x = one.size();
            double free = 1 + 0.9 * Math.expm1(-x);
            double squares = 2 * (1 - Math.exp(-x) * (1 + x));
            assertThat(one.meanFlowTime())
                    .isCloseTo(x / free + 0.9 * squares / (2 * free * free), withinPercentage(0.1));
        });
    }

    @Test
    void aJumpInSizeIsFoundWhereverItLies() {
        // Two classes of preemptive priority, on sizes that are uniform from 0 to 1 and released at the rate 1.6.
        for (double cut : List.of(0.123, 0.5, 0.987)) {
            double free = 1 - 0.8 * cut * cut;
            double small = cut / 2 + 0.8 * Math.pow(cut, 3) / 3 / free;
            double large = (1 + cut) / 2 / free + 0.8 / 3 / (free * 0.2);

            assertThat(mean("rank(size > " + cut + ")", "uniform min 0 max 1", 0.8, HALF))
                    .isCloseTo(cut * small + (1 - cut) * large, withinPercentage(0.01));
            assertThat(mean("rank(age == 0, size > " + cut + ")", "uniform min 0 max 1", 0.8, HALF))
                    .isCloseTo(0.5 + 0.8 / 3 / free * (cut + (1 - cut) / 0.2), withinPercentage(0.01));
        }
    }

    @Test
    void predictionsThatTellNothingGiveTheMeanOfFcfs() {
        Options noisy = HALF.withPredictions(PredictionModel.lognormal(1));

        assertThat(mean("rank(age == 0, prediction / size)", "lognormal sigma 1.5", 0.8, noisy))
                .isCloseTo(mean("fcfs", "lognormal sigma 1.5", 0.8, noisy), withinPercentage(0.3));
        assertThat(mean("rank(age == 0, prediction > 3)", "deterministic", 0.8, noisy))
                .isCloseTo(3, withinPercentage(0.01));
    }

    @Test
    void aFasterMachineCarriesALoadAboveOneButHasNoRatio() {
        Theory theory = theory("rank(0)", sizes("exponential"), 1.5, HALF.withSpeed(Rational.of(2)));

        assertThat(theory.meanFlowTime().orElseThrow()).isCloseTo(2, withinPercentage(0.001));
        assertThat(theory.ratio()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcfs", "ps"})
    void severalMachinesHaveErlangsMean(String policy) {
        Options three = HALF.withMachines(3);
        Theory theory = theory(policy, sizes("exponential"), 2, three);
        Estimate simulated = Estimate.of(IntStream.range(0, 10)
                .mapToDouble(seed -> new Simulator(
                                new Workload(20_000, 2, seed, Arrivals.POISSON, sizes("exponential")).generate())
                        .simulate(Policies.named(policy), three)
                        .metrics()
                        .flowTime()
                        .mean())
                .toArray());

        assertThat(theory.meanFlowTime().orElseThrow())
                .isCloseTo(13.0 / 9, withinPercentage(1e-9))
                .isCloseTo(simulated.mean(), withinPercentage(2));
        assertThat(theory.ratio()).isEmpty();
        assertThat(mean(policy, "exponential", 90_000, HALF.withMachines(100_000)))
                .isCloseTo(1, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rank(random) | exponential | reads random",
                "rank(floor(age * 1e12)) | exponential | too many linear pieces",
                "rank(floor(age)) | bounded-pareto shape 1.5 min 1 max 1e9 | too many linear pieces",
                "rank(1 / floor(age)) | exponential | division by zero",
                "rank(size + 1e17) | empirical 1 2 | too close together",
                "rank(if(age < 1, age, 0)) | uniform min 0 max 3 | jumps down",
                "rr | exponential | no rank formula",
                "queue(size) | exponential | dispatcher"
            })
    void itSaysWhyThereIsNoValue(String policy, String sizes, String reason) {
        Theory theory = theory(policy, sizes(sizes), 0.5, HALF);

        assertThat(theory.meanFlowTime()).isEmpty();
        assertThat(theory.steadyState().whyNone()).contains(reason);
    }

    @Test
    void itHoldsOnlyUnderItsAssumptions() {
        SizeDistribution sizes = sizes("exponential");
        List<Theory> outside = List.of(
                theory("srpt", sizes, 1, HALF),
                theory("srpt", sizes, 1, HALF.withMachines(2)),
                theory("fcfs", sizes("deterministic"), 1, HALF.withMachines(2)),
                theory("alpha-clairvoyant", sizes, 0.5, HALF.withSignalNoise(0.1)),
                theory("fcfs", sizes, 0.5, HALF.with(Options.SWITCH_COST, Rational.of(1, 10))),
                Theory.of(new Workload(10, 0.5, 1, Arrivals.bursty(0.5), sizes), RunSpec.of(Policies.SRPT, HALF)));

        assertThat(outside).allMatch(theory -> theory.meanFlowTime().isEmpty() && !theory.isWithheld());
    }
}
