package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A fast run equals the exact one, in its total and job by job, or else it says that it may not. */
class RoundingTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 800);

    private final Random random = new Random(Long.getLong("seed", 20261221));

    static List<Policy<?>> policies() {
        return Stream.concat(
                        Samples.fluidPolicies().stream(),
                        Stream.of(
                                        "rank(if(signalled, revealedSize - age, age))",
                                        "rank(min(abs(prediction - age), prediction))",
                                        "rank(age < 0.8 * prediction, prediction - age)",
                                        "rank(size + release / 2)",
                                        "rank(age / size)")
                                .map(Policies::named))
                .toList();
    }

    private static Rational printed(double value) {
        return Rational.parse(Double.toString(value));
    }

    private static boolean warns(Simulation run) {
        return run.notes().stream().anyMatch(note -> note.startsWith("Rounding may have"));
    }

    private Options anyOptions() {
        Options options = random.nextInt(5) == 0
                ? Options.DEFAULT.withAlpha(printed(random.nextInt(11) * 0.1))
                : Samples.anyAlpha(random);
        return options.withQuantum(Rational.parse(Samples.pick(random, "1", "0.1", "0.30000000000000004")))
                .withSpeed(Rational.parse(Samples.pick(random, "1", "1", "1", "2", "1.1")));
    }

    private interface Numbers {
        Rational next();
    }

    private Instance instance(int count, Numbers releases, Numbers sizes) {
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            jobs.add(new Job("j" + job, releases.next(), sizes.next(), sizes.next(), null));
        }
        return Instance.of(jobs);
    }

    /** As a notebook makes them, with {@code t += k * 0.1}. */
    private Instance floatNoise() {
        double step = Rational.parse(Samples.pick(random, "0.1", "0.1", "0.01", "1/3", "0.7"))
                .doubleValue();
        boolean noisySizes = random.nextInt(4) > 0;
        double[] time = {0};
        return instance(
                2 + random.nextInt(random.nextInt(8) == 0 ? 60 : 5),
                () -> printed(time[0] += random.nextInt(10) * step),
                () -> noisySizes ? printed((1 + random.nextInt(10)) * step) : Rational.of(1 + random.nextInt(10), 10));
    }

    /** Sizes and gaps from 1e-9 to 1e9, at a few scales so that small ones meet. */
    private Instance wideScales() {
        int[] exponents = random.ints(1 + random.nextInt(4), -9, 9).toArray();
        int digits = random.nextBoolean() ? 9 : 9999;
        Numbers amounts = () -> Rational.of(1 + random.nextInt(digits), digits == 9 ? 1 : 1000)
                .multiply(Rational.of(10).pow(exponents[random.nextInt(exponents.length)]));
        Rational[] time = {Rational.ZERO};
        return instance(
                2 + random.nextInt(12),
                () -> time[0] = time[0].add(random.nextInt(5) == 0 ? Rational.ZERO : amounts.next()),
                amounts);
    }

    /** Tied jobs, of whose numbers a few are off by less than doubles can tell, or by little more. */
    private Instance nudged() {
        boolean imprecise = random.nextInt(3) == 0;
        UnaryOperator<Rational> nudge = value -> random.nextInt(6) > 0
                ? value
                : value.multiply(Rational.ONE.add(Rational.of(random.nextInt(19) - 9)
                        .multiply(Rational.of(10).pow(-12 - random.nextInt(9)))));
        return Samples.mapped(
                Samples.whole(random, 6),
                job -> new Job(
                        job.id(),
                        nudge.apply(job.release()),
                        nudge.apply(job.size()),
                        nudge.apply(job.prediction()),
                        imprecise ? nudge.apply(Rational.of(1 + random.nextInt(5), 6)) : null));
    }

    /** Every other run is on several machines. Round robin gets a quantum with which it can get through the largest job. */
    private Options onMachines(Policy<?> policy, Options options, Instance jobs) {
        Rational quantum = options.quantum();
        while (policy.name().equals("rr")
                && quantum.multiply(100)
                        .isLessThan(jobs.sizes().get(jobs.sizes().indexOfMax()))) {
            quantum = quantum.multiply(10);
        }
        boolean several = policy.supports(Feature.SEVERAL_MACHINES) && random.nextBoolean();
        return options.withQuantum(quantum).withMachines(several ? 2 + random.nextInt(2) : 1);
    }

    /** Returns how many runs went without a warning. */
    private int assertRightOrWarned(Policy<?> policy, Supplier<Instance> instances) {
        int unwarned = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Simulator simulator = new Simulator(instances.get());
            Options options = simulator.instance().signalFractions() == null
                    ? anyOptions()
                    : anyOptions().withAlpha(Rational.of(1 + random.nextInt(5), 6));
            Options given = onMachines(policy, options, simulator.instance());
            Simulation fast = simulator.simulate(policy, given, Arithmetic.FAST);
            Supplier<String> input = () -> policy + " " + given + " on "
                    + Samples.list(simulator.instance()).stream()
                            .map(job -> Stream.of(job.release(), job.size(), job.prediction())
                                            .map(NumberText::format)
                                            .toList()
                                    + " " + job.signalAt())
                            .toList();
            assertThatCode(fast::jobResults).as(input).doesNotThrowAnyException();
            IntFunction<JobResult> results = fast.jobResults();
            int count = simulator.instance().jobCount();
            assertThat(IntStream.range(0, count)
                            .mapToDouble(job -> results.apply(job).slowdown())
                            .min()
                            .orElseThrow())
                    .as(input)
                    .isGreaterThanOrEqualTo(Rational.ONE.divide(options.speed()).doubleValue());
            if (!warns(fast)) {
                unwarned++;
                assertThat(logarithms(fast))
                        .as(input)
                        .usingComparatorWithPrecision(1e-9)
                        .containsExactly(logarithms(simulator.simulate(policy, given, Arithmetic.EXACT)));
            }
        }
        return unwarned;
    }

    private static double[] logarithms(Simulation run) {
        Metrics metrics = run.metrics();
        return Stream.concat(
                        Stream.of(metrics.totalFlowTime(), metrics.optimalFlowTime()),
                        IntStream.range(0, run.instance().jobCount())
                                .mapToObj(run.jobResults())
                                .map(JobResult::flowTime))
                .mapToDouble(figure -> Math.log(figure.value()))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("policies")
    void onFloatNoise(Policy<?> policy) {
        assertThat(assertRightOrWarned(policy, this::floatNoise)).isGreaterThan(ROUNDS / 4);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void onSizesOfAllScales(Policy<?> policy) {
        assertThat(assertRightOrWarned(policy, this::wideScales)).isGreaterThan(ROUNDS / 2);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void onTiesThatAreOffByAHair(Policy<?> policy) {
        assertThat(assertRightOrWarned(policy, this::nudged)).isGreaterThan(ROUNDS / 4);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void onRescaledJobs(Policy<?> policy) {
        Supplier<Instance> rescaled = () -> Stream.generate(() -> Samples.whole(random, 8))
                .filter(jobs -> jobs.load().isPresent())
                .findFirst()
                .orElseThrow()
                .withLoad(Rational.parse(Samples.pick(
                        random,
                        "2",
                        "2.7182818284590452",
                        "1.4142135623731",
                        "2.00000000000000001",
                        "1.9999999999999")));

        assertThat(assertRightOrWarned(policy, rescaled)).isGreaterThan(ROUNDS / 2);
    }

    static List<Policy<?>> namedPolicies() {
        return Samples.fluidPolicies();
    }

    /** A formula can tie with itself, which on full-length numbers cannot be told from a near tie. So it may warn there. */
    @ParameterizedTest
    @MethodSource("namedPolicies")
    void trueTiesAndFullLengthRandomNumbersRaiseNoAlarm(Policy<?> policy) {
        Options options = Samples.alpha("0.35").withPredictions(PredictionModel.lognormal(1));
        double[] time = {0};
        Stream<Instance> instances = Stream.of(
                Samples.tied(random, 150),
                instance(
                        3000,
                        () -> printed(time[0] -= Math.log(random.nextDouble()) / 0.9),
                        () -> printed(-Math.log(random.nextDouble()))),
                new Workload(
                                20_000,
                                1.2,
                                1,
                                Arrivals.bursty(0.25),
                                SizeDistributions.named("weibull", Map.of("shape", 0.25)))
                        .generate());

        assertThat(instances.map(jobs -> new Simulator(jobs).simulate(policy, options, Arithmetic.FAST)))
                .noneMatch(RoundingTest::warns);
    }

    /** The first job ends a hair after the second is released, and so waits for all of it. */
    private static Simulator noiseAndThenLoneJobs(int loneJobs) {
        return new Simulator(Samples.jobs("0,0.30000000000000004 0.3,10"
                + IntStream.range(0, loneJobs)
                        .mapToObj(job -> " " + (20 + 2 * job) + ",1")
                        .collect(Collectors.joining())));
    }

    @Test
    void autoRunsAgainExactlyWhereItCan() {
        Simulation run = noiseAndThenLoneJobs(300).simulate(Policies.named("lcfs"), Options.DEFAULT);

        assertThat(run.metrics().totalFlowTime().exact()).isEqualTo(Rational.parse("320.30000000000000004"));
    }

    @Test
    void autoWarnsWhereItCannot() {
        Simulation run = noiseAndThenLoneJobs(5000).simulate(Policies.named("lcfs"), Options.DEFAULT);

        assertThat(run.arithmetic()).isEqualTo(Arithmetic.FAST);
        assertThat(run.notes()).singleElement().asString().contains("Round the input");
    }

    @Test
    void tinyJobsLateInALongBusyPeriodAreWarnedOf() {
        Simulator simulator = new Simulator(Samples.jobs("0,200000000 100000000,0.0000009 100000000.0000001,0.000005"));
        Simulation run = simulator.simulate(Policies.ALPHA_CLAIRVOYANT, Samples.alpha("0.9"), Arithmetic.FAST);

        assertThat(warns(run)).isTrue();
        assertThat(run.jobResults().apply(1).slowdown()).isGreaterThanOrEqualTo(1);
    }

    /** In each, the second job has the lower rank, by less than the kernel can tell. */
    @ParameterizedTest
    @CsvSource({
        "hdf, 20000001, 19999999, 10000001, 10000000, 40000003",
        "wsrpt, 20000001, 19999999, 10000001, 10000000, 40000003",
        "rank(size + weight), 100000000, 1.000000002, 100000000, 1.000000001, 300000000"
    })
    void ranksThatAreFinerThanAnyColumnAreWarnedOf(
            String policy, long size, String weight, long otherSize, String otherWeight, long total) {
        Instance weights = Samples.jobs("0," + weight + " 0," + otherWeight);
        Simulator simulator =
                new Simulator(Samples.jobs("0," + size + " 0," + otherSize).with(JobAttribute.WEIGHT, weights.sizes()));
        Simulation exact = simulator.simulate(Policies.named(policy), Options.DEFAULT, Arithmetic.EXACT);

        assertThat(exact.metrics().totalFlowTime().exact()).isEqualTo(Rational.of(total));
        assertThat(exact.jobResults().apply(1).flowTime().exact()).isEqualTo(Rational.of(otherSize));
        assertThat(warns(simulator.simulate(Policies.named(policy), Options.DEFAULT, Arithmetic.FAST)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 1e-40, false", "2, 1e-4, false", "2, 1e-10, true", "2, 1e-40, true", "8, 1e-12, true"})
    void aSteepFormulaOnDrawnJobsIsRightOrWarnedOf(int machines, String alpha, boolean warned) {
        Simulator simulator = new Simulator(drawn(0.9 * machines));
        Options options = Samples.alpha(alpha).withMachines(machines);
        Simulation named = simulator.simulate(Policies.ALPHA_CLAIRVOYANT, options, Arithmetic.FAST);
        Simulation typed = simulator.simulate(
                Policies.named(Policies.ALPHA_CLAIRVOYANT.formula().orElseThrow()), options, Arithmetic.FAST);

        assertThat(warns(typed)).isEqualTo(warned);
        if (!warned) {
            assertThat(typed.metrics().ratio().value())
                    .isCloseTo(named.metrics().ratio().value(), within(1e-9));
        }
    }

    private static Instance drawn(double load) {
        return new Workload(3000, load, 1, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()))
                .generate();
    }

    @ParameterizedTest
    @CsvSource({"rank(1e12 + age)", "rank(size * 1e12 - age)"})
    void aSumThatSwampsItsSmallerTermIsWarnedOf(String formula) {
        assertThat(warns(new Simulator(drawn(0.9)).simulate(Policies.named(formula), Options.DEFAULT, Arithmetic.FAST)))
                .isTrue();
    }

    @Test
    void aSumBeyondTheLargestDoubleIsRefused() {
        Policy<?> policy = Policies.named("rank(exp(709 + weight / 2) + exp(709 + weight / 2) + age)");

        assertThatThrownBy(() -> new Simulator(drawn(0.9))
                        .simulate(policy, Options.DEFAULT, Arithmetic.FAST)
                        .metrics())
                .hasMessageContaining("too large or too small for fast arithmetic");
    }

    @Test
    void aColumnThatTheRankDoesNotReadRaisesNoAlarm() {
        Column priorities = Samples.jobs("0,0.30000000000000004 0,1 0,7").sizes();
        Simulator simulator = new Simulator(Samples.jobs("0,2 0,2 0,2").with(JobAttribute.PRIORITY, priorities));

        assertThat(warns(simulator.simulate(Policies.named("psjf"), Options.DEFAULT.withMachines(2), Arithmetic.FAST)))
                .isFalse();
    }
}
