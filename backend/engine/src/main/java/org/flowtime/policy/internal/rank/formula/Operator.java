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
    LEVEL("level", 1);

    final String symbol;

    /** For a function; 0 for an operator. */
    final int arguments;

    Operator(String symbol, int arguments) {
        this.symbol = symbol;
        this.arguments = arguments;
    }

    /** Whether its value is always 0 or 1. */
    boolean isTest() {
        return compareTo(UNEQUAL) <= 0;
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
