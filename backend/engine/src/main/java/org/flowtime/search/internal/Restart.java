package org.flowtime.search.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.workload.Draws;

/**
 * One independent attempt at a problem. Several short annealing walks start from random instances, since a policy often has
 * several unrelated weaknesses, and the easiest to find is seldom the worst. The best few go on, and then the best alone.
 */
public final class Restart {
    /** By turns. A few long walks suit a fine structure, and many short ones a rare one. */
    private static final int[] SHORT_WALKS = {16, 8, 16, 2};

    private static final int FEWEST_STEPS_PER_JOB = 200;
    private static final int SHORT_WALKS_PER_FINALIST = 4;

    /** By turns, as shares of the ratio that a step gives up readily. */
    private static final double[] EXPLORATION_TEMPERATURES = {0.1, 0.02, 0.2, 0.007};

    private static final double WARM = 0.004;
    private static final double COOL = 0.001;
    private static final double COLD = 0.00001;

    private final int number;
    private final Draws draws;
    private final ExactEvaluator evaluator;
    private final Scorer scorer;
    private final Annealer annealer;
    private final Candidate record;
    private double recordRatio;

    private record Walk(Candidate best, double promise) {}

    public Restart(SearchProblem problem, int number, Limits limits) {
        this.number = number;
        evaluator = new ExactEvaluator(problem, limits);
        record = new SearchSpace(problem).plain();
        scorer = problem.hasKernels() ? new KernelScorer(record) : evaluator.asScorer();
        draws = new Draws(new Draws(problem.spec().options().seed(), "search").seed() + number, "restart");
        annealer = new Annealer(record.space, scorer, draws, limits);
    }

    /** Tries this many instances, and returns the worst that exact arithmetic has confirmed, shrunk. */
    public Instance run(long effort) {
        recordRatio = evaluator.ratio(record);
        long explorationEffort = effort * 45 / 100;
        long walkCount = Math.max(
                1,
                Math.min(
                        SHORT_WALKS[number % SHORT_WALKS.length],
                        explorationEffort / FEWEST_STEPS_PER_JOB / record.jobCount()));
        List<Walk> walks = new ArrayList<>();
        for (int index = 0; index < walkCount; index++) {
            Candidate start = record.space.scattered(draws);
            walks.add(walk(
                    start,
                    explorationEffort / walkCount,
                    EXPLORATION_TEMPERATURES[index % EXPLORATION_TEMPERATURES.length],
                    WARM / 2));
        }
        List<Candidate> finalists = confirmed(walks, Math.max(1, walkCount / SHORT_WALKS_PER_FINALIST));
        walks.clear();
        for (Candidate finalist : finalists) {
            walks.add(walk(finalist, effort * 30 / 100 / finalists.size(), WARM, COOL / 2));
        }
        confirm(walk(confirmed(walks, 1).get(0), effort * 25 / 100, COOL, COLD).best);
        return new Shrinker(scorer, evaluator, annealer, recordRatio)
                .shrink(record)
                .toInstance();
    }

    private Walk walk(Candidate start, long steps, double hot, double cold) {
        return new Walk(start, annealer.anneal(start, steps, hot, cold));
    }

    /** The most promising that exact arithmetic bears out, or else the record so far. */
    private List<Candidate> confirmed(List<Walk> walks, long most) {
        List<Candidate> kept = new ArrayList<>();
        walks.sort(Comparator.comparingDouble(Walk::promise).reversed());
        for (Walk walk : walks) {
            if (kept.size() < most && confirm(walk.best)) {
                kept.add(walk.best);
            }
        }
        return kept.isEmpty() ? List.of(record.copy()) : kept;
    }

    /** The best instances sit on ties, where doubles mislead. Returns whether they were about right. */
    private boolean confirm(Candidate candidate) {
        double ratio = evaluator.ratio(candidate);
        if (ratio > recordRatio) {
            recordRatio = ratio;
            record.set(candidate);
        }
        return ratio > scorer.ratio(candidate) * (1 - COLD);
    }
}
