package org.flowtime.server.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the 95 % intervals hold the theory, and how often a miss has no note. It runs only when named: see docs/sweeps.md. */
class CoverageBenchmark {
    private static final String PARETO = "'distribution': 'bounded-pareto', 'min': 1, 'max': 1e6, 'shape': ";
    private static final String LOGNORMAL = "'distribution': 'lognormal', 'sigma': ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'distribution': 'exponential'",
                "'distribution': 'weibull', 'shape': 0.25",
                LOGNORMAL + 1,
                LOGNORMAL + 1.5,
                LOGNORMAL + 2,
                LOGNORMAL + 2.5,
                PARETO + 2,
                PARETO + 1.7,
                PARETO + 1.5,
                PARETO + 1.3
            })
    void atMostATenthOfSweepsMissWithoutANote(String sizes) {
        for (String policy : List.of("fcfs", "ps", "alpha-clairvoyant")) {
            IntervalCoverage coverage = IntervalCoverage.of(sizes, 0.6, 100_000, policy, 40);
            boolean foreseen = !IntervalCoverage.plan(
                            "{'workload': {'jobCount': 100000, 'load': 0.6, 'sizes': {%s}}, 'policies': ['%s']}"
                                    .formatted(sizes, policy))
                    .notes()
                    .isEmpty();
            System.out.printf("%s, %s: %s, warned beforehand: %s%n", sizes, policy, coverage, foreseen);

            assertThat(sizes.contains("exponential") ? coverage.noted() : coverage.missedWithoutNote())
                    .isLessThanOrEqualTo(sizes.contains("exponential") ? 0 : 4);
        }
    }
}
