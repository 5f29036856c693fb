package org.flowtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.lowerbound.Challenge;
import org.flowtime.lowerbound.Constructions;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.internal.rank.RankPolicy;
import org.flowtime.policy.internal.rank.exact.RankProfile;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.search.Finding;
import org.flowtime.search.Search;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Profile;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.sweep.Series;
import org.flowtime.sweep.Sweep;
import org.flowtime.sweep.SweepPlan;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the dispatcher accepts, refuses and warns of. */
class DispatchRulesTest {
    private static final Instance JOBS = Samples.jobs("0,4 0,2 1,3")
            .withPredictions(Samples.column(IntStream.of(4, 2, 3)))
            .with(JobAttribute.WIDTH, Samples.column(IntStream.of(1, 2, 2)));

    private static Options options(String text) {
        Map<String, String> fields = new HashMap<>(Map.of("alpha", "1/2"));
        Arrays.stream(text.split(" ", -1))
                .map(field -> field.split("=", -1))
                .forEach(field -> fields.put(field[0], field[1]));
        return Options.fromFields(fields, Limits.DEFAULT);
    }

    private static Instance drawn(int jobCount, double load, Arrivals arrivals, Integer... widths) {
        return new Workload(
                        jobCount, load, 1, arrivals, SizeDistributions.named("exponential", Map.of()), List.of(widths))
                .generate();
    }

    private static List<String> codes(Instance jobs, String policy, String options) {
        return new Simulator(jobs)
                .simulate(Policies.named(policy), options(options)).warnings().stream()
                        .map(Warning::code)
                        .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps                        | slice=1              | policy   | Use rr
            lcfs                      | switchCost=1         | policy   | cannot run with switchCost
            rr                        | wide=true machines=2 | wide     | cannot run on wide jobs
            easy                      | machines=2           | wide     | needs wide
            setf                      | resumeCost=1         | slice    | needs a slice
            gittins                   | wide=true machines=2 | slice    | needs a slice
            rank(age != 0, size)      | switchCost=1         | slice    | needs a slice
            rank(priority * remaining) | switchCost=1        | slice    | needs a slice
            rank(wait)                | switchCost=1         | policy   | Give the run a slice
            fcfs                      | wide=true            | machines | 2 jobs are wider than the 1 machine. The first is job number 2
            backfill(size - 2)        | wide=true machines=2 | policy   | The estimate of job number 2 is not above 0
            queue(log(size - 2))      | machines=1           | policy   | log has no finite value for job number 2
            queue(1 / (size - 3))     | machines=1           | policy   | divides by zero for job number 3
            rank(log(release))        | machines=1           | policy   | log has no finite value for job number 1
            rank(pow(size, 1000))     | machines=2           | policy   | pow has no finite value for job number 1
            """)
    void aRunThatCannotTakePlaceSaysWhy(String policy, String options, String field, String message) {
        for (Arithmetic arithmetic : List.of(Arithmetic.EXACT, Arithmetic.FAST)) {
            assertThatThrownBy(() -> new Simulator(JOBS)
                            .simulate(Policies.named(policy), options(options), arithmetic)
                            .measure())
                    .isInstanceOfSatisfying(
                            InvalidInputException.class,
                            fault -> assertThat(fault.field()).isEqualTo(field))
                    .hasMessageContaining(message);
        }
    }

    @Test
    void aRankThatIsAcceptedWithoutASliceNeverRises() {
        Random random = new Random(3);
        Job job = new Job("1", Rational.of(-2), Rational.of(6), Rational.of(4), null);
        int accepted = 0;
        for (int round = 0; round < 4000; round++) {
            String text = "rank(" + expression(random, 3) + ")";
            RankPolicy<?> policy = RankPolicy.of(text);
            if (policy.needsSlice()) {
                continue;
            }
            List<Rational> values = new ArrayList<>();
            try {
                RankProfile.of(policy.parsed(), Samples.alpha("1/2"), job, 200)
                        .forEach(stretch ->
                                values.addAll(List.of(stretch.rankAtStart().get(0), stretch.lastPartAtEnd())));
            } catch (InvalidInputException undefined) {
                continue;
            }
            assertThat(values).as(text).isSortedAccordingTo(Comparator.reverseOrder());
            accepted += values.get(0).equals(values.get(values.size() - 1)) ? 0 : 1;
        }
        assertThat(accepted).as("ranks that fall").isGreaterThan(150);
    }

    private static String expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return Samples.pick(
                    random,
                    "age",
                    "remaining",
                    "remaining",
                    "size",
                    "prediction",
                    "release",
                    "signalled",
                    "revealedSize",
                    "0",
                    "2",
                    "-1");
        }
        String form = Samples.pick(
                random,
                "(x + x)",
                "(x - x)",
                "(x * x)",
                "(x / x)",
                "(x < x)",
                "(x >= x)",
                "(x == x)",
                "(x != x)",
                "(x and x)",
                "(x or x)",
                "(not x)",
                "min(x, x)",
                "abs(x)",
                "floor(x)",
                "level(x)",
                "if(x, x, x)",
                "sqrt(x)",
                "log(x)",
                "pow(x, x)");
        return Pattern.compile("\\bx\\b").matcher(form).replaceAll(match -> expression(random, depth - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setf | slice=1e-9 | slice
            rr   | quantum=1e-9 switchCost=1e-9 | quantum
            """)
    void absurdlyManyTurnsAreRefusedInEitherArithmetic(String policy, String options, String field) {
        Simulator simulator = new Simulator(Samples.jobs("0,0.000001 0,0.000001 1,4 1,4"));

        assertThatThrownBy(() -> simulator
                        .simulate(Policies.named(policy), options(options))
                        .measure())
                .isInstanceOfSatisfying(
                        LimitExceededException.class,
                        fault -> assertThat(fault.field()).isEqualTo(field));
    }

    @Test
    void aHugeBatchIsRefusedWhereItsOrderReadsWait() {
        Simulator batch = new Simulator(drawn(100_000, 1, Arrivals.BATCH));

        assertThatThrownBy(() ->
                        batch.simulate(Policies.named("hrrn"), Options.DEFAULT).measure())
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("reads wait");
    }

    @ParameterizedTest
    @CsvSource({"setf, slice=1e-9", "rr, quantum=1e-9 resumeCost=1"})
    void turnsCostNothingWhileNobodyWaits(String policy, String options) {
        for (Arithmetic arithmetic : List.of(Arithmetic.EXACT, Arithmetic.FAST)) {
            Simulation run = new Simulator(Samples.jobs("0,1000 2000,1000"))
                    .simulate(Policies.named(policy), options(options), arithmetic);

            assertThat(run.metrics().totalFlowTime().value()).isEqualTo(2000);
        }
    }

    @Test
    void packingAndCostsThatOverloadTheMachinesAreWarnedOf() {
        assertThat(codes(drawn(5000, 0.7 * 8 / 5, Arrivals.POISSON, 5), "fcfs", "wide=true machines=8"))
                .contains("overload");
        assertThat(codes(drawn(5000, 0.7 * 8 / 5, Arrivals.POISSON, 5), "srpt", "wide=true machines=8"))
                .contains("overload");
        assertThat(codes(drawn(5000, 0.8, Arrivals.POISSON), "fcfs", "switchCost=0.4"))
                .contains("overload");
        assertThat(codes(drawn(5000, 0.55 * 8 / 5, Arrivals.POISSON, 5), "fcfs", "wide=true machines=8"))
                .doesNotContain("overload");
        assertThat(codes(drawn(5000, 0.8, Arrivals.POISSON), "fcfs", "switchCost=0.1"))
                .doesNotContain("overload");
        assertThat(codes(drawn(5000, 4000, Arrivals.POISSON), "fcfs", "switchCost=0.1 machines=10000"))
                .doesNotContain("overload");
    }

    @Test
    void aBacklogThatRisesAndFallsButNeverClearsIsWarnedOf() {
        // One job runs at a time. They come every 0.5 at first, and later every 1.1.
        Instance jobs = evenJobs(job -> job < 1000 ? 5 * job : 5000 + 11 * (job - 1000))
                .with(JobAttribute.WIDTH, Column.repeating(Rational.of(5), 2000));

        assertThat(codes(jobs, "fcfs", "wide=true machines=8")).contains("overload");
    }

    @Test
    void trafficThatGrowsWhileNobodyWaitsIsNoOverload() {
        Instance jobs = evenJobs(job -> (int) (5 * Math.log1p(job)));

        assertThat(codes(jobs, "fcfs", "switchCost=0.1 machines=10000")).doesNotContain("overload");
    }

    /** 2,000 jobs of size 10. */
    private static Instance evenJobs(IntUnaryOperator releases) {
        return Instance.of(
                Samples.column(IntStream.range(0, 2000).map(releases)), Column.repeating(Rational.of(10), 2000));
    }

    @ParameterizedTest
    @CsvSource({"1e6, false", "1e12, true", "1e30, true"})
    void anEstimateThatMakesTheClockTooCoarseIsWarnedOf(String estimate, boolean warns) {
        Instance jobs = new Workload(
                        500, 2, 1, Arrivals.POISSON, SizeDistributions.named("deterministic", Map.of()), List.of(1, 4))
                .generate();
        Simulation run = new Simulator(jobs)
                .simulate(
                        Policies.named("backfill(" + estimate + ")"), options("wide=true machines=8"), Arithmetic.FAST);

        assertThat(run.warnings())
                .filteredOn(warning -> warning.code().equals("rounding"))
                .hasSize(warns ? 1 : 0)
                .allMatch(warning -> warning.message().contains("may be far off"));
    }

    @Test
    void aRivalThatCannotRunIsTheFieldAtFault() {
        RunSpec run = RunSpec.of(Policies.SRPT, options("slice=1")).withBaseline(Policies.named("ps"));

        assertThatThrownBy(() -> new Simulator(JOBS).check(run))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        fault -> assertThat(fault.field()).isEqualTo("against"));
    }

    @Test
    void aSweepWhoseWorkloadMayDrawTooWideAJobIsRefusedBeforeItRuns() {
        Workload rarelyWide = new Workload(
                1000,
                0.5,
                1,
                Arrivals.POISSON,
                SizeDistributions.named("exponential", Map.of()),
                List.of(1, 1, 1, 1, 1, 1, 1, 1, 1, 8));
        SweepPlan plan = Sweep.of(rarelyWide)
                .withSeries(List.of(Series.of("fcfs")))
                .withOptions(options("wide=true machines=4"))
                .plan();

        assertThatThrownBy(() -> plan.check(Limits.DEFAULT)).hasMessageContaining("draws jobs of width 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-9", "3600"})
    void aSearchTriesSizesOnTheScaleOfTheSlice(String slice) {
        Finding worst = Search.of(RunSpec.of(Policies.named("setf"), options("slice=" + slice)), 3)
                .withEffort(300)
                .run();

        // With free preemption SETF stays below 2 on three jobs.
        assertThat(worst.ratio()).isGreaterThan(Rational.of(2));
    }

    @Test
    void widthsThatAreIgnoredOrMissingAreWarnedOf() {
        assertThat(codes(JOBS, "fcfs", "machines=2")).contains("ignored-widths");
        assertThat(codes(JOBS, "queue(width)", "machines=1")).contains("ignored-widths");
        assertThat(codes(JOBS, "fcfs", "machines=1")).isEmpty();
        assertThat(codes(JOBS, "fcfs", "machines=2 wide=true")).doesNotContain("ignored-widths", "missing-attribute");
        assertThat(codes(Samples.jobs("0,1"), "fcfs", "wide=true")).containsExactly("missing-attribute");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcfs | srpt | Make the run wide to honour the widths.
            rr   | srpt | rr cannot run on wide jobs. To honour the widths, choose a policy that supports wide-jobs
            ps   | srpt | ps cannot run on wide jobs.
            fcfs | rr   | rr cannot run on wide jobs.
            """)
    void aWideRunIsAdvisedOnlyWhereItCanTakePlace(String policy, String baseline, String advice) {
        RunSpec spec = RunSpec.of(Policies.named(policy), options("machines=2")).withBaseline(Policies.named(baseline));

        assertThat(new Simulator(JOBS).run(spec).warnings())
                .filteredOn(warning -> warning.code().equals("ignored-widths"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains(advice));
    }

    @Test
    void theDefaultBaselinePreemptsForFreeAndANamedOnePays() {
        RunSpec run = RunSpec.of(Policies.SRPT, options("switchCost=1"));
        RunSpec named = run.withBaseline(Policies.SRPT);
        Simulator simulator = new Simulator(JOBS);

        assertThat(simulator.run(run).metrics().optimalFlowTime().value()).isEqualTo(15);
        assertThat(simulator.run(run).guarantee()).isEmpty();
        assertThat(simulator.run(named).metrics().ratio().value()).isEqualTo(1);
        assertThat(simulator
                        .run(RunSpec.fromFields(named.toFields()))
                        .metrics()
                        .ratio()
                        .value())
                .isEqualTo(1);
        assertThat(RunSpec.fromFields(run.toFields()).baselineRun().usesDispatcher())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "FAST"})
    void aFloorBoundsTheSlowdownInEveryView(Arithmetic arithmetic) {
        // The flow times are 0.5, 20 and 20.5.
        Simulator simulator = new Simulator(Samples.jobs("0,0.5 1,20 1,0.5"));
        for (String options : List.of("slowdownFloor=10", "slowdownFloor=10 wide=true")) {
            Simulation run = simulator.simulate(Policies.named("fcfs"), options(options), arithmetic);

            assertThat(IntStream.range(0, 3).mapToObj(run.jobResults()).map(JobResult::slowdown))
                    .containsExactly(1.0, 1.0, 2.05);
            assertThat(run.measureCurves().get("slowdown.mean").value()).isCloseTo(1.35, within(1e-12));
            assertThat(run.profile().bySize())
                    .extracting(Profile.SizeClass::meanSlowdown)
                    .containsExactly(1.0, 2.05, 1.0);
            assertThat(run.measure().get("utilisation").value()).isCloseTo(21 / 21.5, within(1e-12));
        }
    }

    @Test
    void randomAndDrawnWidthsArePinned() {
        assertThat(IntStream.range(0, 3).mapToDouble(new Node.Draw(1)::of).toArray())
                .containsExactly(0.38524096275348796, 0.9929855213197875, 0.2797550870167572);
        assertThat(drawn(8, 1, Arrivals.POISSON, 1, 2, 4)
                        .attribute(JobAttribute.WIDTH)
                        .toDoubles())
                .containsExactly(4, 2, 2, 4, 2, 2, 2, 2);
        assertThat(drawn(8, 1, Arrivals.POISSON, 1, 2, 4).sizes().toDoubles())
                .isEqualTo(drawn(8, 1, Arrivals.POISSON).sizes().toDoubles());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rank(random)",
                "rank(sqrt(size) * random + age)",
                "rank(log(size) - age)",
                "rank(pow(size, 1.5) / exp(level(age)))",
                "rank(width * remaining)"
            })
    void theFluidEngineReadsTheNewNamesAlikeInBothArithmetics(String formula) {
        for (int machines : List.of(1, 3)) {
            Simulator simulator = new Simulator(drawn(60, 0.9 * machines, Arrivals.POISSON, 1, 2));
            ToDoubleFunction<Arithmetic> total = arithmetic -> simulator
                    .simulate(Policies.named(formula), Options.DEFAULT.withMachines(machines), arithmetic)
                    .metrics()
                    .totalFlowTime()
                    .value();

            assertThat(total.applyAsDouble(Arithmetic.FAST))
                    .isCloseTo(total.applyAsDouble(Arithmetic.EXACT), withinPercentage(1e-7));
        }
    }

    @Test
    void aSearchMayUseTheDispatcherAndAnAdversaryMayNot() {
        Finding worst = Search.of(RunSpec.of(Policies.SRPT, options("switchCost=1")), 3)
                .withEffort(400)
                .run();

        assertThat(worst.ratio()).isGreaterThan(Rational.of(3, 2));
        assertThat(worst.guarantee()).isEmpty();
        assertThatThrownBy(() -> new Challenge(Constructions.all().get(0), Policies.named("setf"), options("slice=1")))
                .hasMessageContaining("fluid model only");
    }
}
