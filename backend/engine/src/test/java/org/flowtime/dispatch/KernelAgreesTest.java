package org.flowtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.WarningCode;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel against the exact dispatcher, in all that a run can be asked for. */
class KernelAgreesTest {
    private static final int ROUNDS = Integer.getInteger("flowtime.rounds", 1500);

    @Test
    void onAGridItGivesTheSameRunAndHasNoDoubts() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            int machines = 1 + random.nextInt(6);
            Instance jobs = RandomRuns.jobs(random, machines);
            RunSpec spec = withOddities(random, RandomRuns.spec(random, jobs, machines));
            Simulator simulator = new Simulator(jobs);
            Simulation exact = simulator.run(spec.withArithmetic(Arithmetic.EXACT));
            Simulation fast = simulator.run(spec.withArithmetic(Arithmetic.FAST));
            Rational from = jobs.releases().get(random.nextInt(jobs.jobCount()));
            Window window = random.nextBoolean()
                    ? Window.ALL
                    : new Window(from, from.add(jobs.sizes().get(0)));

            assertThat(firstDifference(describe(fast, window), describe(exact, window)))
                    .as("seed %d, %s", seed, spec)
                    .isEmpty();
            assertThat(doubts(fast)).as("seed %d, %s", seed, spec).isFalse();
        }
    }

    private static RunSpec withOddities(Random random, RunSpec spec) {
        return switch (random.nextInt(8)) {
            case 0 -> spec.withBaseline(Policies.named(Samples.pick(random, "fcfs", "hrrn", "srpt")));
            case 1 ->
                spec.withOptions(spec.options().withPredictions(null).with(Options.SLOWDOWN_FLOOR, Rational.of(3)));
            case 2 ->
                RunSpec.of(Policies.named("setf"), Options.DEFAULT.withMachines(spec.machines()))
                        .withBaseline(Policies.named("hrrn"));
            default -> spec;
        };
    }

    @Test
    void offTheGridItGivesTheSameRunOrWarns() {
        int warned = 0;
        int differed = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            int machines = 1 + random.nextInt(4);
            boolean nearTies = seed % 2 == 0;
            Instance jobs = RandomRuns.jobs(
                    random,
                    machines,
                    steps -> nearTies
                            ? Rational.of(steps, 10)
                                    .add(Rational.parse(Samples.pick(random, "0", "0", "4e-17", "1e-25")))
                            : Rational.parse(Double.toString(steps + random.nextDouble())));
            RunSpec spec =
                    RandomRuns.spec(random, RandomRuns.jobs(random, 1, steps -> Rational.of(steps, 10)), machines);
            Simulator simulator = new Simulator(jobs);
            Simulation fast = simulator.run(spec.withArithmetic(Arithmetic.FAST));
            List<Figure> own = Samples.completions(fast);
            List<Figure> right = Samples.completions(simulator.run(spec.withArithmetic(Arithmetic.EXACT)));

            // Another decision moves a completion by far more than the rounding of the times does.
            boolean differs = IntStream.range(0, jobs.jobCount())
                    .anyMatch(job ->
                            Math.abs(own.get(job).value() - right.get(job).value()) > 1e-6);
            assertThat(!differs || doubts(fast)).as("seed %d, %s", seed, spec).isTrue();
            warned += !nearTies && doubts(fast) ? 1 : 0;

            differed += differs ? 1 : 0;
        }
        assertThat(differed).as("runs that rounding changed").isPositive();
        assertThat(warned).as("warnings where nothing is close").isLessThan(ROUNDS / 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"easy", "easy-signals", "hrrn", "srpt", "alpha-clairvoyant", "gittins"})
    void onDrawnJobsWithDrawnHintsItGivesTheSameRun(String policy) {
        Instance jobs = new Workload(
                        300,
                        0.8,
                        5,
                        Arrivals.POISSON,
                        SizeDistributions.named("lognormal", Map.of("sigma", 1.5)),
                        List.of(1, 2, 5))
                .onMachines(8, true)
                .generate();
        Options options = Options.fromFields(
                Map.of(
                        "machines",
                        "8",
                        "wide",
                        "true",
                        "alpha",
                        "0.5",
                        "signalNoise",
                        "0.3",
                        "slice",
                        "0.25",
                        "switchCost",
                        "0.01",
                        "predictions.model",
                        "lognormal",
                        "predictions.sigma",
                        "1"),
                Limits.DEFAULT);
        Simulation fast = new Simulator(jobs).simulate(Policies.named(policy), options, Arithmetic.FAST);
        Simulation exact = new Simulator(jobs).simulate(Policies.named(policy), options, Arithmetic.EXACT);

        assertThat(firstDifference(describe(fast, Window.ALL), describe(exact, Window.ALL)))
                .isEmpty();
        assertThat(doubts(fast)).isFalse();
    }

    private static boolean doubts(Simulation run) {
        return run.warnings().stream().anyMatch(warning -> warning.is(WarningCode.ROUNDING));
    }

    private static Map<String, Double> describe(Simulation run, Window window) {
        Map<String, Double> values = new TreeMap<>();
        run.measure().forEach((name, figure) -> values.put(name, figure.value()));
        IntFunction<Optional<JobResult>> results = run.jobResults(window);
        for (int position = 0; position < run.instance().jobCount(); position++) {
            String job = "job " + position;
            results.apply(position).ifPresent(result -> {
                values.put(job + " start", result.start().value());
                values.put(job + " completion", result.completion().value());
                values.put(job + " slowdown", result.slowdown());
                values.put(
                        job + " signal",
                        result.signal() == null ? -1 : result.signal().value());
            });
        }
        List<Piece> pieces = run.spec().usesDispatcher() ? Samples.pieces(run, window) : List.of();
        for (int index = 0; index < pieces.size(); index++) {
            String piece = "piece " + index + " " + pieces.get(index).reason().name()
                    + pieces.get(index).jobs();
            values.put(piece + " start", pieces.get(index).start().value());
            values.put(piece + " end", pieces.get(index).end().value());
        }
        List<BacklogStep> steps = run.backlog(window, 10_000);
        for (int index = 0; index < steps.size(); index++) {
            BacklogStep step = steps.get(index);
            values.put(
                    "backlog " + index + ": " + step.unfinished() + " and " + step.optimalUnfinished(),
                    step.time().value());
        }
        return values;
    }

    private static Optional<String> firstDifference(Map<String, Double> fast, Map<String, Double> exact) {
        return Stream.concat(fast.keySet().stream(), exact.keySet().stream())
                .filter(key -> !(Math.abs(fast.getOrDefault(key, Double.NaN) - exact.getOrDefault(key, Double.NaN))
                        <= 1e-9 * (1 + Math.abs(exact.getOrDefault(key, 0.0)))))
                .map(key -> key + " is " + fast.get(key) + ", and exactly " + exact.get(key))
                .findFirst();
    }
}
