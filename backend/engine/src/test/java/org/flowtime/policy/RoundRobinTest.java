package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Estimate;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundRobinTest {
    private static Instance poisson(int jobCount, double load, long seed) {
        return new Workload(jobCount, load, seed, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()))
                .generate();
    }

    private static double total(Simulator simulator, String policy, int machines, String quantum) {
        Options options = Options.DEFAULT.withMachines(machines).withQuantum(Rational.parse(quantum));
        return simulator
                .simulate(Policies.named(policy), options, Arithmetic.FAST)
                .metrics()
                .totalFlowTime()
                .value();
    }

    @ParameterizedTest
    @CsvSource({"1", "3"})
    void itTendsToSharingAsItsQuantumShrinksAndToFcfsAsItGrows(int machines) {
        Simulator simulator = new Simulator(poisson(1000, 0.9 * machines, 1));
        BiFunction<String, List<String>, List<Double>> distances = (limit, quanta) -> quanta.stream()
                .map(quantum -> distance(
                        simulator, limit, Options.DEFAULT.withMachines(machines).withQuantum(Rational.parse(quantum))))
                .toList();

        assertThat(distances.apply("ps", List.of("1", "0.1", "0.01", "0.001")))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .last()
                .matches(gap -> gap < 0.01);
        assertThat(distances.apply("fcfs", List.of("1", "2", "4", "100")))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .last()
                .matches(gap -> gap < 1e-12);
    }

    /** The mean difference between a job's two flow times. */
    private static double distance(Simulator simulator, String other, Options options) {
        List<IntFunction<JobResult>> runs = Stream.of("rr", other)
                .map(policy -> simulator
                        .simulate(Policies.named(policy), options, Arithmetic.FAST)
                        .jobResults())
                .toList();
        return IntStream.range(0, simulator.instance().jobCount())
                .mapToDouble(job -> Math.abs(runs.get(0).apply(job).flowTime().value()
                        - runs.get(1).apply(job).flowTime().value()))
                .average()
                .orElseThrow();
    }

    /** On exponential sizes no policy that is blind to them differs from another in its mean. */
    @ParameterizedTest
    @CsvSource({
        "fcfs, 2, 0.5",
        "fcfs, 8, 0.8",
        "fcfs, 64, 0.9",
        "ps, 2, 0.5",
        "ps, 8, 0.8",
        "ps, 64, 0.9",
        "rr, 8, 0.8",
        "lcfs, 8, 0.8",
        "setf, 8, 0.8"
    })
    void theMeanIsErlangs(String policy, int machines, double load) {
        double blocked = 1;
        for (int machine = 1; machine <= machines; machine++) {
            blocked = load * machines * blocked / (machine + load * machines * blocked);
        }
        double waits = blocked / (1 - load * (1 - blocked));
        Estimate mean = Estimate.of(LongStream.range(0, 8)
                .mapToDouble(seed ->
                        total(new Simulator(poisson(100_000, load * machines, seed)), policy, machines, "1") / 100_000)
                .toArray());

        // Twice the 95 % interval, which one of so many cases would otherwise miss by chance.
        assertThat(1 + waits / (machines * (1 - load)))
                .isCloseTo(mean.mean(), within(mean.high() - mean.low()))
                .isCloseTo(mean.mean(), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "FAST"})
    void quantaWithNobodyWaitingCostNothingAndStillCount(Arithmetic arithmetic) {
        Simulation run = new Simulator(Samples.jobs("0,3000000000 2000000000.25,1"))
                .simulate(Policies.named("rr"), Options.DEFAULT, arithmetic);

        assertThat(run.jobResults().apply(1).start().value()).isEqualTo(2000000001);
        assertThat(run.jobResults().apply(0).completion().value()).isEqualTo(3000000001.0);
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "FAST", "AUTO"})
    void aVanishingQuantumIsRefused(Arithmetic arithmetic) {
        Options options = Options.DEFAULT.withQuantum(Rational.parse("1e-12"));

        assertThatThrownBy(() -> new Simulator(Samples.jobs("0,3 1,2 2,2"))
                        .simulate(Policies.named("rr"), options, arithmetic)
                        .measure())
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("the policy ps");
    }

    @Test
    void skippingWholeRoundsChangesNothing() {
        Random random = new Random(17);
        for (int round = 0; round < 60; round++) {
            Simulator simulator = new Simulator(Samples.whole(random, 8));
            Options options = Options.DEFAULT
                    .withMachines(1 + round % 3)
                    .withQuantum(Rational.of(1 + round % 2, 20 + random.nextInt(80)));
            Simulation exact = simulator.simulate(Policies.named("rr"), options, Arithmetic.EXACT);
            Simulation fast = simulator.simulate(Policies.named("rr"), options, Arithmetic.FAST);
            Rational from = Rational.of(random.nextInt(40), 3);
            Window window = new Window(from, from.add(Rational.ONE));

            assertThat(Samples.completions(fast).stream()
                            .mapToDouble(Figure::value)
                            .toArray())
                    .usingComparatorWithPrecision(1e-10)
                    .containsExactly(Samples.completions(exact).stream()
                            .mapToDouble(Figure::value)
                            .toArray());
            assertThat(Samples.pieces(fast, window).stream().map(Piece::jobs))
                    .containsExactlyElementsOf(Samples.pieces(exact, window).stream()
                            .map(Piece::jobs)
                            .toList());
        }
    }
}
