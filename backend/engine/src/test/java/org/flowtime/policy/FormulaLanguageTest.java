package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flowtime.Samples;
import org.flowtime.exact.Knowledge;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulaLanguageTest {
    private static final Instance JOBS = Samples.jobs("0,4 0,2 1,3");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rank(remainder)            | position 6 of the formula: "remainder" is not known. Did you mean remaining?
            rank(weight / remaining)   | write remaining / weight
            rank(age * age)            | position 10 of the formula: A rank must be piecewise linear in age
            rank((age - age) * age)    | only one factor
            rank(age, size)            | floor(age)
            rank(1 < age < 3)          | cannot be chained
            rank(min(age))             | Write min(a, b). Here it has 1 argument.
            rank(age                   | position 9
            rank()                     | position 6
            rank(age) + 1              | position 11
            """)
    void aFaultSaysWhereItIsAndWhatWouldWork(String formula, String advice) {
        assertThatThrownBy(() -> Policies.named(formula))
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
            rank(age / weight)                    | nothing     | speed
            rank(level(age / quantum))            | nothing     | quantum speed
            rank(signalled, age)                  | signals     | alpha signalNoise seed speed
            rank(signalled, prediction)           | predictions | alpha signalNoise seed predictions speed
            rank(remaining)                       | sizes       | speed
            """)
    void itKnowsTheLastRowThatItUses(String formula, String knows, String options) {
        Policy<?> policy = Policies.named(formula);
        assertThat(policy.knowledge().name()).isEqualTo(knows);
        assertThat(policy.options()).containsExactly(options.split(" ", -1));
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
}
