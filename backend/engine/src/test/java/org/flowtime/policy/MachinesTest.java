package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every policy owes on several machines, on seeded instances that are dense with ties. */
class MachinesTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 200);

    private final Random random = new Random(Long.getLong("seed", 17));

    static List<Policy<?>> policies() {
        return Samples.fluidPolicies().stream()
                .filter(policy -> policy.supports(Feature.SEVERAL_MACHINES))
                .toList();
    }

    private Instance weighted(Instance jobs) {
        return jobs.with(JobAttribute.WEIGHT, Samples.column(random.ints(jobs.jobCount(), 1, 5)))
                .with(JobAttribute.PRIORITY, Samples.column(random.ints(jobs.jobCount(), -1, 2)));
    }

    /** The releases come as much faster as there are machines, so that jobs still wait. */
    private Instance crowded(int mostJobs, int machines, String origin, String unit) {
        Instance jobs = Samples.mapped(
                Samples.whole(random, mostJobs),
                job -> new Job(
                        job.id(),
                        Rational.of(job.release().divide(machines).floor(), BigInteger.ONE),
                        job.size(),
                        job.prediction(),
                        null));
        return weighted(Samples.moved(jobs, Rational.parse(origin), Rational.parse(unit)));
    }

    private Options anyOptions(Instance jobs, int machines) {
        return Samples.anyAlpha(random)
                .withMachines(machines)
                .withQuantum(jobs.sizes().get(0).divide(1 + random.nextInt(4)))
                .withSpeed(Rational.parse(Samples.pick(random, "1", "1", "1", "2", "4/3")));
    }

    private static String describe(Policy<?> policy, Options options, Instance jobs) {
        return policy + " with " + options + " on "
                + IntStream.range(0, jobs.jobCount())
                        .mapToObj(job -> Arrays.asList(
                                jobs.releases().get(job),
                                jobs.sizes().get(job),
                                jobs.attribute(JobAttribute.PREDICTION, job),
                                jobs.attribute(JobAttribute.WEIGHT, job),
                                jobs.attribute(JobAttribute.PRIORITY, job)))
                        .toList();
    }

    /** Returns whether the fast run had a doubt. It must be right all the same. */
    private static boolean assertBothArithmeticsAgree(Policy<?> policy, Options options, Instance jobs) {
        Simulator simulator = new Simulator(jobs);
        Simulation exact = simulator.simulate(policy, options, Arithmetic.EXACT);
        Simulation fast = simulator.simulate(policy, options, Arithmetic.FAST);
        String input = describe(policy, options, jobs);
        double origin = Math.abs(jobs.releases().doubleAt(0));
        IntFunction<JobResult> expected = exact.jobResults();
        IntFunction<JobResult> actual = fast.jobResults();
        for (int job = 0; job < jobs.jobCount(); job++) {
            JobResult right = expected.apply(job);
            JobResult rough = actual.apply(job);
            double slack = 1e-9 * right.flowTime().value();
            assertThat(rough.flowTime().value())
                    .as(input)
                    .isCloseTo(right.flowTime().value(), within(slack));
            assertThat(rough.waitingTime().value())
                    .as(input)
                    .isCloseTo(right.waitingTime().value(), within(slack));
            assertThat(rough.start().value())
                    .as(input)
                    .isCloseTo(right.start().value(), within(slack + 1e-15 * origin));
        }
        Map<String, Figure> figures = fast.measure();
        double unit = figures.get("flowTime.mean").value();
        exact.measure()
                .forEach((name, figure) -> assertThat(figures.get(name).value())
                        .as("%s of %s", name, input)
                        .isCloseTo(
                                figure.value(),
                                within(1e-9 * (name.matches("(waiting|start).*") ? unit : figure.value()))));
        assertThat(shapes(fast)).as(input).isEqualTo(shapes(exact));
        assertThat(counts(fast)).as(input).isEqualTo(counts(exact));
        return fast.notes().stream().anyMatch(note -> note.startsWith("Rounding"));
    }

    private static List<String> shapes(Simulation run) {
        return Samples.pieces(run, Window.ALL).stream()
                .map(piece -> piece.jobs()
                        + piece.reason().name()
                        + piece.rates().stream()
                                .map(rate -> Math.round(rate.value() * Math.PI * 1e6))
                                .toList())
                .toList();
    }

    private static List<List<Integer>> counts(Simulation run) {
        return run.backlog(Window.ALL, 100_000).stream()
                .map(step -> List.of(step.unfinished(), step.optimalUnfinished()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("policies")
    void fastEqualsExact(Policy<?> policy) {
        for (int round = 0; round < ROUNDS; round++) {
            int machines = 1 + random.nextInt(round % 40 == 0 ? 12 : 4);
            Instance jobs = crowded(
                    round % 40 == 0 ? 70 : 12,
                    machines,
                    Samples.pick(random, "0", "-7", "1700000000.001"),
                    Samples.pick(random, "1", "1", "1/10", "1/3", "1e-13", "7e9"));
            assertBothArithmeticsAgree(policy, anyOptions(jobs, machines), jobs);
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void fastEqualsExactOnDrawnJobsOfAllScales(Policy<?> policy) {
        for (int seed = 0; seed < ROUNDS / 50; seed++) {
            int machines = 2 + seed % 4;
            Instance jobs = weighted(new Workload(
                            50,
                            1.5 * machines,
                            seed,
                            Arrivals.POISSON,
                            SizeDistributions.named("weibull", Map.of("shape", 0.3)))
                    .generate());
            assertBothArithmeticsAgree(
                    policy,
                    anyOptions(jobs, machines)
                            .withQuantum(Rational.of(1, 3))
                            .withPredictions(PredictionModel.lognormal(1)),
                    jobs);
        }
    }

    @Test
    void anyFormulaRunsAlikeInBothArithmeticsAndKeepsTheMachinesBusy() {
        int warned = 0;
        for (int round = 0; round < 10 * ROUNDS; round++) {
            Policy<?> policy = Policies.named(new RandomFormulas(random, random.nextInt(4)).next());
            int machines = 1 + random.nextInt(4);
            Instance jobs = crowded(9, machines, "0", Samples.pick(random, "1", "1", "1/2", "1/10", "1/3"));
            Options options = anyOptions(jobs, machines)
                    .withAlpha(Rational.parse(Samples.pick(random, "0", "1/4", "1/3", "1/2", "0.9", "1")));
            warned += assertBothArithmeticsAgree(policy, options, jobs) ? 1 : 0;
            assertFeasibleAndBusy(policy, options, jobs);
        }
        assertThat(warned).isLessThan(ROUNDS / 5);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void noJobGetsMoreThanOneMachineAndNoneIdlesWhileAJobWaits(Policy<?> policy) {
        for (int round = 0; round < ROUNDS / 2; round++) {
            int machines = 2 + random.nextInt(4);
            Instance jobs = crowded(12, machines, "0", "1");
            assertFeasibleAndBusy(policy, anyOptions(jobs, machines), jobs);
        }
    }

    private static void assertFeasibleAndBusy(Policy<?> policy, Options options, Instance instance) {
        Simulation run = new Simulator(instance).simulate(policy, options, Arithmetic.EXACT);
        String input = describe(policy, options, instance);
        List<Job> jobs = Samples.list(instance);
        List<Rational> left = new ArrayList<>(jobs.stream().map(Job::size).toList());
        Map<Integer, Figure> starts = new HashMap<>();
        Rational now = null;
        for (Piece piece : Samples.pieces(run, Window.ALL)) {
            Rational start = piece.start().exact();
            Rational end = piece.end().exact();
            long unfinished = IntStream.range(0, jobs.size())
                    .filter(job -> jobs.get(job).release().isLessThan(end)
                            && left.get(job).signum() > 0)
                    .count();
            if (!start.equals(now)) {
                assertThat(IntStream.range(0, jobs.size())
                                .filter(job -> left.get(job).signum() > 0)
                                .mapToObj(job -> jobs.get(job).release()))
                        .as(input)
                        .allMatch(start::isAtMost);
            }
            Rational busy = Rational.ZERO;
            for (int place = 0; place < piece.jobs().size(); place++) {
                int job = piece.jobs().get(place);
                Rational rate = piece.rates().isEmpty()
                        ? Rational.of(1, piece.jobs().size())
                        : piece.rates().get(place).exact();
                assertThat(rate).as(input).isGreaterThan(Rational.ZERO).isLessThanOrEqualTo(Rational.ONE);
                assertThat(jobs.get(job).release()).as(input).isLessThanOrEqualTo(start);
                left.set(
                        job,
                        left.get(job)
                                .subtract(end.subtract(start).multiply(rate).multiply(options.speed())));
                starts.putIfAbsent(job, piece.start());
                busy = busy.add(rate);
            }
            assertThat(busy).as(input).isEqualTo(Rational.of(Math.min(options.machines(), unfinished)));
            now = end;
        }
        assertThat(left).as(input).containsOnly(Rational.ZERO);
        starts.forEach((job, start) ->
                assertThat(run.jobResults().apply(job).start()).as(input).isEqualTo(start));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aWindowShowsWhatTheWholeScheduleDoes(Policy<?> policy) {
        for (int round = 0; round < ROUNDS / 5; round++) {
            Instance jobs = weighted(Samples.whole(random, 14));
            Options options = anyOptions(jobs, 2);
            Rational from = Rational.of(random.nextInt(60), 2);
            Window window = new Window(from, from.add(Rational.of(1 + random.nextInt(20))));
            List<List<Object>> views = Stream.of(Arithmetic.EXACT, Arithmetic.FAST)
                    .map(arithmetic -> new Simulator(jobs).simulate(policy, options, arithmetic))
                    .map(run -> List.<Object>of(
                            Samples.pieces(run, window).stream()
                                    .map(Piece::jobs)
                                    .toList(),
                            IntStream.range(0, jobs.jobCount())
                                    .mapToObj(run.jobResults(window))
                                    .map(Optional::isPresent)
                                    .toList(),
                            run.backlog(window, 1000).stream()
                                    .map(step -> step.unfinished() + "/" + step.optimalUnfinished())
                                    .toList()))
                    .toList();
            assertThat(views.get(1))
                    .as("%s in %s", describe(policy, options, jobs), window)
                    .isEqualTo(views.get(0));
        }
    }

    static List<Policy<?>> allPolicies() {
        return Samples.fluidPolicies();
    }

    @ParameterizedTest
    @MethodSource("allPolicies")
    void askingForOneMachineChangesNothing(Policy<?> policy) {
        for (int round = 0; round < 20; round++) {
            Instance jobs = Samples.tied(random, 12);
            Options options = Samples.anyAlpha(random).withQuantum(jobs.sizes().get(0));
            Arithmetic arithmetic = round % 2 == 0 ? Arithmetic.EXACT : Arithmetic.FAST;
            Simulation plain = new Simulator(jobs).simulate(policy, options, arithmetic);
            Simulation onOne = new Simulator(jobs).simulate(policy, options.withMachines(1), arithmetic);

            assertThat(onOne.measure()).isEqualTo(plain.measure());
            assertThat(onOne.guarantee()).isEqualTo(plain.guarantee());
            assertThat(onOne.spec().toFields()).isEqualTo(plain.spec().toFields());
            assertThat(Samples.pieces(onOne, Window.ALL)).isEqualTo(Samples.pieces(plain, Window.ALL));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rmlf", "balance", "zigzag"})
    void aPolicyWithoutARankIsRefused(String name) {
        assertThat(Policies.named(name).supports(Feature.SEVERAL_MACHINES)).isFalse();
        assertThatThrownBy(() -> Samples.exact(Samples.whole(random, 5), name, Options.DEFAULT.withMachines(2)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("one machine only");
    }

    @Test
    void srptIsNotOptimalAndNothingSaysSo() {
        Simulation run = Samples.exact(Samples.jobs("0,1 0,1 0,2 2,1 2,1"), "lrpt", Options.DEFAULT.withMachines(2));
        Simulation better = Samples.exact(Samples.jobs("0,2 0,1 0,1 2,1 2,1"), "fcfs", Options.DEFAULT.withMachines(2));

        assertThat(better.metrics().ratio().exact()).isEqualTo(Rational.of(7, 8));
        assertThat(better.notes()).singleElement().asString().contains("below 1");
        assertThat(Samples.exact(run.instance(), "srpt", Options.DEFAULT.withMachines(2))
                        .guarantee())
                .isEmpty();
        assertThat(Measure.RATIO.curves().get(0).least(better.spec())).isZero();
    }
}
