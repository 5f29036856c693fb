package org.flowtime.policy.internal.rank.formula;

import java.util.Optional;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A rank that is a constant of the job plus a constant times age: {@code constant + factor * base + slope * age}.
 *
 * @param base the job's size or its prediction; null where the factor is 0
 */
public record LinearRank(
        Rational constant, Rational factor, @Nullable Variable base, Rational slope) {
    private static final LinearRank ZERO = flat(Rational.ZERO);

    private static LinearRank flat(Rational value) {
        return new LinearRank(value, Rational.ZERO, null, Rational.ZERO);
    }

    /** What a node comes to for a job that has signalled truly, or has not. Empty if that has another form. */
    public static Optional<LinearRank> of(Node node, boolean signalled) {
        if (node instanceof Node.Constant constant) {
            return Optional.of(flat(constant.value()));
        }
        if (node instanceof Node.Read read) {
            return Optional.ofNullable(of(read.variable(), signalled));
        }
        if (!(node instanceof Node.Call call) || call.arguments().size() < 2) {
            return Optional.empty();
        }
        Optional<LinearRank> first = of(call.argument(0), signalled);
        if (call.operator() == Operator.IF) {
            return first.filter(LinearRank::isConstant)
                    .flatMap(test -> of(call.argument(test.constant.signum() != 0 ? 1 : 2), signalled));
        }
        return first.flatMap(left -> of(call.argument(1), signalled).map(right -> left.apply(call.operator(), right)));
    }

    private static @Nullable LinearRank of(Variable variable, boolean signalled) {
        return switch (variable) {
            case AGE -> new LinearRank(Rational.ZERO, Rational.ZERO, null, Rational.ONE);
            case SIZE, PREDICTION -> new LinearRank(Rational.ZERO, Rational.ONE, variable, Rational.ZERO);
            case REMAINING -> new LinearRank(Rational.ZERO, Rational.ONE, Variable.SIZE, Rational.of(-1));
            case REVEALED_SIZE -> signalled ? of(Variable.SIZE, true) : ZERO;
            case SIGNALLED -> signalled ? flat(Rational.ONE) : ZERO;
            default -> null;
        };
    }

    public boolean isConstant() {
        return base == null && slope.signum() == 0;
    }

    private @Nullable LinearRank apply(Operator operator, LinearRank other) {
        return switch (operator) {
            case ADD -> plus(other);
            case SUBTRACT -> plus(other.times(Rational.of(-1)));
            case MULTIPLY -> isConstant() ? other.times(constant) : other.isConstant() ? times(other.constant) : null;
            case DIVIDE ->
                other.isConstant() && other.constant.signum() != 0 ? times(Rational.ONE.divide(other.constant)) : null;
            default -> null;
        };
    }

    private @Nullable LinearRank plus(LinearRank other) {
        return base != null && other.base != null && base != other.base
                ? null
                : new LinearRank(
                        constant.add(other.constant),
                        factor.add(other.factor),
                        base == null ? other.base : base,
                        slope.add(other.slope));
    }

    private LinearRank times(Rational scale) {
        return new LinearRank(constant.multiply(scale), factor.multiply(scale), base, slope.multiply(scale));
    }
}
