package org.flowtime.policy;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.exact.Knowledge;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.queueing.SteadyState;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Metrics;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.simulation.Theory;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every policy in the registry owes, on seeded instances that are dense with ties. */
class PolicyContractTest {
    private final Random random = new Random(20260101);

    static List<Policy<?>> policies() {
        return Samples.fluidPolicies();
    }

    private Options anyOptions(Instance instance) {
        Rational quantum = instance.sizes().get(0).divide(1 + random.nextInt(4));
        return Samples.anyAlpha(random).withQuantum(quantum).withSeed(random.nextInt(100));
    }

    private static void assertFastEqualsExact(Instance instance, Policy<?> policy, Options options) {
        Simulator simulator = new Simulator(instance);
        Simulation exact = simulator.simulate(policy, options, Arithmetic.EXACT);
        Simulation fast = simulator.simulate(policy, options, Arithmetic.FAST);
        String input =
                policy + " alpha " + options.alpha() + " speed " + options.speed() + " on " + Samples.list(instance);
        assertThat(numbers(fast)).as(input).usingComparatorWithPrecision(1e-9).containsExactly(numbers(exact));
        assertThat(Samples.pieces(fast, Window.ALL).stream()
                        .map(piece -> piece.jobs() + piece.reason().name()))
                .as(input)
                .containsExactlyElementsOf(Samples.pieces(exact, Window.ALL).stream()
                        .map(piece -> piece.jobs() + piece.reason().name())
                        .toList());
    }

    /** As logarithms, so that a fixed difference between them is a relative one. */
    private static double[] numbers(Simulation simulation) {
        Metrics metrics = simulation.metrics();
        DoubleStream flowTimes = IntStream.range(0, simulation.instance().jobCount())
                .mapToObj(simulation.jobResults())
                .flatMapToDouble(result -> DoubleStream.of(
                        result.flowTime().value(),
                        result.flowTime().value() + result.waitingTime().value()));
        return DoubleStream.concat(
                        DoubleStream.of(
                                metrics.totalFlowTime().value(),
                                metrics.optimalFlowTime().value(),
                                metrics.peakBacklogRatio().value(),
                                metrics.flowTime().p95(),
                                metrics.slowdown().mean()),
                        flowTimes)
                .map(Math::log)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("policies")
    void fastEqualsExact(Policy<?> policy) {
        for (int round = 0; round < Integer.getInteger("rounds", 500); round++) {
            Instance instance = Samples.tied(random, round % 50 == 0 ? 150 : 12);
            Options options = anyOptions(instance)
                    .withSpeed(Rational.parse(Samples.pick(random, "1", "1", "1", "2", "1.1", "4/3")));
            assertFastEqualsExact(instance, policy, options);
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void fastEqualsExactWhereNoUnitMakesTheNumbersWhole(Policy<?> policy) {
        for (int round = 0; round < Integer.getInteger("rounds", 200); round++) {
            List<Job> jobs = new ArrayList<>(
                    Samples.list(Samples.moved(Samples.whole(random, 12), Rational.ZERO, Rational.of(1, 10))));
            jobs.add(new Job("fine", Rational.of(-5), Rational.parse("1.00000000000000000001"), Rational.ONE, null));
            Simulator simulator = new Simulator(Instance.of(jobs));
            Options options = anyOptions(simulator.instance());
            assertThat(simulator
                            .simulate(policy, options, Arithmetic.FAST)
                            .metrics()
                            .totalFlowTime()
                            .value())
                    .as("alpha %s on %s", options.alpha(), jobs)
                    .isCloseTo(
                            simulator
                                    .simulate(policy, options, Arithmetic.EXACT)
                                    .metrics()
                                    .totalFlowTime()
                                    .value(),
                            withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void fastEqualsExactOnDrawnJobs(Policy<?> policy) {
        for (int seed = 0; seed < 10; seed++) {
            Instance instance = new Workload(
                            80,
                            0.6 + seed / 5.0,
                            seed,
                            Arrivals.POISSON,
                            SizeDistributions.named("weibull", Map.of("shape", 0.4)))
                    .generate();
            assertFastEqualsExact(instance, policy, anyOptions(instance).withPredictions(PredictionModel.lognormal(1)));
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void fastEqualsExactWithImpreciseSignals(Policy<?> policy) {
        for (int round = 0; round < (policy.knowsSignals() ? Integer.getInteger("rounds", 1000) : 5); round++) {
            Instance instance = Samples.mapped(
                    Samples.tied(random, 12),
                    job -> new Job(
                            job.id(),
                            job.release(),
                            job.size(),
                            job.prediction(),
                            random.nextInt(4) == 0 ? null : Rational.of(1 + random.nextInt(6), 6)));
            Options options = anyOptions(instance)
                    .withAlpha(Rational.parse(Samples.pick(random, "1/3", "1/2", "3/4", "0.9")))
                    .withSignalNoise(random.nextInt(3) == 2 ? 0.5 : 0);
            assertFastEqualsExact(instance, policy, options);
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void theScheduleIsFeasibleNeverIdlesAndAgreesWithTheJobTable(Policy<?> policy) {
        for (int round = 0; round < 150; round++) {
            Instance instance = Samples.tied(random, 10);
            Simulation simulation = Samples.exact(instance, policy.name(), anyOptions(instance));
            List<Job> jobs = Samples.list(instance);
            List<Figure> completions = Samples.completions(simulation);
            Map<Integer, Rational> served = new HashMap<>();
            Map<Integer, Figure> lastEnd = new HashMap<>();
            Rational now = instance.releases().get(instance.releases().indexOfMin());
            for (Piece piece : Samples.pieces(simulation, Window.ALL)) {
                Rational start = piece.start().exact();
                assertThat(start)
                        .isGreaterThanOrEqualTo(now)
                        .isLessThan(piece.end().exact());
                assertThat(policy.reasons()).contains(piece.reason());
                for (int job = 0; job < jobs.size() && now.isLessThan(start); job++) {
                    assertThat(start.isAtMost(jobs.get(job).release())
                                    || completions.get(job).exact().isAtMost(now))
                            .as("idle with work left")
                            .isTrue();
                }
                for (int job : piece.jobs()) {
                    assertThat(jobs.get(job).release()).isLessThanOrEqualTo(start);
                    served.merge(
                            job,
                            piece.end()
                                    .exact()
                                    .subtract(start)
                                    .divide(piece.jobs().size()),
                            Rational::add);
                    lastEnd.put(job, piece.end());
                }
                now = piece.end().exact();
            }
            Rational total = Rational.ZERO;
            for (int job = 0; job < jobs.size(); job++) {
                assertThat(served.get(job)).isEqualTo(jobs.get(job).size());
                assertThat(lastEnd.get(job)).isEqualTo(completions.get(job));
                total = total.add(
                        completions.get(job).exact().subtract(jobs.get(job).release()));
            }
            assertThat(simulation.metrics().totalFlowTime().exact()).isEqualTo(total);
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void neverBeatsSrptAndKeepsItsGuarantee(Policy<?> policy) {
        for (int round = 0; round < 300; round++) {
            Instance instance = Samples.tied(random, 15);
            Simulation simulation = Samples.exact(instance, policy.name(), anyOptions(instance));
            Metrics metrics = simulation.metrics();
            assertThat(metrics.ratio().exact())
                    .isBetween(Rational.ONE, metrics.peakBacklogRatio().exact());
            simulation
                    .guarantee()
                    .ifPresent(bound ->
                            assertThat(metrics.peakBacklogRatio().exact()).isLessThanOrEqualTo(bound));
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void shiftingAndScalingTimeChangeNothingElse(Policy<?> policy) {
        for (int round = 0; round < 100; round++) {
            Instance instance = Samples.whole(random, 10);
            Options options = anyOptions(instance);
            Rational origin = Rational.of(random.nextInt(2001) - 1000, 7);
            // Size classes are powers of two, so only those leave a policy that knows predictions unmoved.
            Rational unit = policy.knowsPredictions() ? Rational.of(1, 8) : Rational.of(1 + random.nextInt(30), 11);
            Simulation moved = Samples.exact(
                    Samples.moved(instance, origin, unit),
                    policy.name(),
                    options.withQuantum(options.quantum().multiply(unit)));
            assertThat(Samples.completions(moved))
                    .containsExactlyElementsOf(
                            Samples.completions(Samples.exact(instance, policy.name(), options)).stream()
                                    .map(time ->
                                            Figure.of(origin.add(time.exact().multiply(unit))))
                                    .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aSizeNotYetSeenLeavesTheScheduleSoFarUnchanged(Policy<?> policy) {
        for (int round = 0; round < 150; round++) {
            Instance instance = Samples.whole(random, 10);
            Options options = anyOptions(instance);
            // What a policy is told of all sizes beforehand stays the same.
            Policy<?> told = policy.knowing(instance.sizes());
            Simulation original = new Simulator(instance).simulate(told, options, Arithmetic.EXACT);
            int position = random.nextInt(instance.jobCount());
            Job changed = instance.job(position);
            JobResult result = original.jobResults().apply(position);
            Rational seenAt = policy.knowledge().equals(Knowledge.SIZES)
                    ? changed.release()
                    : requireNonNullElse(result.signal(), result.completion()).exact();
            Instance larger = Samples.mapped(
                    instance,
                    job -> job.equals(changed)
                            ? new Job(job.id(), job.release(), job.size().multiply(3), job.prediction(), null)
                            : job);
            Window soFar = new Window(null, seenAt);
            assertThat(Samples.pieces(new Simulator(larger).simulate(told, options, Arithmetic.EXACT), soFar))
                    .isEqualTo(Samples.pieces(original, soFar));
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void itDeclaresTheOptionsAndTheTheoryThatItHas(Policy<?> policy) {
        SteadyState theory = Theory.of(
                        new Workload(1, 0.5, 1, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of())),
                        RunSpec.of(policy, Samples.alpha("0.5").withPredictions(PredictionModel.lognormal(1))))
                .steadyState();

        assertThat(policy.options())
                .isSubsetOf(Options.declared().stream().map(Option::name).toList());
        assertThat(policy.supports(Feature.QUEUEING_THEORY))
                .isEqualTo(theory.meanFlowTime() != null)
                .isEqualTo(!theory.bySize().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("policies")
    void itsStoredDescriptionRunsToTheSameSchedule(Policy<?> policy) {
        for (int round = 0; round < 20; round++) {
            Simulator simulator = new Simulator(Samples.tied(random, 10).withPredictions(null));
            RunSpec spec = RunSpec.of(
                    policy,
                    anyOptions(simulator.instance())
                            .withAlpha(Rational.of(1, 3))
                            .withSpeed(Rational.of(4, 3))
                            .withSignalNoise(random.nextDouble())
                            .withPredictions(PredictionModel.lognormal(random.nextDouble())));

            assertThat(Samples.completions(simulator.run(RunSpec.fromFields(spec.toFields()))))
                    .isEqualTo(Samples.completions(simulator.run(spec)));
        }
    }

    @ParameterizedTest
    @MethodSource("policies")
    void speedAmountsToSmallerJobs(Policy<?> policy) {
        for (int round = 0; round < 60; round++) {
            Instance instance = Samples.whole(random, 10);
            Options options = anyOptions(instance);
            Rational speed = policy.knowsPredictions() ? Rational.of(2) : Rational.of(7 + random.nextInt(10), 7);
            Instance smaller = Samples.mapped(
                    instance,
                    job -> new Job(
                            job.id(),
                            job.release(),
                            job.size().divide(speed),
                            job.prediction().divide(speed),
                            null));
            assertThat(Samples.completions(Samples.exact(instance, policy.name(), options.withSpeed(speed))))
                    .isEqualTo(Samples.completions(Samples.exact(
                            smaller,
                            policy.name(),
                            options.withQuantum(options.quantum().divide(speed)))));
        }
    }

    static Stream<Policy<?>> policiesWithAFormula() {
        return Samples.fluidPolicies().stream()
                .filter(policy -> policy.formula().isPresent());
    }

    /** Sizes are all different and releases never meet an event, as the paper's rule has its own order for tied jobs. */
    @ParameterizedTest
    @MethodSource("policiesWithAFormula")
    void itRunsAsItsFormulaDoes(Policy<?> policy) {
        Policy<?> formula = Policies.named(policy.formula().orElseThrow());
        for (int round = 0; round < 200; round++) {
            Instance instance = Samples.tied(random, 12);
            if (policy.name().startsWith("alpha-")) {
                instance = Samples.mapped(
                        Samples.whole(random, 12),
                        job -> new Job(
                                job.id(),
                                job.release().add(Rational.of(random.nextInt(1_000_000), 1_000_003)),
                                job.size().add(Rational.of(random.nextInt(1_000_000), 1_000_033))));
            }
            Simulator simulator = new Simulator(instance);
            Options options = anyOptions(instance);
            assertThat(numbers(simulator.simulate(policy, options, Arithmetic.FAST)))
                    .as("%s on %s", options, Samples.list(instance))
                    .usingComparatorWithPrecision(1e-9)
                    .containsExactly(numbers(simulator.simulate(formula, options, Arithmetic.EXACT)));
        }
    }
}
