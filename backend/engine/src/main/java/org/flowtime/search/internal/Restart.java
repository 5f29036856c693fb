package org.flowtime.search.internal;

import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.workload.Draws;

/** One independent attempt at a problem: it anneals, confirms and shrinks. */
public final class Restart {
    private final Space space;
    private final Referee referee;
    private final Scorer scorer;
    private final Annealer annealer;
    private final Candidate record;
    private double recordRatio;

    public Restart(Problem problem, int number, Limits limits) {
        space = new Space(problem, number);
        referee = new Referee(problem, limits);
        record = space.plain();
        scorer = problem.hasFixedKernels() ? new KernelScorer(record) : referee.asScorer();
        Draws draws = new Draws(new Draws(problem.spec().options().seed(), "search").seed() + number, "restart");
        annealer = new Annealer(record, scorer, draws, limits);
    }

    /** Tries this many instances, and returns the worst that exact arithmetic has confirmed. */
    public Instance run(long effort) {
        Candidate candidate = record.copy();
        annealer.scatter(candidate);
        annealer.anneal(candidate, effort / 2, 0.02, 0.002);
        offer(candidate);
        annealer.anneal(candidate, effort / 2, 0.002, 0.00002);
        offer(candidate);
        return new Shrinker(scorer, referee, annealer)
                .shrink(record, recordRatio)
                .toInstance();
    }

    /** The best instances sit on ties, where doubles mislead. */
    private void offer(Candidate candidate) {
        double ratio = referee.ratio(candidate, Arithmetic.EXACT);
        if (ratio > recordRatio) {
            recordRatio = ratio;
            record.set(candidate);
        }
    }
}
