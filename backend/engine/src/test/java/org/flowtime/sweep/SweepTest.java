package org.flowtime.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Estimate;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final Curve TOTALS = Measure.TOTAL_FLOW_TIME.curves().get(0);
    private static final Instance THREE_JOBS =
            Instance.of(Column.wrapping(new double[] {0, 0, 29}), Column.wrapping(new double[] {40, 20, 6}));

    private static Workload exponential(int jobCount, double load) {
        return new Workload(jobCount, load, 1, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()));
    }

    private static Series series(String policy, String... ownFields) {
        Map<String, String> fields = new HashMap<>(Map.of("policy", policy));
        for (int index = 0; index < ownFields.length; index += 2) {
            fields.put(ownFields[index], ownFields[index + 1]);
        }
        return Series.fromFields(fields, Limits.DEFAULT);
    }

    private static Sweep onThreeJobs(Series... series) {
        return Sweep.of(THREE_JOBS).withSeries(List.of(series));
    }

    private static List<Warning> withCode(SweepResult result, WarningCode code) {
        return result.warnings().stream().filter(warning -> warning.is(code)).toList();
    }

    @Test
    void aSeriesHasAPointForEachCombinationThatItReads() {
        Sweep sweep = onThreeJobs(series("rr"), series("rr", "quantum", "1/2"), series("rank(size + k * release)"))
                .vary("load", 0.5, 0.8)
                .vary("quantum", 1, 10, 1)
                .vary("k", -0.1);

        assertThat(sweep.run(Runnable::run).points())
                .map(Point::toString)
                .hasSize(8)
                .startsWith(
                        "rr at load 0.5, quantum 1",
                        "rr at load 0.5, quantum 10",
                        "rr quantum=0.5 at load 0.5",
                        "rank(size + k * release) at load 0.5, k -0.1",
                        "rr at load 0.8, quantum 1");
    }

    @Test
    void aParameterStandsForItsNumber() {
        Sweep sweep = Sweep.of(exponential(2000, 0.9))
                .withSeries(List.of(
                        series("rank(size + k * release)"),
                        series("rank(size + 0.1 * release)"),
                        series("rank(size + k * release)", "parameters.k", "0"),
                        series("psjf")))
                .withParameters(Parameters.NONE.with("k", Rational.of(1, 10)))
                .withReplications(2);

        List<Point> points = sweep.run(Runnable::run).points();

        assertThat(points.get(0).values(TOTALS)).isEqualTo(points.get(1).values(TOTALS));
        assertThat(points.get(2).estimate("meanFlowTime").mean())
                .isCloseTo(points.get(3).estimate("meanFlowTime").mean(), within(1e-9))
                .isNotEqualTo(points.get(0).estimate("meanFlowTime").mean());
        assertThat(RunSpec.fromFields(points.get(0).spec().toFields()).policy())
                .isEqualTo(points.get(0).spec().policy())
                .isNotEqualTo(points.get(2).spec().policy());
    }

    @Test
    void aRatioToAnotherSeriesIsPairedWithinEachReplication() {
        SweepResult result = Sweep.of(exponential(2000, 0.9))
                .withPolicies("srpt", "fcfs")
                .vary("load", 0.5, 0.8)
                .vary("machines", 1, 2)
                .withAgainst("fifo")
                .withReplications(4)
                .run(Runnable::run);
        Point srpt = result.points().get(4);
        Point fcfs = result.points().get(6);

        assertThat(srpt.settings()).isEqualTo(fcfs.settings());
        assertThat(srpt.estimate("ratio"))
                .isEqualTo(Estimate.of(IntStream.range(0, 4)
                        .mapToDouble(run -> srpt.values(TOTALS).get(run)
                                / fcfs.values(TOTALS).get(run))
                        .toArray()));
        assertThat(fcfs.estimate("ratio")).isEqualTo(new Estimate(1, 1.0, 1.0));
        assertThat(srpt.guarantee()).isEmpty();
        assertThat(srpt.theoryRatio().orElseThrow())
                .isCloseTo(srpt.theoryMeanFlowTime().orElseThrow() / 5, within(1e-9));
        assertThat(result.warnings())
                .filteredOn(warning -> "ratio".equals(warning.measure()))
                .singleElement()
                .matches(warning -> warning.message().contains("against fcfs"));
    }

    @Test
    void aPointWaitsForTheRunThatItIsSetAgainst() {
        SweepPlan plan =
                onThreeJobs(series("ps"), series("fcfs")).withAgainst("fcfs").plan();
        Map<Integer, RunResult> results = new HashMap<>();

        plan.run(0, 1, run -> results.put(0, run));
        assertThat(plan.fold(List.of(), results).points()).isEmpty();
        plan.run(1, 2, run -> results.put(1, run));
        assertThat(plan.fold(List.of(), results).points()).hasSize(2);
    }

    @Test
    void theResultDoesNotDependOnTheExecutor() {
        Sweep sweep =
                Sweep.of(exponential(500, 0.9)).withPolicies("rmlf", "sprpt").vary(Axis.SIGMA, 0, 1);

        assertThat(sweep.run(ForkJoinPool.commonPool()).points())
                .map(point -> point.values(TOTALS))
                .doesNotHaveDuplicates()
                .isEqualTo(sweep.run(Runnable::run).points().stream()
                        .map(point -> point.values(TOTALS))
                        .toList());
    }

    @Test
    void moreMachinesGetMoreTrafficOnlyWithALoad() {
        Sweep listed = onThreeJobs(series("fcfs")).vary("machines", 1, 3);
        SweepResult asListed = listed.run(Runnable::run);

        assertThat(asListed.points()).map(point -> point.values(TOTALS).get(0)).containsExactly(137.0, 66.0);
        assertThat(asListed.points())
                .map(point -> point.load().orElseThrow())
                .containsExactly(66.0 / 29, 66.0 / 29 / 3);
        assertThat(withCode(asListed, WarningCode.SCALED_TRAFFIC)).isEmpty();
        assertThat(withCode(listed.vary("load", 0.9).run(Runnable::run), WarningCode.SCALED_TRAFFIC))
                .hasSize(1);
        assertThat(Sweep.of(exponential(10, 0.5))
                        .withSeries(List.of(series("fcfs"), series("fcfs", "machines", "2")))
                        .plan()
                        .warnings())
                .map(Warning::code)
                .containsExactly("scaled-traffic");
    }

    @Test
    void aWarningNamesJustThePointsThatHaveIt() {
        SweepResult result = Sweep.of(exponential(20_000, 0.5))
                .withPolicies("ps", "fcfs")
                .vary("load", 0.5, 1.5)
                .withReplications(2)
                .run(Runnable::run);

        assertThat(result.warnings())
                .map(warning -> warning.code() + " " + warning.labels() + " " + warning.settings())
                .containsExactly("infinite-mean [fcfs] null", "overload null {load=1.5}");
    }

    @Test
    void aValueWithoutEffectIsWarnedOf() {
        Sweep sweep = onThreeJobs(series("rr", "quantum", "3"), series("ps", "quantum", "2", "parameters.c", "1"))
                .withOptions(Options.DEFAULT.withQuantum(Rational.ONE))
                .withParameters(Parameters.NONE.with("k", Rational.ONE))
                .withReplications(2);

        assertThat(sweep.plan().warnings())
                .allMatch(warning -> warning.is(WarningCode.IGNORED_OPTION))
                .map(warning -> warning.option() + " " + warning.labels())
                .containsExactly(
                        "quantum null",
                        "parameters.k null",
                        "quantum [ps c=1 quantum=2]",
                        "parameters.c [ps c=1 quantum=2]",
                        "replications null");
    }

    @Test
    void aSeriesThatCannotPayAVariedCostSaysSo() {
        Sweep sweep = onThreeJobs(series("ps"), series("srpt"), series("fcfs")).vary("resumeCost", 0, 1);

        assertThat(sweep.plan().pointCount()).isEqualTo(4);
        assertThat(sweep.plan().warnings())
                .map(warning -> warning.option() + " " + warning.labels())
                .containsExactly("resumeCost [ps]");
    }

    @Test
    void aFaultNamesItsPlace() {
        Sweep rr = onThreeJobs(series("fcfs"), series("rr"));
        Map<String, Runnable> faults = new LinkedHashMap<>();
        faults.put("vary[0].name: No series reads", rr.vary("alpha", 0.5)::plan);
        faults.put(
                "vary[1].name: quantum is varied twice", rr.vary("quantum", 1).vary("quantum", 2)::plan);
        faults.put(
                "vary[0].name: quantum is both",
                rr.withOptions(Options.DEFAULT.withQuantum(Rational.ONE)).vary("quantum", 2)::plan);
        faults.put("name: \"size\" cannot be varied", () -> rr.vary("size", 1));
        faults.put("name: \"wide\" cannot be varied", () -> rr.vary("wide", 1));
        faults.put("values[1]: ", () -> rr.vary("machines", 1, 1.5));
        faults.put("vary[0].values[1]: ", () -> rr.vary("load", 1, 0).run(Runnable::run));
        faults.put("parameters.speed: ", () -> Parameters.NONE.with("speed", Rational.ONE));
        faults.put("against: No series", rr.withAgainst("ps")::plan);
        faults.put(
                "against: \"rr\" has a point for each quantum",
                rr.vary("quantum", 1, 2).withAgainst("rr")::plan);
        faults.put("series[1].label: ", onThreeJobs(series("fcfs"), series("fifo"))::plan);
        faults.put("series[1].policy: At position 6", onThreeJobs(series("fcfs"), series("rank(k)"))::plan);
        faults.put(
                "series[1].machines: ",
                () -> onThreeJobs(series("fcfs"), series("rmlf"))
                        .vary("machines", 1, 2)
                        .run(Runnable::run));
        faults.put(
                "series[0].alpha: ",
                () -> onThreeJobs(series("slf"))
                        .vary("alpha", 0, 0.5)
                        .vary("signalNoise", 0, 1)
                        .run(Runnable::run));
        faults.put("replications: ", rr.vary("quantum", 1, 2).withReplications(Integer.MAX_VALUE)::plan);

        faults.forEach((expected, step) -> {
            InvalidInputException fault = catchThrowableOfType(InvalidInputException.class, step::run);
            assertThat(fault).as(expected).isNotNull();
            assertThat(fault.field() + ": " + fault.getMessage()).startsWith(expected);
        });
    }
}
