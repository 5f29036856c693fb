package org.flowtime.search.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The search turned on Flowtime itself: it climbs the gap between fast and exact arithmetic, among runs that carry no
 * warning. For a long hunt, raise {@code -Dsteps}, which counts the instances tried for each policy.
 */
class SilentRoundingTest {
    private static final long STEPS = Long.getLong("steps", 400);
    private static final int STEPS_IN_WALK = 200;
    private static final double PROMISED = 1e-9;

    static Stream<RunSpec> runs() {
        return Stream.concat(
                        Samples.fluidPolicies().stream(),
                        Stream.of(
                                        "rank(age / size)",
                                        "rank(size * remaining)",
                                        "rank(release + 2 * age)",
                                        "rank(level(age), abs(prediction - age))")
                                .map(Policies::named))
                .map(policy -> RunSpec.of(policy, Options.DEFAULT));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aFastRunIsRightOrWarns(RunSpec run) {
        Gap widest = widestGap(run, STEPS, false);

        assertThat(widest.error).as(widest.where).isLessThan(PROMISED);
    }

    @Test
    void theHuntFindsTheErrorsThatAreWarnedOf() {
        assertThat(widestGap(RunSpec.of(Policies.ALPHA_CLAIRVOYANT, Options.DEFAULT), 2000, true).error)
                .isGreaterThan(0.001);
    }

    /** The hunt found these. Sizes that are one double shared a step of gittins's table, or took each other's machine. */
    @ParameterizedTest
    @CsvSource({
        "gittins, 1, 0.69999999999999999 0.70000000000000001 0.4",
        "srpt, 2, 300.00000000000001 299.99999999999999 299.99999999999999"
    })
    void sizesThatDoublesConfuseAreWarnedOf(String policy, int machines, String sizes) {
        List<Job> jobs = Stream.of(sizes.split(" "))
                .map(size -> new Job(size, Rational.ZERO, Rational.parse(size)))
                .toList();
        Options options = Options.DEFAULT.withAlpha(Rational.of(1, 2)).withMachines(machines);

        Simulation run = new Simulator(Instance.of(jobs)).simulate(Policies.named(policy), options, Arithmetic.FAST);

        assertThat(run.notes()).anyMatch(note -> note.startsWith("Rounding"));
    }

    /** If the tiny job's share of a machine is rounded to none, time stands still. */
    @Test
    void aTinyJobKeepsItsShareOfTheLastMachine() {
        Rational release = Rational.parse("0.1");
        Simulator simulator = new Simulator(Instance.of(List.of(
                new Job("1", Rational.ZERO, Rational.parse("0.2")),
                new Job("2", release, Rational.parse("1e-18")),
                new Job("3", release, Rational.parse("0.2")))));
        RunSpec run = RunSpec.of(Policies.named("rank(age / size)"), Options.DEFAULT.withMachines(2));

        assertThat(simulator
                        .run(run.withArithmetic(Arithmetic.FAST))
                        .metrics()
                        .totalFlowTime()
                        .value())
                .isCloseTo(simulator.run(run).metrics().totalFlowTime().value(), within(PROMISED));
    }

    private record Gap(double error, String where) {}

    private static Gap widestGap(RunSpec run, long steps, boolean countsWarned) {
        Draws draws = new Draws(Long.getLong("seed", 1), run.policy().name());
        Gap widest = new Gap(0, "nowhere");
        for (long tried = 0; tried < steps; tried += STEPS_IN_WALK) {
            SearchProblem problem = someProblem(run, draws);
            SearchSpace space = new SearchSpace(problem);
            Candidate candidate = space.scattered(draws);
            if (problem.hasKernels()) {
                // A policy's bad instances are full of ties, which is where to start.
                new Annealer(space, new KernelScorer(candidate), draws, Limits.DEFAULT)
                        .anneal(candidate, 1000, 0.05, 1e-6);
            }
            FastError scorer = new FastError(problem.spec(), Hairs.around(candidate, draws), countsWarned);
            new Annealer(space, scorer, draws, Limits.DEFAULT).anneal(candidate, STEPS_IN_WALK, 0.1, 0.01);
            double error = scorer.ratio(candidate);
            if (error > widest.error) {
                widest = new Gap(
                        error,
                        problem.spec().toFields() + " on " + Readability.text(scorer.hairs.instanceOf(candidate)));
            }
        }
        return widest;
    }

    private static SearchProblem someProblem(RunSpec run, Draws draws) {
        Options options = Options.DEFAULT
                .withAlpha(pick(draws, "1/2", "3/5", "1/3", "0.999", "0.001"))
                .withSpeed(pick(draws, "1", "1", "3/2", "1.1"))
                .withQuantum(pick(draws, "1", "0.3"))
                .withMachines(run.policy().supports(Feature.SEVERAL_MACHINES) && draws.uniform() < 0.4 ? 2 : 1);
        return new SearchProblem(
                run.withOptions(options),
                3 + (int) (4 * draws.uniform()),
                false,
                pick(draws, "10", "1e6", "1e9", "1e12"),
                pick(draws, "1", "2"));
    }

    private static Rational pick(Draws draws, String... numbers) {
        return Rational.parse(numbers[(int) (numbers.length * draws.uniform())]);
    }

    /** Its ratio is the largest relative error of any job's fast flow time, or 0 where the run warns. It climbs the logarithm. */
    private static final class FastError implements Scorer {
        private static final Limits BRIEF = Limits.DEFAULT.withExactWork(200_000);

        private final RunSpec spec;
        private final Hairs hairs;
        private final boolean countsWarned;
        private double last;
        private long spent;

        FastError(RunSpec spec, Hairs hairs, boolean countsWarned) {
            this.hairs = hairs;
            this.spec = spec;
            this.countsWarned = countsWarned;
        }

        @Override
        public double ratio(Candidate candidate) {
            spent++;
            Simulator simulator = new Simulator(hairs.instanceOf(candidate), BRIEF, Runnable::run);
            try {
                IntFunction<JobResult> exact =
                        simulator.run(spec.withArithmetic(Arithmetic.EXACT)).jobResults();
                Simulation run = simulator.run(spec.withArithmetic(Arithmetic.FAST));
                IntFunction<JobResult> fast = run.jobResults();
                boolean excused = !countsWarned && run.notes().stream().anyMatch(note -> note.startsWith("Rounding"));
                last = excused
                        ? 0
                        : IntStream.range(0, candidate.jobCount())
                                .mapToDouble(job -> Math.abs(fast.apply(job)
                                                        .flowTime()
                                                        .value()
                                                / exact.apply(job).flowTime().value()
                                        - 1))
                                .max()
                                .orElseThrow();
            } catch (LimitExceededException tooLong) {
                last = 0;
            }
            return last;
        }

        @Override
        public double promise() {
            return last == 0 ? 1 : 18 + Math.log10(last);
        }

        @Override
        public long spent() {
            return spent;
        }
    }
}
