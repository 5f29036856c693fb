package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.WarningCode;
import org.flowtime.model.Window;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Metrics;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the policies stand to each other. */
class PolicyRelationsTest {
    private final Random random = new Random(7);

    @Test
    void theRuleRunsFromSrptToSetf() {
        for (int round = 0; round < 300; round++) {
            Instance instance = Samples.tied(random, 12);
            assertThat(Samples.exact(instance, "alpha-clairvoyant", Samples.alpha("0"))
                            .metrics()
                            .ratio()
                            .exact())
                    .isEqualTo(Rational.ONE);
            assertThat(Samples.completions(Samples.exact(instance, "alpha-clairvoyant", Samples.alpha("1"))))
                    .isEqualTo(Samples.completions(Samples.exact(instance, "setf", Options.DEFAULT)));
        }
    }

    @Test
    void truePredictionsGiveSrptAndTrueSignalsGiveThePapersRule() {
        for (int round = 0; round < 300; round++) {
            Instance instance = Samples.tied(random, 12).withPredictions(null);
            Options options = Samples.anyAlpha(random).withPredictions(PredictionModel.lognormal(0));
            assertThat(Samples.exact(instance, "sprpt", options)
                            .metrics()
                            .ratio()
                            .exact())
                    .isEqualTo(Rational.ONE);
            assertThat(Samples.pieces(Samples.exact(instance, "alpha-fallback", options), Window.ALL))
                    .isEqualTo(Samples.pieces(Samples.exact(instance, "alpha-clairvoyant", options), Window.ALL));
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1", "0.5,2", "0.6,3", "0.8,5", "0.9,10", "0.999999999999,1000000000000"})
    void theGuaranteeIsComputedExactly(String alpha, long bound) {
        assertThat(Policies.ALPHA_CLAIRVOYANT.guarantee(Samples.alpha(alpha))).contains(Rational.of(bound));
    }

    @Test
    void thereIsNoGuaranteeWithoutTrueSignals() {
        Instance instance = Samples.jobs("0,4 1,2");
        assertThat(Samples.exact(instance, "alpha-clairvoyant", Samples.alpha("1"))
                        .guarantee())
                .isEmpty();
        assertThat(Samples.exact(
                                instance,
                                "alpha-clairvoyant",
                                Samples.alpha("0.5").withSignalNoise(0.1))
                        .guarantee())
                .isEmpty();
        assertThat(Samples.exact(
                                instance.withSignalFractions(Column.repeating(Rational.of(1, 4), 2)),
                                "alpha-clairvoyant",
                                Samples.alpha("0.5"))
                        .guarantee())
                .isEmpty();
        assertThat(Samples.exact(
                                instance.withSignalFractions(Column.repeating(Rational.of(1, 2), 2)),
                                "alpha-clairvoyant",
                                Samples.alpha("0.5"))
                        .guarantee())
                .contains(Rational.of(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rmlf", "sprpt", "alpha-fallback"})
    void randomRunsRepeatFromTheirSeedOnOneCoreOrTwo(String name) {
        Instance instance = new Workload(
                        60_000, 0.9, 1, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()))
                .generate();
        Options options = Samples.alpha("0.5")
                .withSignalNoise(0.5)
                .withPredictions(PredictionModel.lognormal(1))
                .withSeed(5);
        Metrics once = new Simulator(instance, Limits.DEFAULT, Runnable::run)
                .simulate(Policies.named(name), options)
                .metrics();
        assertThat(new Simulator(instance)
                        .simulate(Policies.named(name), options)
                        .metrics())
                .isEqualTo(once);
        assertThat(new Simulator(instance)
                        .simulate(Policies.named(name), options.withSeed(6))
                        .metrics())
                .isNotEqualTo(once);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-100", "1e-15", "0.999999999999", "0.99999999999999999999999"})
    void anExtremeAlphaIsRightInDoubles(String alpha) {
        for (int round = 0; round < 100; round++) {
            // Releases that meet no other event, as events within 1e-14 of each other count as one.
            Instance instance = Samples.mapped(
                    Samples.whole(random, 8),
                    job -> new Job(
                            job.id(), job.release().add(Rational.of(random.nextInt(100_003), 100_003)), job.size()));
            Simulator simulator = new Simulator(instance);
            assertThat(simulator
                            .simulate(Policies.ALPHA_CLAIRVOYANT, Samples.alpha(alpha), Arithmetic.FAST)
                            .metrics()
                            .ratio()
                            .value())
                    .as("%s", Samples.list(instance))
                    .isCloseTo(
                            simulator
                                    .simulate(Policies.ALPHA_CLAIRVOYANT, Samples.alpha(alpha))
                                    .metrics()
                                    .ratio()
                                    .value(),
                            withinPercentage(1e-7));
        }
    }

    @Test
    void aTinyQuantumEnds() {
        Simulator simulator = new Simulator(Samples.jobs("0,4 1,5 3,4 12,6"));
        Options options = Options.DEFAULT.withQuantum(Rational.parse("1e-100"));
        assertThat(simulator
                        .simulate(Policies.named("mlf"), options, Arithmetic.FAST)
                        .metrics()
                        .totalFlowTime()
                        .value())
                .isCloseTo(
                        simulator
                                .simulate(Policies.named("mlf"), options)
                                .metrics()
                                .totalFlowTime()
                                .value(),
                        withinPercentage(1e-7));
    }

    @Test
    void aMissingPredictionNamesItsJob() {
        Instance instance = Instance.of(List.of(
                new Job("a", Rational.ZERO, Rational.ONE, Rational.ONE, null),
                new Job("b", Rational.ZERO, Rational.ONE)));
        assertThat(catchThrowableOfType(
                                InvalidInputException.class, () -> Samples.exact(instance, "zigzag", Options.DEFAULT))
                        .field())
                .isEqualTo("jobs[1].prediction");
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "FAST"})
    void balanceIsOptimalOnTheJobsThatExposeZigzag(Arithmetic arithmetic) {
        int m = 128;
        Simulator simulator = new Simulator(Samples.jobs("0," + 4 * m + " 1," + m
                + IntStream.rangeClosed(2, m + 1)
                        .mapToObj(time -> " " + time + ",1")
                        .collect(Collectors.joining())));
        Options truePredictions = Options.DEFAULT.withPredictions(PredictionModel.lognormal(0));

        Simulation zigzag = simulator.simulate(Policies.named("zigzag"), truePredictions, arithmetic);
        Simulation balance = simulator.simulate(Policies.named("balance"), truePredictions, arithmetic);

        assertThat(zigzag.metrics().ratio().value()).isEqualTo((m + 7) / 9.0);
        assertThat(zigzag.warnings())
                .filteredOn(warning -> warning.is(WarningCode.DEPRECATED))
                .singleElement()
                .asString()
                .contains("deprecated", "balance");
        assertThat(balance.metrics().ratio().value()).isEqualTo(1);
    }
}
