package org.flowtime.policy.internal.rank.formula;

import java.util.List;

/**
 * What can be proved of a value as its job runs, from the formula alone. It is cautious: where nothing is proved, the value
 * may rise and fall, and have either sign.
 */
public record Trend(boolean mayRise, boolean mayFall, boolean mayBeNegative, boolean mayBePositive) {
    private static final Trend FIXED = new Trend(false, false, false, true);
    private static final Trend RISING = new Trend(true, false, false, true);
    private static final Trend UNKNOWN = new Trend(true, true, true, true);

    /** Whether no part of the rank can rise while its job is served. */
    public static boolean neverRises(Formula formula) {
        return formula.parts().stream().noneMatch(part -> of(part).mayRise);
    }

    private static Trend of(Node node) {
        if (node instanceof Node.Constant constant) {
            return new Trend(
                    false,
                    false,
                    constant.value().signum() < 0,
                    constant.value().signum() > 0);
        }
        if (node instanceof Node.Read read) {
            return switch (read.variable()) {
                case AGE, SIGNALLED, REVEALED_SIZE, WAIT -> RISING;
                case REMAINING -> RISING.reversed();
                case RELEASE, PRIORITY -> FIXED.withAnySign();
                default -> FIXED;
            };
        }
        return node instanceof Node.Call call ? of(call) : node instanceof Node.Draw ? FIXED : UNKNOWN;
    }

    private static Trend of(Node.Call call) {
        List<Trend> arguments = call.arguments().stream().map(Trend::of).toList();
        Trend first = arguments.get(0);
        Trend last = arguments.get(arguments.size() - 1);
        return switch (call.operator()) {
            case ADD, MIN, MAX, AND, OR -> first.or(last);
            case SUBTRACT -> first.or(last.negated());
            case MULTIPLY -> first.times(last);
            case DIVIDE -> first.times(last.inverse());
            case NOT -> first.reversed();
            case LESS, AT_MOST -> last.or(first.negated()).notNegative();
            case GREATER, AT_LEAST -> first.or(last.negated()).notNegative();
            case EQUAL -> first.or(last.negated()).magnitude().reversed();
            case UNEQUAL -> first.or(last.negated()).magnitude();
            case ABS -> first.magnitude();
            case FLOOR -> first;
            case LEVEL, SQRT, EXP -> first.notNegative();
            case LOG -> first.withAnySign();
            case POW -> first.isFixed() && last.isFixed() ? FIXED.withAnySign() : UNKNOWN;
            case IF -> choice(first, call.argument(1), arguments.get(1), call.argument(2), last);
        };
    }

    /** A test that changes makes the value jump from one branch to the other. */
    private static Trend choice(Trend test, Node yes, Trend ofYes, Node no, Trend ofNo) {
        Trend gap = yes instanceof Node.Constant high && no instanceof Node.Constant low
                ? of(new Node.Constant(high.value().subtract(low.value())))
                : ofYes.or(ofNo.negated());
        Trend jump = test.times(new Trend(false, false, gap.mayBeNegative, gap.mayBePositive));
        Trend either = ofYes.or(ofNo);
        return new Trend(
                either.mayRise || jump.mayRise,
                either.mayFall || jump.mayFall,
                either.mayBeNegative,
                either.mayBePositive);
    }

    private boolean isFixed() {
        return !mayRise && !mayFall;
    }

    /** Holds for a sum, and for a value that is always one of the two. */
    private Trend or(Trend other) {
        return new Trend(
                mayRise || other.mayRise,
                mayFall || other.mayFall,
                mayBeNegative || other.mayBeNegative,
                mayBePositive || other.mayBePositive);
    }

    /** By the product rule. */
    private Trend times(Trend other) {
        return new Trend(
                risesTimes(other) || other.risesTimes(this),
                reversed().risesTimes(other) || other.reversed().risesTimes(this),
                (mayBeNegative && other.mayBePositive) || (mayBePositive && other.mayBeNegative),
                (mayBeNegative && other.mayBeNegative) || (mayBePositive && other.mayBePositive));
    }

    private boolean risesTimes(Trend factor) {
        return (mayRise && factor.mayBePositive) || (mayFall && factor.mayBeNegative);
    }

    private Trend inverse() {
        return mayBeNegative && mayBePositive && !isFixed() ? UNKNOWN : reversed();
    }

    private Trend magnitude() {
        return new Trend(risesTimes(this), reversed().risesTimes(this), false, true);
    }

    private Trend reversed() {
        return new Trend(/* mayRise= */ mayFall, /* mayFall= */ mayRise, mayBeNegative, mayBePositive);
    }

    private Trend negated() {
        return new Trend(
                /* mayRise= */ mayFall,
                /* mayFall= */ mayRise,
                /* mayBeNegative= */ mayBePositive,
                /* mayBePositive= */ mayBeNegative);
    }

    private Trend notNegative() {
        return new Trend(mayRise, mayFall, false, true);
    }

    private Trend withAnySign() {
        return new Trend(mayRise, mayFall, true, true);
    }
}
