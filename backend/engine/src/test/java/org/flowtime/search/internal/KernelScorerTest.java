package org.flowtime.search.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Column;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.PredictionModel;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.workload.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels that are used again must give what new ones give, whatever ran on them before. */
class KernelScorerTest {
    private static final Options OPTIONS = Options.DEFAULT.withAlpha(Rational.of(3, 5));
    private static final int JOBS = 7;

    static Stream<SearchProblem> problems() {
        Stream<RunSpec> plain = Samples.fluidPolicies().stream().map(policy -> RunSpec.of(policy, OPTIONS));
        Stream<RunSpec> parallel = Samples.fluidPolicies().stream()
                .filter(policy -> policy.supports(Feature.SEVERAL_MACHINES))
                .map(policy -> RunSpec.of(policy, OPTIONS.withMachines(2)));
        Stream<RunSpec> others = Stream.of(
                RunSpec.of(Policies.ALPHA_CLAIRVOYANT, OPTIONS.withAlpha(Rational.ZERO)),
                RunSpec.of(
                        Policies.ALPHA_CLAIRVOYANT, OPTIONS.withSignalNoise(1).withSpeed(Rational.parse("1.1"))),
                RunSpec.of(Policies.named("rank(release + 2 * age)"), OPTIONS.withSpeed(Rational.of(3, 2))),
                RunSpec.of(Policies.named("ps"), OPTIONS).withBaseline(Policies.named("sprpt")),
                RunSpec.of(Policies.named("sprpt"), OPTIONS.withPredictions(PredictionModel.lognormal(1))),
                RunSpec.of(Policies.named("zigzag"), OPTIONS.withPredictions(PredictionModel.sizeClass())),
                RunSpec.of(
                        Policies.named("pspjf"),
                        OPTIONS.withPredictions((sizes, seed) -> Column.repeating(Rational.ONE, JOBS))));
        return Stream.of(plain, parallel, others).flatMap(runs -> runs).map(KernelScorerTest::problem);
    }

    private static SearchProblem problem(RunSpec run) {
        boolean mayDistort = run.options().predictions() == null
                && run.options().signalNoise() == 0
                && run.options().alpha().signum() > 0;
        return new SearchProblem(
                run.withArithmetic(Arithmetic.EXACT), JOBS, false, Rational.of(30), Rational.of(mayDistort ? 2 : 1));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void bothObjectivesAgreeWithExactRuns(SearchProblem ofTotals) {
        for (boolean ofBacklog : List.of(false, true)) {
            SearchProblem problem = new SearchProblem(
                    ofTotals.spec(), JOBS, ofBacklog, ofTotals.maxSizeRatio(), ofTotals.maxDistortion());
            Draws draws = new Draws(1, "candidates");
            SearchSpace space = new SearchSpace(problem);
            ExactEvaluator evaluator = new ExactEvaluator(problem, Limits.DEFAULT);
            Moves moves = new Moves(draws, problem);
            Candidate candidate = space.plain().withAmounts(amount -> 100 * amount);
            candidate.exponent -= 2;
            Scorer scorer = new KernelScorer(candidate);
            int compared = 0;
            for (int step = 0; step < 60; step++) {
                moves.step(candidate.copy(), candidate, 1);
                double fast = scorer.ratio(candidate);
                if (fast != Scorer.UNUSABLE) {
                    compared++;
                    assertThat(fast)
                            .as(Readability.text(candidate.toInstance()))
                            .isCloseTo(evaluator.ratio(candidate), within(1e-9));
                }
            }
            assertThat(compared).isGreaterThan(30);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alpha-clairvoyant",
                "alpha-fallback",
                "ps",
                "fcfs",
                "lcfs",
                "psjf",
                "sjf",
                "rmlf",
                "sprpt",
                "rank(age / prediction)"
            })
    void aCandidateAllocatesNothing(String policy) {
        SearchProblem problem = problem(RunSpec.of(Policies.named(policy), OPTIONS));
        Draws draws = new Draws(1, "candidates");
        SearchSpace space = new SearchSpace(problem);
        Candidate candidate = space.scattered(draws);
        Annealer annealer = new Annealer(space, new KernelScorer(candidate), draws, Limits.DEFAULT);
        annealer.anneal(candidate, 1000, 0.1, 0.01);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        int steps = 20_000;

        long before = threads.getCurrentThreadAllocatedBytes();
        annealer.anneal(candidate, steps, 0.1, 0.01);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("bytes")
                .isLessThan(steps);
    }

    @Test
    void aRunOfTooManyStepsIsUnusableAndCountsAsMany() {
        SearchSpace space = new SearchSpace(problem(RunSpec.of(Policies.named("rank(floor(age))"), OPTIONS)));
        Scorer scorer = new KernelScorer(space.plain());

        assertThat(scorer.ratio(space.plain().withAmounts(amount -> 1e6 * amount)))
                .isEqualTo(Scorer.UNUSABLE);
        assertThat(scorer.spent()).isGreaterThan(10);
        assertThat(scorer.ratio(space.plain())).isGreaterThanOrEqualTo(1);
    }
}
