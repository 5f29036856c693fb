package org.flowtime.lowerbound;

import java.util.List;
import org.flowtime.model.Rational;

/**
 * Theorem E.2: keep every job of a batch just short of its signal.
 *
 * <p>At time k the policy has finished nothing, while the optimum has finished about αk jobs, so the bound tends to 1/(1−α).
 * At α = 1 with k³ fillers, the ratio grows in proportion to k: the Ω(n^⅓) bound of Motwani, Phillips and Torng.
 */
final class Batch extends Construction {
    Batch() {
        super(
                "batch",
                "Theorem E.2",
                "Releases k jobs at once, and at time k makes each just large enough not to have signalled. Tends to at least 1/(1−α).",
                new AlphaRange(Rational.ZERO, true),
                "jobs");
    }

    @Override
    public int defaultK(Rational alpha) {
        return 100;
    }

    @Override
    Rational play(Game game, int k) {
        List<Integer> jobs = game.release(k);
        game.tell(jobs, "Release %s jobs at once, and leave their sizes open.", k);
        game.waitFor(Rational.of(k));
        Rational most = Rational.ZERO;
        for (int job : jobs) {
            most = most.max(game.served(job));
            game.fixSize(job, game.served(job).divide(game.alpha).add(Rational.of(1, k)));
        }
        game.tell(
                jobs,
                "The policy has served no job for more than %s. Give a job with service y the size y/α + 1/k, so that none has signalled yet. The optimum, knowing these sizes, has finished the small ones.",
                most);
        return game.leastRemaining();
    }
}
