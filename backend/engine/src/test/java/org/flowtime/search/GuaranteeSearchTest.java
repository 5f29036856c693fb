package org.flowtime.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rule.LeastServed;
import org.flowtime.simulation.RunSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The search turned on the theorems: no policy's backlog may pass its guarantee, which bounds it at every moment. */
class GuaranteeSearchTest {
    static Stream<RunSpec> guaranteedRuns() {
        return Policies.all().stream()
                .flatMap(policy -> Stream.of("0", "1/3", "1/2", "0.51", "3/5", "2/3", "3/4")
                        .limit(policy.knowsSignals() ? Long.MAX_VALUE : 1)
                        .flatMap(alpha -> Stream.of("1", "5/4")
                                .map(speed -> RunSpec.of(
                                        policy,
                                        Options.DEFAULT
                                                .withAlpha(Rational.parse(alpha))
                                                .withSpeed(Rational.parse(speed))))))
                .filter(run -> run.policy().guarantee(run.options()).isPresent());
    }

    @ParameterizedTest
    @MethodSource("guaranteedRuns")
    void noBacklogPassesTheGuarantee(RunSpec run) {
        Finding finding =
                backlogSearch(run, 12).withEffort(Long.getLong("steps", 60_000)).run();

        assertThat(finding.ratio())
                .as("%s", finding)
                .isLessThanOrEqualTo(finding.guarantee().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"1/2, 2", "0.6, 3", "0.75, 4"})
    void thePapersBoundOnTheBacklogIsReached(String alpha, int bound) {
        RunSpec run = RunSpec.of(Policies.ALPHA_CLAIRVOYANT, Options.DEFAULT.withAlpha(Rational.parse(alpha)));

        assertThat(backlogSearch(run, 8).withEffort(40_000).run().ratio()).isEqualTo(Rational.of(bound));
    }

    @Test
    void aFalseGuaranteeIsExposed() {
        Reason reason = new Reason("least-served", "These jobs have had the least service.");
        Policy<?> boastful = new Policy<>("boastful", "SETF, without a kernel.", Knowledge.NOTHING, reason) {
            @Override
            protected Scheduler<JobView> scheduler(Options options) {
                return unfinished -> LeastServed.among(unfinished).share(reason);
            }

            @Override
            public Optional<Rational> guarantee(Options options) {
                return Optional.of(Rational.of(3));
            }
        };

        assertThat(backlogSearch(RunSpec.of(boastful, Options.DEFAULT), 6)
                        .withEffort(4000)
                        .run()
                        .isAboveGuarantee())
                .isTrue();
    }

    private static Search backlogSearch(RunSpec run, int jobCount) {
        return Search.of(run, jobCount).withObjective(Objective.PEAK_BACKLOG_RATIO);
    }
}
