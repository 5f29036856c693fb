package org.flowtime.server.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.flowtime.server.instance.Overload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepNotesTest {
    private static final String PARETO = "'distribution': 'bounded-pareto', 'min': 1, 'max': 1e6, 'shape': 1.5";

    @ParameterizedTest
    @ValueSource(
            strings = {PARETO, "'distribution': 'lognormal', 'sigma': 1.5", "'distribution': 'weibull', 'shape': 0.25"})
    void onHeavyTailsNoMissGoesWithoutANoteAndNoBoundIsNegative(String sizes) {
        List<IntervalCoverage> coverages = Stream.of("fcfs", "ps", "alpha-clairvoyant")
                .map(policy -> IntervalCoverage.of(sizes, 0.5, 5000, policy, 10))
                .toList();

        assertThat(coverages)
                .anyMatch(coverage -> coverage.missed() > 0)
                .allMatch(coverage -> coverage.missedWithoutNote() == 0 && coverage.negativeBounds() == 0);
    }

    @Test
    void exponentialSizesGetNoNote() {
        assertThat(IntervalCoverage.of("'distribution': 'exponential'", 0.6, 100_000, "fcfs", 5)
                        .noted())
                .isZero();
    }

    @Test
    void anUnseenSecondMomentIsForeseenAndNamesThePoliciesThatItConcerns() {
        SweepPlan plan = IntervalCoverage.plan(
                "{'workload': {'jobCount': 100000, 'load': 0.5, 'sizes': {'distribution': 'lognormal', 'sigma': 1.5}}, 'policies': ['ps', 'fcfs']}");

        assertThat(plan.notes()).anyMatch(note -> note.contains("too rare") && note.contains("This concerns fcfs,"));
    }

    @Test
    void theTheoryCatchesRunsThatAreTooShortForTheirManyReplications() {
        SweepReply sweep = IntervalCoverage.sweep(
                "{'workload': {'jobCount': 200, 'load': 0.9}, 'policies': ['ps'], 'replications': 200}");

        assertThat(sweep.notes())
                .anyMatch(note -> note.startsWith("The theory lies far outside") && note.contains("ps, load 0.9"));
    }

    @Test
    void intervalsEndAtWhatIsPossible() {
        SweepReply sweep =
                IntervalCoverage.sweep("{'workload': {'jobCount': 30}, 'alphas': [0.5], 'replications': 2, 'seed': 3}");

        assertThat(sweep.points().get(0).curves())
                .containsEntry("ratioLow", 1.0)
                .containsEntry("ratioHigh", 2.0)
                .containsEntry("meanSlowdownLow", 1.0)
                .containsEntry("meanFlowTimeLow", 0.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10000 |", "9999 | roughly 20,000 jobs", "1000 | roughly 10,000 jobs"})
    void theAdviceIsAlwaysClearlyMoreThanWhatWasAsked(int jobCount, String advice) {
        List<String> notes = IntervalCoverage.plan("{'workload': {'jobCount': " + jobCount + "}, 'policies': ['ps']}")
                .notes();

        assertThat(notes).hasSize(advice == null ? 0 : 1).allMatch(note -> note.contains(advice));
    }

    @Test
    void aLoadJustAboveOneDoesNotReadAsOne() {
        assertThat(Overload.note(100, 1.0004).orElseThrow()).startsWith("The load is 1.0004, above 1");
    }

    @Test
    void twoSeedsThatDisagreeGetANote() {
        SweepPlan plan =
                IntervalCoverage.plan("{'workload': {'jobCount': 100000, 'seed': 5}, 'seed': 7, 'policies': ['rmlf']}");

        assertThat(plan.workload().seed()).isEqualTo(7);
        assertThat(plan.notes()).singleElement().asString().contains("from 7 and not from 5");
    }
}
