package org.flowtime.policy.internal.rank.exact;

import java.math.BigInteger;
import java.util.Collections;
import java.util.IdentityHashMap;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.policy.internal.rank.formula.RunFaults;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/** Works out a formula's nodes for one job, at one age or just after it. */
public final class ExactEvaluation {
    private static final Line AGE = new Line(Rational.ZERO, Rational.ONE);
    private static final Rational TWO = Rational.of(2);

    /** What a formula may read of a job. It is never asked for {@code age} or {@code remaining}. */
    @FunctionalInterface
    public interface Facts {
        Rational valueOf(Variable variable);

        /** How many jobs are earlier. */
        default int index() {
            return 0;
        }
    }

    /** The least greater age at which anything that was evaluated changes its line; null for never. */
    @Nullable
    Rational end;

    /** The steps for each unit of age of the {@code floor} that sets {@link #end}; 0 where something else does. */
    double stepsPerAge;

    private final Facts facts;
    private final Rational age;
    private final boolean justAfter;
    private final IdentityHashMap<Node, Line> ofJob;

    /** Flat where only the value is wanted, so that the formula need not be linear. */
    private Line ageLine = AGE;

    /** {@code ofJob} keeps what does not depend on age, from one evaluation of this job to the next. */
    ExactEvaluation(Facts facts, Rational age, boolean justAfter, IdentityHashMap<Node, Line> ofJob) {
        this.facts = facts;
        this.age = age;
        this.justAfter = justAfter;
        this.ofJob = ofJob;
    }

    /**
     * The value at an age, or its limit from above. The limit needs a node that is piecewise linear.
     *
     * @throws JobFault where the value is not defined
     */
    public static Rational valueOf(Node node, Facts facts, Rational age, boolean justAfter) {
        ExactEvaluation evaluation = new ExactEvaluation(facts, age, justAfter, new IdentityHashMap<>(0));
        evaluation.ageLine = justAfter ? AGE : Line.flat(age);
        return evaluation.lineOf(node).at(age);
    }

    /** Throws a {@link JobFault} where the value is not defined. */
    Line lineOf(Node node) {
        if (node instanceof Node.Constant constant) {
            return Line.flat(constant.value());
        }
        if (node instanceof Node.Read read) {
            return switch (read.variable()) {
                case AGE -> ageLine;
                case REMAINING -> Line.flat(facts.valueOf(Variable.SIZE)).minus(ageLine);
                default -> Line.flat(facts.valueOf(read.variable()));
            };
        }
        if (node instanceof Node.Draw draw) {
            return Line.flat(Rational.exactly(draw.of(facts.index())));
        }
        if (node instanceof Node.Table table) {
            return lookUp(table);
        }
        Line line = node.scope() == Node.Scope.AGE ? null : ofJob.get(node);
        if (line == null) {
            line = call((Node.Call) node);
            if (node.scope() != Node.Scope.AGE) {
                ofJob.put(node, line);
            }
        }
        return line;
    }

    private Line lookUp(Node.Table table) {
        int found = Collections.binarySearch(table.starts(), age);
        int piece = found >= 0 ? found : -found - 2;
        if (piece + 1 < table.starts().size()) {
            endsAt(table.starts().get(piece + 1), 0);
        }
        return table.lines().get(piece);
    }

    private Line call(Node.Call call) {
        Line first = lineOf(call.argument(0));
        boolean firstIsTrue = first.intercept().signum() != 0;
        return switch (call.operator()) {
            case OR -> firstIsTrue ? first : lineOf(call.argument(1));
            case AND -> firstIsTrue ? lineOf(call.argument(1)) : first;
            case NOT -> truth(!firstIsTrue);
            case IF -> lineOf(call.argument(firstIsTrue ? 1 : 2));
            case ABS -> signOf(first) < 0 ? first.times(Rational.ONE.negate()) : first;
            case FLOOR -> floor(first);
            case LEVEL -> level(first);
            case SQRT, EXP, LOG -> function(call.operator(), first, first);
            default -> binary(call.operator(), first, lineOf(call.argument(1)));
        };
    }

    private Line binary(Operator operator, Line left, Line right) {
        return switch (operator) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY ->
                right.slope().signum() == 0 ? left.times(right.intercept()) : right.times(left.intercept());
            case DIVIDE -> left.times(inverse(right.intercept()));
            case POW -> function(operator, left, right);
            case MIN -> signOf(left.minus(right)) <= 0 ? left : right;
            case MAX -> signOf(left.minus(right)) >= 0 ? left : right;
            default -> truth(operator.holds(signOf(left.minus(right))));
        };
    }

    private Rational inverse(Rational divisor) {
        if (divisor.signum() == 0) {
            throw RunFaults.divisionByZero(facts.index(), NumberText.format(age));
        }
        return Rational.ONE.divide(divisor);
    }

    private Line function(Operator function, Line x, Line y) {
        double value = function.apply(x.intercept().doubleValue(), y.intercept().doubleValue());
        if (!Double.isFinite(value)) {
            throw RunFaults.notFinite(facts.index(), function, NumberText.format(age));
        }
        return Line.flat(Rational.exactly(value));
    }

    private static Line truth(boolean holds) {
        return Line.flat(holds ? Rational.ONE : Rational.ZERO);
    }

    private int signOf(Line line) {
        int sign = line.at(age).signum();
        if (sign * line.slope().signum() < 0) {
            endsAt(line.ageAt(Rational.ZERO), 0);
        }
        return sign == 0 && justAfter ? line.slope().signum() : sign;
    }

    private Line floor(Line line) {
        Rational value = line.at(age);
        Rational whole = Rational.of(value.floor(), BigInteger.ONE);
        whole = fallsFrom(whole, value, line) ? whole.subtract(Rational.ONE) : whole;
        if (line.slope().signum() != 0) {
            endsAt(
                    line.ageAt(line.slope().signum() > 0 ? whole.add(Rational.ONE) : whole),
                    Math.abs(line.slope().doubleValue()));
        }
        return Line.flat(whole);
    }

    private Line level(Line line) {
        Rational value = line.at(age);
        int level = value.isLessThan(TWO) ? 0 : value.floorLog2();
        level -= level > 0 && fallsFrom(TWO.pow(level), value, line) ? 1 : 0;
        if (line.slope().signum() > 0 || (line.slope().signum() < 0 && level > 0)) {
            endsAt(line.ageAt(TWO.pow(line.slope().signum() > 0 ? level + 1 : level)), 0);
        }
        return Line.flat(Rational.of(level));
    }

    /** Whether the value is on a step's edge now, and below it at once. */
    private boolean fallsFrom(Rational edge, Rational value, Line line) {
        return justAfter && line.slope().signum() < 0 && value.equals(edge);
    }

    private void endsAt(Rational change, double steps) {
        if (end == null || change.isLessThan(end)) {
            end = change;
            stepsPerAge = steps;
        }
    }
}
