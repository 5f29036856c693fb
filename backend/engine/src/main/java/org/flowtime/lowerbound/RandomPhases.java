package org.flowtime.lowerbound;

import java.util.List;
import org.flowtime.model.Rational;

/** Theorem E.8: {@link Phases}, with a fair coin in place of the adversary's eye. */
final class RandomPhases extends Phases {
    RandomPhases() {
        super(
                "random-phases",
                "Theorem E.8",
                "As phases, but a fair coin picks the long job beforehand. Leaves at least 3k/2 jobs against k on average, against randomised policies too.");
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    int pickLonger(Game game, List<Integer> pair, Rational length) {
        return game.draws.uniform() < 0.5 ? 0 : 1;
    }
}
