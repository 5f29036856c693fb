package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.mockito.Mockito.mock;

import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Warning;
import org.flowtime.server.Requests;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Instances;
import org.flowtime.sweep.SweepPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepPlannerTest {
    private final SweepPlanner planner = new SweepPlanner(
            mock(Instances.class),
            mock(Capacity.class),
            Requests.CHECKS,
            Requests.INPUTS,
            Limits.DEFAULT,
            Requests.settings(Map.of("limits.sweep-runs", "1000")));

    private SweepPlanner.Planned planned(String fields) {
        return planner.plan(Requests.read(
                "{'workload': {'jobCount': 100000, 'load': 0.5, 'seed': 5}, " + fields + "}", SweepRequest.class));
    }

    /** As a worker reads it. */
    private StoredSweep stored(String fields) {
        return SweepFormats.SWEEP.decode(
                SweepFormats.SWEEP.version(),
                SweepFormats.SWEEP.encode(planned(fields).stored()));
    }

    @Test
    void runsGoByReplicationThenLoadThenPolicyThenAlpha() {
        SweepPlan plan = stored(
                        "'policies': ['ps', 'slf', 'PS'], 'alphas': [0, 0.5], 'loads': [0.5, 0.8], 'replications': 2")
                .plan();

        assertThat(IntStream.range(0, 7)
                        .mapToObj(run -> plan.point(run).settings().values().toString()))
                .containsExactly("[1/2]", "[1/2, 0]", "[1/2, 1/2]", "[4/5]", "[4/5, 0]", "[4/5, 1/2]", "[1/2]");
        assertThat(plan.seeds()).startsWith(5L).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aStoredPlanGivesEachRunItsOptionsAndParameters() {
        SweepPlan plan = stored(
                        "'series': [{'policy': 'rmlf', 'speed': 2}, {'policy': 'rank(alpha * age + k + c)'}], 'alphas': ['1/3'], 'quantum': 2, 'speed': 1.5, 'parameters': {'k': '1/7'}, 'vary': [{'name': 'c', 'values': [3]}]")
                .plan();

        assertThat(plan.point(0).spec().options().toFields())
                .containsAllEntriesOf(Map.of("quantum", "2", "speed", "2", "seed", "5"));
        assertThat(plan.point(1).spec().toFields())
                .containsAllEntriesOf(
                        Map.of("alpha", "1/3", "speed", "3/2", "parameters.k", "1/7", "parameters.c", "3"));
    }

    @Test
    void theDefaultAlphasAreForSeriesThatHaveNone() {
        assertThat(stored("'series': [{'policy': 'slf', 'alpha': 0.5}, {'policy': 'slf'}]")
                        .plan()
                        .pointCount())
                .isEqualTo(22);
        assertThat(stored("'series': [{'policy': 'slf', 'alpha': 0.5}]").vary()).isEmpty();
        assertThat(stored("'alpha': 0.5").vary()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'signalNoise': 0.1", "'vary': [{'name': 'signalNoise', 'values': [0, 1]}]"})
    void noisySignalsLeaveOutTheEndsWithAWarning(String noise) {
        StoredSweep sweep = stored("'alphas': [0, 0.5, 1], " + noise);

        assertThat(sweep.valuesOf("alpha")).containsExactly("1/2");
        assertThat(sweep.warnings()).map(Warning::code).containsExactly("partial");
    }

    @Test
    void anOptionThatNoPolicyUsesGetsAWarning() {
        assertThat(stored("'policies': ['ps', 'srpt'], 'alphas': [0.5], 'quantum': 2")
                        .warnings())
                .map(Warning::message)
                .containsExactlyInAnyOrder(
                        "None of these policies uses alpha, so it was ignored.",
                        "None of these policies uses quantum, so it was ignored.");
    }

    @Test
    void twoSeedsThatDisagreeGetAWarning() {
        StoredSweep sweep = stored("'seed': 7, 'policies': ['rmlf']");

        assertThat(requireNonNull(sweep.workload()).seed()).isEqualTo(7);
        assertThat(Warning.messages(sweep.warnings()))
                .singleElement()
                .asString()
                .contains("from 7 and not from 5");
    }

    @Test
    void aVariedSigmaNeedsNoneOfItsOwn() {
        String vary = "'policies': ['sprpt'], 'vary': [{'name': 'predictions.sigma', 'values': [0, 2]}]";

        assertThat(planned(vary + ", 'predictions': {'model': 'lognormal'}").fingerprint(true))
                .isEqualTo(planned(vary).fingerprint(true));
    }

    @Test
    void tooManyRunsAreRefused() {
        assertThatThrownBy(() -> planned("'replications': 48"))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("1,000 runs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'series': [{'policy': 'ps'}, {'policy': 'rr', 'quantum': 0}]         | series[1].quantum
        'series': [{'policy': 'ps'}, {'policy': 'rr', 'quantun': 1}]         | series[1].quantun
        'series': [{'policy': 'ps'}, {'policy': 'sprpt'}]                    | series[1].predictions
        'series': [{'policy': 'ps', 'switchCost': 1}]                        | series[0].policy
        'series': [{'policy': 'ps', 'parameters': {'age': 1}}]               | series[0].parameters.age
        'series': [{'policy': 'ps', 'label': ' '}]                           | series[0].label
        'series': [{}]                                                       | series[0].policy
        'series': [null]                                                     | series[0]
        'series': {}                                                         | series
        'series': [{'policy': 'ps'}], 'policies': ['ps']                     | series
        'vary': [{'name': 'quantum', 'values': [1]}]                         | vary[0].name
        'vary': [{'name': 'speed', 'values': [1, 'x']}]                      | vary[0].values[1]
        'vary': [{'name': 'speed'}]                                          | vary[0].values
        'vary': [{'values': [1]}]                                            | vary[0].name
        'vary': [{'name': 'speed', 'values': [1]}], 'speed': 2               | vary[0].name
        'vary': [{'name': 'load', 'values': [1]}], 'load': 2                 | load
        'vary': [{'name': 'alpha', 'values': [1]}], 'alphas': [1]            | alphas
        'vary': [{}, {}, {}, {}]                                             | vary
        'parameters': {'k': []}                                              | parameters.k
        'parameters': {'quantum': 1}                                         | parameters.quantum
        'policies': ['ps', 'slf'], 'against': 'slf'                          | against
        'policies': ['ps', 'ps', 'rank(k)']                                  | policies[2]
        'policies': ['sprpt']                                                | jobs[0].prediction
        'policies': ['zigzag'], 'machines': 2                                | machines
        'loads': [0.5, 0]                                                    | loads[1]
        'load': 0                                                            | load
        """)
    void aFaultNamesItsField(String fields, String field) {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> planned(fields))
                        .field())
                .isEqualTo(field);
    }

    @Test
    void theUnitsCoverEachRunOnce() {
        StoredSweep sweep = stored("'policies': ['alpha-clairvoyant', 'alpha-fallback', 'ps'], 'replications': 7");

        assertThat(sweep.units().keySet().stream()
                        .flatMapToInt(unit -> IntStream.range(unit.first(), unit.end()))
                        .toArray())
                .containsExactly(IntStream.range(0, 43 * 7).toArray());
    }

    @Test
    void theFingerprintFollowsTheRunsAndNotTheirSpelling() {
        assertThat(planned("'alphas': [0.5], 'speed': 2").fingerprint(true))
                .isEqualTo(planned(
                                "'speed': '4/2', 'vary': [{'name': 'alpha', 'values': ['1/2']}], 'series': [{'policy': 'slf'}]")
                        .fingerprint(true))
                .isNotEqualTo(planned("'alphas': [0.5], 'speed': 3").fingerprint(true));
    }
}
