package org.flowtime.lowerbound;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.flowtime.model.Rational;

/**
 * The tight bound c = ⌈1/(1−α)⌉: each round leaves the policy c more jobs, and the optimum one.
 *
 * <p>A round gives its c jobs the same remaining work, too little to have signalled. The next round is so short that old jobs
 * cannot finish in it. Gupta et al. (arXiv 2508.17759) prove this bound; the construction is Flowtime's own, and may differ
 * from theirs.
 */
final class Ceiling extends Construction {
    private static final int MOST_DEFAULT_ROUNDS = 6;

    Ceiling() {
        super(
                "ceiling",
                "the bound of Gupta et al.; the construction is Flowtime's own",
                "Plays k rounds of c = ⌈1/(1−α)⌉ jobs, of which the policy finishes none and the optimum all but one. Leaves c·k jobs against k, which is the best possible.",
                BELOW_ONE,
                "rounds");
    }

    private static long jobsPerRound(Rational alpha) {
        return Rational.ONE
                .divide(Rational.ONE.subtract(alpha))
                .ceiling()
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .longValue();
    }

    /** The most rounds that the default fillers can still outlast, judged by how the paper's rule plays them. */
    @Override
    public int defaultK(Rational exactAlpha) {
        double alpha = exactAlpha.doubleValue();
        double jobs = (double) jobsPerRound(exactAlpha);
        double added = Rational.ONE.subtract(exactAlpha).doubleValue() / alpha / jobs;
        double wait = Math.max(0, (jobs - 1) * added - 1 / jobs);
        double least = Math.max(added - wait, Double.MIN_NORMAL);
        double rounds = 1 + Math.log(4e5 * least / (1 + wait)) / -Math.log(alpha * least / 2);
        return (int) Math.max(1, Math.min(MOST_DEFAULT_ROUNDS, rounds));
    }

    @Override
    Rational play(Game game, int k) {
        long count = jobsPerRound(game.alpha);
        Rational length = Rational.ONE;
        Rational least = Rational.ONE;
        for (int round = 1; round <= k; round++) {
            List<Integer> jobs = game.release(count);
            game.tell(jobs, "Round %s: release %s jobs, and watch the policy for %s.", round, count, length);
            game.waitFor(length);
            List<Rational> served = jobs.stream().map(game::served).toList();
            Rational spare = length.subtract(served.stream().reduce(Rational.ZERO, Rational::add))
                    .add(Collections.max(served));
            Rational added = spare.multiply(Rational.ONE.subtract(game.alpha)).divide(game.alpha);
            jobs.forEach(job -> game.fixSize(job, game.served(job).add(added)));
            Rational wait = added.multiply(count - 1).subtract(spare).max(Rational.ZERO);
            game.tell(
                    jobs,
                    "Make each of them need %s more than it has had, and wait a further %s. The policy can finish none in that time, while the optimum has finished all but one.",
                    added,
                    wait);
            game.waitFor(wait);
            least = game.leastRemaining();
            length = game.alpha.multiply(least).divide(2);
        }
        return least;
    }
}
