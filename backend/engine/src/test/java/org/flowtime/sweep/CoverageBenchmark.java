package org.flowtime.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the 95 % intervals hold the theory, and how often a miss has no warning. It runs only when named: see docs/accuracy.md. */
class CoverageBenchmark {
    private static final String PARETO = "bounded-pareto min=1 max=1e6 shape=";
    private static final String LOGNORMAL = "lognormal sigma=";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exponential",
                "weibull shape=0.25",
                LOGNORMAL + 1,
                LOGNORMAL + 1.5,
                LOGNORMAL + 2,
                LOGNORMAL + 2.5,
                PARETO + 2,
                PARETO + 1.7,
                PARETO + 1.5,
                PARETO + 1.3
            })
    void atMostATenthOfSweepsMissWithoutAWarning(String sizes) {
        for (String policy : List.of("fcfs", "ps", "alpha-clairvoyant")) {
            IntervalCoverage coverage = IntervalCoverage.of(sizes, 0.6, 100_000, policy, 40);
            System.out.printf("%s, %s: %s%n", sizes, policy, coverage);

            assertThat(sizes.equals("exponential") ? coverage.warned() : coverage.missedWithoutWarning())
                    .isLessThanOrEqualTo(sizes.equals("exponential") ? 0 : 4);
        }
    }
}
