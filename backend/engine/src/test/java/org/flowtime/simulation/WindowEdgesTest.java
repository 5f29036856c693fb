package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fast and exact runs agree on what a window holds, also where its edges lie on events and doubles blur the clock. */
class WindowEdgesTest {
    private final Random random = new Random(5);

    @ParameterizedTest
    @CsvSource({"0, 1/10", "0.7, 1/3", "1700000000.001, 1/1000", "1700000000000000001, 1", "1700000000.000000001, 1e-9"
    })
    void windowsWithEdgesOnEventsAgree(String origin, String unit) {
        for (int round = 0; round < 300; round++) {
            Simulator simulator = new Simulator(
                    Samples.moved(Samples.whole(random, 10), Rational.parse(origin), Rational.parse(unit)));
            Policy<?> policy =
                    Samples.fluidPolicies().get(round % Samples.fluidPolicies().size());
            Options options = Samples.anyAlpha(random)
                    .withQuantum(Rational.parse(unit))
                    .withSpeed(Rational.of(2 + random.nextInt(2), 2));
            Simulation exact = simulator.simulate(policy, options, Arithmetic.EXACT);
            Simulation fast = simulator.simulate(policy, options, Arithmetic.FAST);
            List<Rational> events = Samples.pieces(exact, Window.ALL).stream()
                    .flatMap(piece ->
                            Stream.of(piece.start().exact(), piece.end().exact()))
                    .toList();
            int from = random.nextInt(events.size());
            Window window = round % 5 == 0
                    ? Window.ALL
                    : new Window(events.get(from), events.get(from + random.nextInt(events.size() - from)));

            assertThat(contents(fast, window))
                    .as("%s in %s on %s", exact.spec(), window, Samples.list(simulator.instance()))
                    .isEqualTo(contents(exact, window));
        }
    }

    private static List<Object> contents(Simulation run, Window window) {
        IntFunction<Optional<JobResult>> jobs = run.jobResults(window);
        return List.of(
                Samples.pieces(run, window).stream().map(Piece::jobs).toList(),
                run.backlog(window, 1000).stream()
                        .map(step -> step.unfinished() + "/" + step.optimalUnfinished())
                        .toList(),
                IntStream.range(0, run.instance().jobCount())
                        .filter(job -> jobs.apply(job).isPresent())
                        .boxed()
                        .toList());
    }

    @Test
    void nanosecondEpochsGiveTheNearestTimesAndKeepTheIdleGaps() {
        Simulator simulator =
                new Simulator(Samples.jobs("1700000000000000100,1000 1700000000000001200,300 1700000000000001600,700"));

        Function<Arithmetic, List<Double>> times = arithmetic ->
                simulator.simulate(Policies.SRPT, Options.DEFAULT, arithmetic).backlog(Window.ALL, 100).stream()
                        .map(step -> step.time().value())
                        .toList();

        assertThat(times.apply(Arithmetic.FAST)).hasSize(6).isEqualTo(times.apply(Arithmetic.EXACT));
    }
}
