package org.flowtime.search.internal;

import org.flowtime.model.Limits;
import org.flowtime.workload.Draws;

/** A walk among candidates that takes every better one, and a worse one ever less readily. */
final class Annealer {
    private static final int STAGES = 32;
    private static final int STEPS_BETWEEN_REPORTS = 2000;

    private final Scorer scorer;
    private final Draws draws;
    private final Moves moves;
    private final Limits limits;
    private Candidate current;
    private Candidate next;
    private long nextReport;

    Annealer(SearchSpace space, Scorer scorer, Draws draws, Limits limits) {
        this.scorer = scorer;
        this.draws = draws;
        this.moves = new Moves(draws, space.problem);
        this.limits = limits;
        current = space.plain();
        next = space.plain();
    }

    /**
     * Walks from a candidate, and leaves in it the most promising one that was met, whose promise it returns.
     *
     * @param hot the share of the ratio that a step gives up readily at first
     * @param cold the same at the end
     */
    double anneal(Candidate best, long steps, double hot, double cold) {
        long start = scorer.spent();
        current.set(best);
        scorer.ratio(current);
        double height = scorer.promise();
        double record = height;
        for (int stage = 0; stage < STAGES; stage++) {
            double temperature = hot * StrictMath.pow(cold / hot, stage / (STAGES - 1.0));
            for (long end = start + steps * (stage + 1) / STAGES; scorer.spent() < end; ) {
                reportNowAndThen();
                moves.step(current, next, best.space.leastSize);
                scorer.ratio(next);
                double promise = scorer.promise();
                if (promise >= height || promise > height * (1 - temperature * draws.exponential())) {
                    takeNext();
                    height = promise;
                    if (promise > record) {
                        record = promise;
                        best.set(current);
                    }
                }
            }
        }
        return record;
    }

    /** Climbs from a coarse candidate until it has the wanted ratio, and returns whether it got there. */
    boolean climb(Candidate candidate, double wanted, long steps) {
        long end = scorer.spent() + steps;
        double height = scorer.ratio(candidate);
        while (height < wanted && scorer.spent() < end) {
            reportNowAndThen();
            moves.step(candidate, next, 1);
            double ratio = next.largestSize() <= candidate.largestSize() + 1 ? scorer.ratio(next) : Scorer.UNUSABLE;
            if (ratio > height) {
                height = ratio;
                candidate.set(next);
            }
        }
        return height >= wanted;
    }

    private void reportNowAndThen() {
        if (scorer.spent() >= nextReport) {
            nextReport = scorer.spent() + STEPS_BETWEEN_REPORTS;
            limits.reportLongWork(0);
        }
    }

    private void takeNext() {
        Candidate former = current;
        current = next;
        next = former;
    }
}
