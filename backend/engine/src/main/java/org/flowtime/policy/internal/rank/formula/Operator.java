package org.flowtime.policy.internal.rank.formula;

/** The operators and functions of a formula. The arguments of {@code not}, {@code and} and {@code or} are always tests. */
public enum Operator {
    OR("or", 0),
    AND("and", 0),
    NOT("not", 0),
    LESS("<", 0),
    AT_MOST("<=", 0),
    GREATER(">", 0),
    AT_LEAST(">=", 0),
    EQUAL("==", 0),
    UNEQUAL("!=", 0),
    ADD("+", 0),
    SUBTRACT("-", 0),
    MULTIPLY("*", 0),
    DIVIDE("/", 0),
    IF("if", 3),
    MIN("min", 2),
    MAX("max", 2),
    ABS("abs", 1),
    FLOOR("floor", 1),
    LEVEL("level", 1),
    SQRT("sqrt", 1),
    EXP("exp", 1),
    LOG("log", 1),
    POW("pow", 2);

    final String symbol;

    /** For a function; 0 for an operator. */
    final int arguments;

    Operator(String symbol, int arguments) {
        this.symbol = symbol;
        this.arguments = arguments;
    }

    /** Whether its value is always 0 or 1. */
    public boolean isTest() {
        return compareTo(UNEQUAL) <= 0;
    }

    /** Whether it is computed on doubles in both arithmetics. */
    public boolean isTranscendental() {
        return compareTo(SQRT) >= 0;
    }

    /** The value of a function that {@link #isTranscendental()}, which need not be finite. Only {@code pow} reads {@code y}. */
    public double apply(double x, double y) {
        return switch (this) {
            case SQRT -> StrictMath.sqrt(x);
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case POW -> StrictMath.pow(x, y);
            default -> throw new IllegalStateException(symbol + " is computed exactly");
        };
    }

    /** A bound on the error in such a {@code value}, from errors that are small beside its arguments. */
    public double errorOf(double value, double x, double xError, double y, double yError) {
        double relative = xError == 0 ? 0 : xError / Math.abs(x);
        double inherited = switch (this) {
            case SQRT -> value * relative;
            case EXP -> value * xError;
            case LOG -> relative;
            default ->
                value == 0
                        ? 0
                        : Math.abs(value)
                                * (Math.abs(y) * relative
                                        + (yError == 0 ? 0 : Math.abs(Math.log(Math.abs(x))) * yError));
        };
        return 2 * (inherited + Math.ulp(value));
    }

    /** Whether a comparison holds, given the sign of its left side less its right. */
    public boolean holds(int sign) {
        return switch (this) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
            case EQUAL -> sign == 0;
            case UNEQUAL -> sign != 0;
            default -> throw new IllegalStateException(symbol + " is no comparison");
        };
    }
}
