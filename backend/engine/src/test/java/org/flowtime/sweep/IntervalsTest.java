package org.flowtime.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalsTest {
    private static SweepResult run(String sizes, double load, int jobCount, String... policies) {
        return IntervalCoverage.sweep(sizes, load, jobCount, 1, policies).run(Runnable::run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bounded-pareto min=1 max=1e6 shape=1.5", "lognormal sigma=1.5", "weibull shape=0.25"})
    void onHeavyTailsNoMissGoesWithoutAWarningAndNoBoundIsNegative(String sizes) {
        List<IntervalCoverage> coverages = Stream.of("fcfs", "ps", "alpha-clairvoyant")
                .map(policy -> IntervalCoverage.of(sizes, 0.5, 5000, policy, 10))
                .toList();

        assertThat(coverages)
                .anyMatch(coverage -> coverage.missed() > 0)
                .allMatch(coverage -> coverage.missedWithoutWarning() == 0 && coverage.negativeBounds() == 0);
    }

    @Test
    void exponentialSizesGetNoWarningAboutTheMean() {
        assertThat(IntervalCoverage.of("exponential", 0.6, 100_000, "fcfs", 5).warned())
                .isZero();
    }

    @Test
    void anEasyWorkloadGetsNoWarningAtAll() {
        assertThat(run("exponential", 0.5, 100_000, "ps", "rank(size)", "alpha-clairvoyant")
                        .warnings())
                .isEmpty();
    }

    @Test
    void anUnseenSecondMomentNamesTheSeriesThatItConcerns() {
        assertThat(IntervalCoverage.aboutTheMean(run("lognormal sigma=1.5", 0.5, 100_000, "ps", "fcfs")))
                .filteredOn(warning -> warning.is(WarningCode.RARE_SIZES))
                .map(Warning::labels)
                .containsExactly(List.of("fcfs"));
    }

    @Test
    void theTheoryCatchesRunsThatAreTooShortForTheirManyReplications() {
        SweepResult sweep = IntervalCoverage.sweep("exponential", 0.9, 200, 1, "ps")
                .withReplications(200)
                .run(Runnable::run);

        assertThat(sweep.warnings())
                .filteredOn(warning -> warning.is(WarningCode.THEORY_MISMATCH))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("The theory lies far outside", "ps, load 0.9");
    }

    @Test
    void intervalsEndAtWhatIsPossible() {
        Point point = IntervalCoverage.sweep("exponential", 0.9, 30, 3, "alpha-clairvoyant")
                .withReplications(2)
                .run(Runnable::run)
                .points()
                .get(0);

        assertThat(point.estimate("ratio").low()).isEqualTo(1);
        assertThat(point.estimate("ratio").high()).isEqualTo(2);
        assertThat(point.estimate("meanSlowdown").low()).isEqualTo(1);
        assertThat(point.estimate("meanFlowTime").low()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10000 |", "9999 | roughly 20,000 jobs", "1000 | roughly 10,000 jobs"})
    void theAdviceIsAlwaysClearlyMoreThanWhatWasAsked(int jobCount, String advice) {
        assertThat(run("exponential", 0.9, jobCount, "ps").warnings())
                .filteredOn(warning -> warning.is(WarningCode.TOO_FEW_JOBS))
                .hasSize(advice == null ? 0 : 1)
                .allMatch(warning -> warning.message().contains(advice));
    }
}
