package org.flowtime.policy.internal.rank.exact;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Where one job stands. It has the rank at its age until it is {@link #take taken}, and from then on the rank just after
 * that age, along a linear piece.
 */
final class Standing {
    /** On equal ranks, a job known to be rising goes behind those that are not, and then the earlier goes first. */
    static final Comparator<Standing> ORDER = (first, second) -> {
        int order = first.compareRanks(second);
        order = order != 0 ? order : Boolean.compare(first.isRising(), second.isRising());
        return order != 0 ? order : Integer.compare(first.index, second.index);
    };

    /** Its parts. */
    final Rational[] rank;

    Rational age = Rational.ZERO;

    /** The last part's line, and where it ends; the line is null until the job is taken. */
    @Nullable
    Line line;

    @Nullable
    Rational end;

    double stepsPerAge;

    private final int index;
    private final Formula formula;
    private final ExactEvaluation.Facts facts;
    private final IdentityHashMap<Node, Line> ofJob = new IdentityHashMap<>(2);
    private boolean signalled;

    Standing(int index, Formula formula, ExactEvaluation.Facts facts) {
        this.index = index;
        this.formula = formula;
        this.facts = facts;
        this.rank = new Rational[formula.parts().size()];
        this.signalled = hasSignalled();
        evaluate(false);
    }

    private boolean hasSignalled() {
        return facts.valueOf(Variable.SIGNALLED).signum() != 0;
    }

    /** {@code neighbour} saves the arithmetic where it has the same age and line, as jobs that share the machine do. */
    void moveTo(Rational newAge, @Nullable Standing neighbour) {
        if (line == null || (newAge.equals(age) && signalled == hasSignalled())) {
            return;
        }
        age = newAge;
        if (signalled != hasSignalled() || (end != null && end.isAtMost(age))) {
            signalled = hasSignalled();
            evaluate(false);
        } else {
            boolean same = neighbour != null && line.equals(neighbour.line) && age.equals(neighbour.age);
            rank[rank.length - 1] = same ? requireNonNull(neighbour).level() : line.at(age);
        }
    }

    void take() {
        evaluate(true);
    }

    private void evaluate(boolean justAfter) {
        ExactEvaluation evaluation = new ExactEvaluation(facts, age, justAfter, ofJob);
        for (int part = 0; part < rank.length; part++) {
            line = evaluation.lineOf(formula.parts().get(part));
            rank[part] = line.at(age);
        }
        line = justAfter ? line : null;
        end = evaluation.end;
        stepsPerAge = evaluation.stepsPerAge;
    }

    int index() {
        return index;
    }

    boolean isRising() {
        return line != null && line.slope().signum() > 0;
    }

    /** Only for a job that has been taken. */
    Rational slope() {
        return requireNonNull(line).slope();
    }

    /** The rank's last part. */
    Rational level() {
        return rank[rank.length - 1];
    }

    int compareRanks(Standing other) {
        return Arrays.compare(rank, other.rank);
    }

    /** Whether the ranks differ in their last part at most. */
    boolean hasLeadingPartsOf(Standing other) {
        return Arrays.equals(rank, 0, rank.length - 1, other.rank, 0, rank.length - 1);
    }
}
