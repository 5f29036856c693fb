package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.flowtime.Samples;
import org.flowtime.exact.Knowledge;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Rational;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaLanguageTest {
    private static final Instance JOBS = Samples.jobs("0,4 0,2 1,3");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rank(remainder)            | position 6 of the formula: "remainder" is not known. Did you mean remaining?
            rank(weight / remaining)   | write remaining / weight
            rank(-weight / remaining)  | write remaining / weight to run the highest weight / remaining first
            rank(age * age)            | position 10 of the formula: A rank must be piecewise linear in age
            rank(sqrt(age))            | an argument of sqrt may not move with it
            rank(-(wait + size) / size) | position 8 of the formula: wait grows while a job is not served
            queue(now - release)       | "now" is not known. A formula cannot read the clock. For the time that a job has waited, write wait.
            queue(deadline)            | "deadline" is not known. The variables are
            queue(wiat)                | Did you mean wait?
            rank(size ^ 2)             | Write pow(a, b)
            backfill(size)             | needs wide to be true
            rank((age - age) * age)    | only one factor
            rank(age, size)            | floor(age)
            rank(1 < age < 3)          | cannot be chained
            rank(min(age))             | Write min(a, b). Here it has 1 argument.
            rank(age                   | position 9
            rank()                     | position 6
            rank(age) + 1              | position 11
            """)
    void aFaultSaysWhereItIsAndWhatWouldWork(String formula, String advice) {
        assertThatThrownBy(() -> Policies.named(formula).check(Options.DEFAULT))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void lengthAndNestingAreBounded() {
        assertThat(Policies.named("rank(" + "(".repeat(32) + "age" + ")".repeat(32) + ")")
                        .knowledge())
                .isEqualTo(Knowledge.NOTHING);
        assertThatThrownBy(() -> Policies.named("rank(" + "-".repeat(33) + "age)"))
                .hasMessageContaining("32 levels");
        assertThatThrownBy(() -> Policies.named("rank(" + "1+".repeat(500) + "age)"))
                .hasMessageContaining("1,000 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rank(age / weight)                    | nothing     | speed machines warmUp
            rank(level(age / quantum))            | nothing     | quantum speed machines warmUp
            rank(signalled, age)                  | signals     | alpha signalNoise override seed speed machines warmUp
            rank(signalled, prediction)           | predictions | alpha signalNoise override seed predictions speed machines warmUp
            rank(remaining)                       | sizes       | speed machines warmUp
            """)
    void itKnowsTheLastRowThatItUses(String formula, String knows, String options) {
        Policy<?> policy = Policies.named(formula);
        assertThat(policy.knowledge().name()).isEqualTo(knows);
        assertThat(policy.options())
                .containsExactly((options + " wide slice switchCost resumeCost slowdownFloor").split(" ", -1));
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "FAST"})
    void aDivisionByZeroNamesTheJobAndItsAge(Arithmetic arithmetic) {
        Policy<?> policy = Policies.named("rank(1 / if(size == 3 and age >= 1, 0, 1))");
        assertThatThrownBy(() -> new Simulator(JOBS)
                        .simulate(policy, Options.DEFAULT, arithmetic)
                        .metrics())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("job number 3 at age 1");
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "FAST"})
    void absurdlyManyPiecesAreRefused(Arithmetic arithmetic) {
        Policy<?> policy = Policies.named("rank(floor(age * 1e12))");
        assertThatThrownBy(() -> new Simulator(JOBS)
                        .simulate(policy, Options.DEFAULT, arithmetic)
                        .metrics())
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("too many pieces");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rank(level(age / 0.1))",
                "mlf",
                "rank(floor(age * 10))",
                "rank(size == 0.3, release)",
                "gittins",
                "alpha-clairvoyant"
            })
    void empiricalSizesAreTheDecimalsThatWereListed(String name) {
        SizeDistribution sizes = SizeDistributions.named("empirical", Map.of(), List.of(0.1, 0.2, 0.3, 0.7, 20.0));
        Simulator simulator = new Simulator(new Workload(150, 0.9, 1, Arrivals.POISSON, sizes).generate());
        Options options = Samples.alpha("1/2").withQuantum(Rational.of(1, 10));
        Simulation fast = simulator.simulate(Policies.named(name), options, Arithmetic.FAST);

        assertThat(Samples.list(simulator.instance()))
                .extracting(job -> job.size().toString())
                .containsOnly("1/10", "1/5", "3/10", "7/10", "20");
        assertThat(fast.metrics().totalFlowTime().value())
                .isCloseTo(
                        simulator
                                .simulate(Policies.named(name), options, Arithmetic.EXACT)
                                .metrics()
                                .totalFlowTime()
                                .value(),
                        withinPercentage(1e-7));
        assertThat(fast.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rank(1e15 + remaining)                   | true
            rank(1e12 + age)                         | true
            rank(if(age < 1, 0, 1e15) + remaining)   | true
            rank(1 + size / 1e15)                    | true
            rank(age >= 1, remaining)                | false
            rank(size * 1e15)                        | false
            rank(size + release / 2)                 | false
            """)
    void aTermThatSwampsAnotherIsWarnedOfOnDrawnJobsToo(String formula, boolean warns) {
        Instance drawn = new Workload(
                        20_000, 0.9, 1, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()))
                .generate();
        assertThat(new Simulator(drawn)
                        .simulate(Policies.named(formula), Options.DEFAULT)
                        .notes())
                .hasSize(warns ? 1 : 0);
    }
}
