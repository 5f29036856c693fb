package org.flowtime.search;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Metrics;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SearchTest {
    private static final Options HALF = Options.DEFAULT.withAlpha(Rational.of(1, 2));

    private static Search search(String policy, int jobCount) {
        return Search.of(RunSpec.of(Policies.named(policy), HALF), jobCount).withEffort(20_000);
    }

    static List<JsonNode> cases() {
        return Cases.load("searches");
    }

    /** With a twentieth of the default effort, to be quick. */
    @ParameterizedTest
    @MethodSource("cases")
    void aKnownRecordIsReached(JsonNode known) {
        JsonNode request = known.get("request");
        Options options = request.has("alphas") ? HALF.withAlpha(Cases.number(request.at("/alphas/0"))) : HALF;
        Search search = Search.of(
                RunSpec.of(Cases.policy(request), options),
                request.at("/jobCounts/0").asInt());

        assertThat(search.withEffort(search.effort() / 20).run().ratio().doubleValue())
                .isGreaterThan(0.99 * known.get("ratio").asDouble());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theSixJobsComeBackInSmallNumbers(long seed) {
        Search search = Search.of(RunSpec.of(Policies.ALPHA_CLAIRVOYANT, HALF.withSeed(seed)), 6);

        assertThat(search.withEffort(100_000).run()).hasToString("14/9 on (0, 2) (1, 2) (2, 2) (3, 2) (4, 2) (5, 2)");
    }

    /** SETF's worst case on n jobs is (n + 1)/2, which is only approached, by gaps a hair below the size. */
    @Test
    void aNearTieIsShrunkWithoutBreakingIt() {
        Finding finding = search("setf", 5).withEffort(200_000).run();

        assertThat(finding.ratio().doubleValue()).isBetween(3 * 0.9985, 3.0);
        assertThat(Arrays.stream(finding.instance().sizes().toDoubles()))
                .allSatisfy(size -> assertThat(size).isLessThanOrEqualTo(10_000).isEqualTo(Math.rint(size)));
    }

    /** One job just within the lowest level holds up all others, but only if they are far below the quantum. */
    @ParameterizedTest
    @CsvSource({"mlf, 1e-9", "mlf, 1e12", "'rank(age >= 30000, release)', 1"})
    void theScaleThatAPolicyMindsIsFound(String policy, String quantum) {
        RunSpec run = RunSpec.of(Policies.named(policy), Options.DEFAULT.withQuantum(Rational.parse(quantum)));

        assertThat(Search.of(run, 4).withEffort(100_000).run().ratio().doubleValue())
                .isGreaterThan(3.98);
    }

    static Stream<Policy<?>> policies() {
        return Samples.fluidPolicies().stream();
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aFindingKeepsItsBoundsAndReplays(Policy<?> policy) {
        Rational sizeRatio = Rational.parse("7/3");
        Rational distortion = Rational.parse("1.99999999999999999999");
        Search search = search(policy.name(), 5)
                .withMaxSizeRatio(sizeRatio)
                .withMaxDistortion(distortion)
                .withEffort(2000);

        Finding finding = search.restart(0, Limits.DEFAULT);

        List<Job> jobs = IntStream.range(0, 5).mapToObj(finding.instance()::job).toList();
        assertThat(finding.instance().jobCount()).isEqualTo(5);
        for (Job job : jobs) {
            jobs.forEach(other -> assertThat(job.size().divide(other.size())).isLessThanOrEqualTo(sizeRatio));
            Stream.of(
                            requireNonNullElse(job.prediction(), job.size()).divide(job.size()),
                            requireNonNullElse(job.signalAt(), HALF.alpha()).divide(HALF.alpha()))
                    .forEach(error -> assertThat(error).isBetween(Rational.ONE.divide(distortion), distortion));
        }
        Metrics replay = new Simulator(Instance.of(jobs))
                .simulate(policy, HALF, Arithmetic.EXACT)
                .metrics();
        assertThat(replay.ratio().exact()).isEqualTo(finding.ratio());
        assertThat(finding.guarantee()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"alpha-clairvoyant", "sprpt"})
    void wrongHintsAreExploited(String policy) {
        Search search = search(policy, 6);

        assertThat(search.withMaxDistortion(Rational.of(3)).run().ratio())
                .isGreaterThan(search.run().ratio().multiply(2));
    }

    @Test
    void theFindingDoesNotDependOnTheOrderOfRestarts() {
        Search search = search("mlf", 9);
        List<Finding> restarts = new ArrayList<>();
        for (int number = search.restarts() - 1; number >= 0; number--) {
            restarts.add(search.restart(number, Limits.DEFAULT));
        }

        assertThat(restarts.stream().map(Finding::toString).distinct()).hasSizeGreaterThan(1);
        assertThat(search.run())
                .hasToString(Collections.max(restarts, Finding.MILDEST_FIRST).toString());
    }

    @Test
    void aListenerCanEndALongRestart() {
        AtomicInteger reports = new AtomicInteger();
        Limits impatient = Limits.DEFAULT.withLongWorkListener(jobs -> {
            if (reports.incrementAndGet() > 5) {
                throw new CancellationException();
            }
        });

        assertThatThrownBy(() -> search("ps", 40).withEffort(Search.MOST_EFFORT).restart(0, impatient))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void instancesOnWhichAFormulaFailsArePassedOver() {
        Finding finding = search("rank(1 / floor(size / 0.15))", 4).run();

        assertThat(finding.ratio().doubleValue()).isGreaterThan(3);
    }

    @Test
    void aHugeEffortMakesMoreRestartsAndNotLongerOnes() {
        Search search =
                Search.of(RunSpec.of(Policies.named("ps"), Options.DEFAULT), 10).withEffort(1_000_000_000);

        assertThat(search.work() / search.restarts()).isEqualTo(20_000_000);
    }
}
