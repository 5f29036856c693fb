package org.flowtime.lowerbound;

import java.util.List;
import org.flowtime.model.Rational;

/**
 * Theorem E.3: in each of k shrinking phases, the job that the policy favours turns out to be the long one.
 *
 * <p>Each phase starts with two jobs, and is (4+α)/α times shorter than the one before. Just before either could signal, the
 * favoured job turns out twice as long as the phase. The optimum finishes the other, and the policy neither.
 */
class Phases extends Construction {
    Phases() {
        this(
                "phases",
                "Theorem E.3",
                "Starts each of k shrinking phases with two jobs, and makes the more served one twice as long. Leaves 2k jobs against k, however small α is.");
    }

    Phases(String name, String source, String summary) {
        super(name, source, summary, BELOW_ONE, "phases");
    }

    private static Rational lambda(Rational alpha) {
        return alpha.add(Rational.of(4)).divide(alpha);
    }

    /** The most phases that the default fillers can still outlast. */
    @Override
    public final int defaultK(Rational alpha) {
        return (int) Math.max(
                1, Math.log(isRandom() ? 1e3 : 2e4) / Math.log(lambda(alpha).doubleValue()));
    }

    @Override
    final Rational play(Game game, int k) {
        Rational length = Rational.ONE;
        for (int phase = 1; phase <= k; phase++) {
            length = game.checked(length.multiply(lambda(game.alpha)));
        }
        for (int phase = k; phase >= 1; phase--) {
            List<Integer> pair = game.release(2);
            game.tell(pair, "Phase %s, of length %s, starts with two new jobs.", phase, length);
            Rational start = game.now();
            int longer = pickLonger(game, pair, length);
            game.fixSize(pair.get(longer), length.multiply(2));
            game.fixSize(pair.get(1 - longer), length);
            game.tell(
                    pair,
                    "Job %s gets the size %s, and job %s half of that. The optimum spends the phase on the short one, and finishes it.",
                    pair.get(longer) + 1,
                    length.multiply(2),
                    pair.get(1 - longer) + 1);
            game.waitFor(start.add(length).subtract(game.now()));
            length = length.divide(lambda(game.alpha));
        }
        return Rational.ONE;
    }

    /** Which of the pair, 0 or 1, is to be the long job. */
    int pickLonger(Game game, List<Integer> pair, Rational length) {
        game.waitFor(game.alpha.multiply(length));
        return game.served(pair.get(0)).isLessThan(game.served(pair.get(1))) ? 1 : 0;
    }
}
