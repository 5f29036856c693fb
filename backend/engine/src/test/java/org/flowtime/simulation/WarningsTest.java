package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static final Options HALF = Options.DEFAULT.withAlpha(Rational.of(1, 2));
    private static final Options TWICE_AS_FAST = HALF.withSpeed(Rational.of(2));
    private static final SizeDistribution EXPONENTIAL = SizeDistributions.named("exponential", Map.of());
    private static final Instance TWO_JOBS = Instance.of(column(0, 1), column(10, 1));

    private static Column column(double... values) {
        return Column.wrapping(values);
    }

    private static Workload poisson(double load, SizeDistribution sizes) {
        return new Workload(100_000, load, 1, Arrivals.POISSON, sizes);
    }

    private static List<Warning> of(Instance jobs, String policy, Options options) {
        return new Simulator(jobs).simulate(Policies.named(policy), options).warnings();
    }

    private static List<Warning> of(Workload workload, String policy, Options options) {
        return new Simulator(workload.generate())
                .simulate(Policies.named(policy), options)
                .warnings(workload);
    }

    private static List<Warning> ofSlowdown(SizeDistribution sizes, String policy) {
        RunSpec run = RunSpec.of(Policies.named(policy), HALF.withPredictions(PredictionModel.lognormal(1)));
        return new SampleWarnings(poisson(0.7, sizes), 10)
                .of(run, 0.7).stream()
                        .filter(warning -> "meanSlowdown".equals(warning.measure()))
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps", "rank(size)", "alpha-clairvoyant", "lcfs"})
    void anEasyWorkloadGetsNone(String policy) {
        assertThat(of(poisson(0.5, EXPONENTIAL), policy, HALF)).isEmpty();
    }

    @Test
    void anOptionThatTheJobsOwnValuesDefeatSaysSo() {
        Options model = HALF.withPredictions(PredictionModel.lognormal(0));

        assertThat(of(TWO_JOBS.withPredictions(column(1, 10)), "sprpt", model))
                .extracting(Warning::topic)
                .containsExactly("ignored-option null override");
        assertThat(of(TWO_JOBS.withSignalFractions(column(0.5, 0.5)), "slf", HALF.withSignalNoise(2)))
                .anyMatch(warning -> warning.is(WarningCode.IGNORED_OPTION));
        assertThat(of(TWO_JOBS.withPredictions(column(1, 0)), "sprpt", model)).isEmpty();
    }

    @Test
    void overrideReplacesTheJobsOwnValues() {
        Options override = HALF.with(Options.OVERRIDE, true);
        Simulator misled = new Simulator(TWO_JOBS.withPredictions(column(1, 10)).withSignalFractions(column(0.9, 0.9)));
        Simulation truePredictions =
                misled.simulate(Policies.named("sprpt"), override.withPredictions(PredictionModel.lognormal(0)));
        Simulation trueSignals = misled.simulate(Policies.ALPHA_CLAIRVOYANT, override.withSignalNoise(0));

        assertThat(truePredictions.metrics().ratio().exact()).isEqualTo(Rational.ONE);
        assertThat(truePredictions.warnings()).isEmpty();
        assertThat(trueSignals.hasTrueSignals()).isTrue();
        assertThat(trueSignals.warnings()).isEmpty();
        assertThat(misled.simulate(Policies.named("sprpt"), override).warnings())
                .extracting(Warning::topic)
                .containsExactly("ignored-option null override");
    }

    @ParameterizedTest
    @CsvSource({"rank(age), false", "rank(size), false", "rank(release), true"})
    void aFormulaNeedsALargerSampleOnlyWhereLargeJobsHoldUpOthers(String formula, boolean warned) {
        Workload workload = poisson(0.5, SizeDistributions.named("lognormal", Map.of("sigma", 1.5)));

        assertThat(new SampleWarnings(workload, 10)
                        .of(RunSpec.of(Policies.named(formula), HALF), 0.5).stream()
                                .anyMatch(warning -> warning.measure() == null))
                .isEqualTo(warned);
    }

    @Test
    void aBoundedSlowdownHasAFiniteMean() {
        assertThat(of(poisson(0.5, EXPONENTIAL), "fcfs", HALF.with(Options.SLOWDOWN_FLOOR, Rational.ONE)))
                .isEmpty();
    }

    @Test
    void priorityNeedsJobsThatDifferInIt() {
        assertThat(of(TWO_JOBS, "priority", HALF)).extracting(Warning::code).containsExactly("missing-attribute");
        assertThat(of(TWO_JOBS.with(JobAttribute.PRIORITY, column(3, 3)), "priority", HALF))
                .hasSize(1);
        assertThat(of(TWO_JOBS.with(JobAttribute.PRIORITY, column(3, 0)), "priority", HALF))
                .isEmpty();
    }

    @Test
    void burstsTakeMoreJobsAndMayGiveAnotherLoad() {
        RunSpec fcfs = RunSpec.of(Policies.named("fcfs"), HALF);
        Workload bursty = new Workload(100_000, 0.9, 1, Arrivals.bursty(0.1), EXPONENTIAL);
        Workload wilder = new Workload(100_000, 0.9, 1, Arrivals.bursty(0.05), EXPONENTIAL);

        assertThat(new SampleWarnings(bursty, 10).of(fcfs, 0.9))
                .anyMatch(warning -> warning.is(WarningCode.TOO_FEW_JOBS));
        assertThat(new SampleWarnings(poisson(0.9, EXPONENTIAL), 10).of(fcfs, 0.9))
                .noneMatch(warning -> warning.is(WarningCode.TOO_FEW_JOBS));
        assertThat(of(wilder, "fcfs", HALF))
                .anyMatch(warning ->
                        warning.is(WarningCode.SAMPLE_LOAD) && warning.message().contains("load 3.89"));
    }

    @Test
    void aSingleRunOnHeavyTailsIsWarnedOfItsSample() {
        SizeDistribution pareto =
                SizeDistributions.named("bounded-pareto", Map.of("shape", 1.5, "min", 1.0, "max", 1e6));

        assertThat(of(poisson(0.6, pareto), "fcfs", HALF))
                .extracting(Warning::code)
                .contains("too-few-jobs", "rare-sizes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fcfs | true",
                "sjf | true",
                "rr | true",
                "mlf | true",
                "sprpt | true",
                "gittins | true",
                "rank(size + release / 2) | true",
                "ps | false",
                "srpt | false",
                "setf | false",
                "lcfs | false",
                "pspjf | false",
                "rank(age / size) | true"
            })
    void theMeanSlowdownOfExponentialSizesIsInfiniteWhereTinyJobsWait(String policy, boolean infinite) {
        assertThat(ofSlowdown(EXPONENTIAL, policy))
                .extracting(Warning::code)
                .isEqualTo(infinite ? List.of("infinite-mean") : List.of());
    }

    @Test
    void aFiniteMeanSlowdownMayBeOutOfTheSamplesReach() {
        SizeDistribution weibull = SizeDistributions.named("weibull", Map.of("shape", 0.25));

        assertThat(ofSlowdown(weibull, "lcfs")).extracting(Warning::code).containsExactly("rare-sizes");
        assertThat(ofSlowdown(weibull, "ps")).isEmpty();
        assertThat(ofSlowdown(SizeDistributions.named("lognormal", Map.of("sigma", 4.0)), "fcfs"))
                .extracting(Warning::code)
                .containsExactly("rare-sizes");
        assertThat(ofSlowdown(SizeDistributions.named("lognormal", Map.of("sigma", 1.0)), "fcfs"))
                .isEmpty();
        assertThat(ofSlowdown(SizeDistributions.named("uniform", Map.of("min", 1.0, "max", 2.0)), "fcfs"))
                .isEmpty();
        assertThat(ofSlowdown(SizeDistributions.named("deterministic", Map.of()), "fcfs"))
                .isEmpty();
    }

    @Test
    void overloadIsJudgedAtThePolicysSpeed() {
        Workload busy = poisson(1.5, EXPONENTIAL);

        assertThat(of(busy, "ps", TWICE_AS_FAST))
                .extracting(Warning::topic)
                .containsExactly("baseline ratio load", "baseline lowerBound null");
        assertThat(of(busy.generate(), "ps", TWICE_AS_FAST)).noneMatch(warning -> warning.is(WarningCode.OVERLOAD));
        assertThat(of(busy, "ps", HALF)).extracting(Warning::code).containsExactly("overload");
        assertThat(of(busy.generate(), "ps", HALF)).extracting(Warning::code).containsExactly("overload");
    }

    @Test
    void aLoadJustAboveOneDoesNotReadAsOne() {
        assertThat(LoadWarnings.ofListedJobs(100, 1.0004, 1).get(0).message())
                .startsWith("The load is 1.0004, above 1");
    }

    @Test
    void thePeakBacklogRatioSaysWhenItSkipsAnEmptyBaseline() {
        Instance jobs = Instance.of(column(0, 0, 0, 0), column(1, 2, 1, 2));

        assertThat(of(jobs, "fcfs", HALF.withMachines(2)))
                .extracting(Warning::measure)
                .contains("peakBacklogRatio");
        assertThat(of(jobs, "srpt", HALF.withMachines(2)))
                .extracting(Warning::measure)
                .doesNotContain("peakBacklogRatio");
    }

    @Test
    void bothArithmeticsAgreeOnAnEmptyBaseline() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            Simulator simulator = new Simulator(Instance.of(
                    column(random.ints(7, 0, 9).asDoubleStream().toArray()),
                    column(random.ints(7, 1, 5).asDoubleStream().toArray())));
            RunSpec run = RunSpec.of(
                    Policies.named(trial % 2 == 0 ? "fcfs" : "ps"),
                    HALF.withMachines(2).withSpeed(Rational.of(10 + trial % 3, 10)));

            assertThat(simulator.run(run.withArithmetic(Arithmetic.FAST)).outlastsBaseline())
                    .isEqualTo(
                            simulator.run(run.withArithmetic(Arithmetic.EXACT)).outlastsBaseline());
        }
    }
}
