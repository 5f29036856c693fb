package org.flowtime.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.Samples;
import org.flowtime.lowerbound.Challenge;
import org.flowtime.lowerbound.Constructions;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongWorkTest {
    private final List<Integer> reports = new ArrayList<>();
    private final Limits limits = Limits.DEFAULT.withLongWorkListener(reports::add);
    private final Options tinyQuantum = Samples.alpha("0.5").withQuantum(Rational.parse("1e-90"));

    private void runBatch(int jobs, Policy<?> policy, Limits within) {
        Instance batch = Instance.of(Column.repeating(Rational.ZERO, jobs), Column.repeating(Rational.ONE, jobs));
        new Simulator(batch, within, Runnable::run).simulate(policy, tinyQuantum, Arithmetic.EXACT);
    }

    @Test
    void shortWorkIsNotReported() {
        runBatch(200, Policies.SRPT, limits);

        assertThat(reports).isEmpty();
    }

    @Test
    void longWorkOnFewJobsIsReportedAgainAndAgain() {
        runBatch(100, Policies.named("mlf"), limits);

        assertThat(reports).hasSizeGreaterThan(3).containsOnly(100);
    }

    @Test
    void aRunThatCannotEndWithinTheLimitIsRefusedAtItsFirstReport() {
        assertThatThrownBy(() -> runBatch(5000, Policies.named("mlf"), limits))
                .isInstanceOf(LimitExceededException.class);

        assertThat(reports).hasSize(1);
    }

    @Test
    void soIsAPlayWhoseSizesAreStillOpen() {
        Challenge play = new Challenge(Constructions.named("batch"), Policies.named("mlf"), tinyQuantum).withK(5000);

        assertThatThrownBy(() -> play.play(limits)).hasMessageContaining("smaller k");
        assertThat(reports).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mlf", "rmlf"})
    void lookingAheadRefusesNoRunThatFits(String name) {
        runBatch(150, Policies.named(name), limits);
        long enough = (reports.size() + 1) * 5_010_000L;

        assertThatCode(() -> runBatch(150, Policies.named(name), Limits.DEFAULT.withExactWork(enough)))
                .doesNotThrowAnyException();
    }
}
