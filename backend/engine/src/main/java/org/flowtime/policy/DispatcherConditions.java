package org.flowtime.policy;

import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.exact.Folding;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Trend;

/** Which options each {@link Discipline} reads, needs and refuses. */
final class DispatcherConditions {
    private static final Options TYPICAL =
            Options.DEFAULT.withAlpha(Rational.of(1, 2)).with(Options.WIDE, true);

    private DispatcherConditions() {}

    static List<String> optionsOf(Discipline discipline) {
        return switch (discipline) {
            case RANK -> List.of("wide", "slice", "switchCost", "resumeCost");
            case QUEUE -> List.of("wide", "switchCost");
            case BACKFILL -> List.of("wide", "switchCost", "reservations");
            case ROUND_ROBIN -> List.of("switchCost", "resumeCost");
        };
    }

    static boolean needsSlice(Formula formula) {
        return mayRise(Folding.withOptions(formula, TYPICAL));
    }

    private static boolean mayRise(Formula folded) {
        return folded.discipline() == Discipline.RANK && (folded.nonlinearity() != null || !Trend.neverRises(folded));
    }

    /** Fails, and says what would work, where the options do not suit this formula, which has them put in. */
    static void check(String name, Formula formula, Options options) {
        if (formula.discipline() == Discipline.BACKFILL && !options.isWide()) {
            throw new InvalidInputException(
                    Options.WIDE.name(),
                    name
                            + " fills the gaps that wide jobs leave, so it needs wide to be true. For jobs of width 1, use fcfs or queue(…).");
        }
        if (formula.discipline() == Discipline.ROUND_ROBIN && options.isWide()) {
            throw new InvalidInputException(
                    Options.WIDE.name(), name + " cannot run on wide jobs. Leave wide out, or use setf with a slice.");
        }
        if (options.find(Options.SLICE).isEmpty() && mayRise(formula)) {
            formula.requireLinear();
            throw new InvalidInputException(
                    Options.SLICE.name(),
                    "The rank of " + name + " may rise as a job runs, so with "
                            + options.needingDispatcher().get(0)
                            + " it needs a slice: the time between two chances to preempt.");
        }
    }
}
