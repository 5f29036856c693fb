package org.flowtime.server.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.server.Requests;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Instances;
import org.junit.jupiter.api.Test;

class SweepPlannerTest {
    private final SweepPlanner planner = new SweepPlanner(
            mock(Instances.class),
            mock(Capacity.class),
            Requests.settings(Map.of("limits.sweep-runs", "1000")),
            Limits.DEFAULT);

    private static SweepSetup setup(String fields) {
        SweepRequest request =
                Requests.read("{'workload': {'jobCount': 100000, 'load': 0.5}, " + fields + "}", SweepRequest.class);
        return SweepSetup.of(request, Requests.CHECKS, Requests.INPUTS);
    }

    private SweepPlan plan(String fields) {
        return planner.plan(setup(fields), null);
    }

    @Test
    void runsGoByReplicationThenLoadThenPolicyThenAlpha() {
        SweepPlan plan = plan(
                "'policies': ['ps', 'alpha-clairvoyant'], 'alphas': [0, 0.5], 'loads': [0.5, 0.8], 'replications': 2");

        assertThat(IntStream.range(0, 7)
                        .mapToObj(run ->
                                plan.loadOf(run) + " " + plan.seriesOf(run).alpha()))
                .containsExactly("1/2 null", "1/2 0", "1/2 1/2", "4/5 null", "4/5 0", "4/5 1/2", "1/2 null");
        assertThat(plan.seedOf(5)).isEqualTo(1).isNotEqualTo(plan.seedOf(6));
    }

    @Test
    void aStoredPlanGivesEachRunItsOptionsItsAlphaAndItsSeed() {
        SweepPlan made = plan("'policies': ['rmlf', 'alpha-fallback'], 'alphas': ['1/3'], 'quantum': 2, 'speed': 1.5");
        SweepPlan plan = SweepPlan.FORMAT.decode(SweepPlan.FORMAT.version(), SweepPlan.FORMAT.encode(made));

        assertThat(plan.specOf(2).options().toFields())
                .isEqualTo(Map.of(
                        "quantum",
                        "2",
                        "speed",
                        "3/2",
                        "seed",
                        plan.seeds().get(1).toString()));
        assertThat(plan.specOf(3).options().alpha()).isEqualTo(Rational.of(1, 3));
    }

    @Test
    void noisySignalsLeaveOutTheEndsWithANote() {
        SweepPlan plan = plan("'alphas': [0, 0.5, 1], 'signalNoise': 0.1");

        assertThat(plan.alphas()).containsExactly("1/2");
        assertThat(plan.notes()).singleElement().asString().contains("left out");
    }

    @Test
    void anOptionThatNoPolicyUsesGetsANote() {
        assertThat(plan("'policies': ['ps', 'srpt'], 'alphas': [0.5], 'quantum': 2")
                        .notes())
                .containsExactlyInAnyOrder(
                        "None of these policies uses alpha, so it was ignored.",
                        "None of these policies uses quantum, so it was ignored.");
    }

    @Test
    void tooManyRunsAreRefused() {
        assertThatThrownBy(() -> plan("'replications': 48"))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("1,000 runs");
    }

    @Test
    void theUnitsCoverEachRunOnce() {
        SweepPlan plan = plan("'policies': ['alpha-clairvoyant', 'alpha-fallback', 'ps'], 'replications': 7");

        assertThat(SweepUnits.allOf(plan).stream()
                        .flatMapToInt(unit -> IntStream.range(unit.first(), unit.end()))
                        .toArray())
                .containsExactly(IntStream.range(0, 43 * 7).toArray());
    }

    @Test
    void theFingerprintFollowsTheRunsAndNotTheirSpelling() {
        assertThat(setup("'alphas': [0.5], 'speed': 2").fingerprint(true))
                .isEqualTo(setup("'speed': '4/2', 'alphas': ['1/2'], 'policies': ['alpha-clairvoyant']")
                        .fingerprint(true))
                .isNotEqualTo(setup("'alphas': [0.5], 'speed': 3").fingerprint(true));
    }
}
