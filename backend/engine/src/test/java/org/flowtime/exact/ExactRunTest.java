package org.flowtime.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.flowtime.Samples;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Policies;
import org.junit.jupiter.api.Test;

class ExactRunTest {
    private final ExactRun run = Policies.ALPHA_CLAIRVOYANT.start(Samples.alpha("1/2"), Limits.DEFAULT);

    @Test
    void pausesTakesNewJobsAndLearnsOpenSizes() {
        int first = run.addOpen(Rational.ZERO);
        int second = run.addOpen(Rational.ZERO);
        run.runUntil(Rational.of(10));
        assertThat(run.served(first)).isEqualTo(Rational.of(5));
        run.fixSize(first, Rational.of(40));
        run.fixSize(second, Rational.of(20));
        run.runUntil(Rational.of(29));
        int third = run.add(new Job("3", Rational.of(29), Rational.of(6)));
        run.runToEnd();
        assertThat(List.of(run.completion(first), run.completion(second), run.completion(third)))
                .containsExactly(Rational.of(66), Rational.of(31), Rational.of(36));
    }

    @Test
    void aSizeFixedAtItsSignalSignalsAtOnce() {
        int job = run.addOpen(Rational.ZERO);
        run.runUntil(Rational.of(3));
        run.fixSize(job, Rational.of(6));
        assertThat(run.signalTime(job)).isEqualTo(Rational.of(3));
    }

    @Test
    void refusesWhatContradictsThePast() {
        int job = run.addOpen(Rational.ZERO);
        run.runUntil(Rational.of(3));
        assertThatThrownBy(() -> run.fixSize(job, Rational.of(5))).hasMessageContaining("contradicts");
        assertThatThrownBy(() -> run.addOpen(Rational.ONE)).hasMessageContaining("past");
        assertThatThrownBy(run::runToEnd).hasMessageContaining("open");
    }
}
