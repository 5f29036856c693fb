package org.flowtime.policy.internal.rank.formula;

import org.flowtime.model.InvalidInputException;

/** A formula that cannot be read, or that is not piecewise linear in age. */
public final class FormulaFault extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** Of the character at fault, from 1. */
    public final int position;

    public final String advice;

    FormulaFault(int index, String advice) {
        super("policy", "At position " + (index + 1) + " of the formula: " + advice);
        this.position = index + 1;
        this.advice = advice;
    }
}
