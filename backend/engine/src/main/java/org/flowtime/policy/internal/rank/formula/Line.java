package org.flowtime.policy.internal.rank.formula;

import org.flowtime.model.Rational;

/** intercept + slope·age. */
public record Line(Rational intercept, Rational slope) {
    public static Line flat(Rational value) {
        return new Line(value, Rational.ZERO);
    }

    public Rational at(Rational age) {
        return slope.signum() == 0 ? intercept : intercept.add(slope.multiply(age));
    }

    /** The age at which a line that is not flat has this value. */
    public Rational ageAt(Rational value) {
        return value.subtract(intercept).divide(slope);
    }

    public Line plus(Line other) {
        return new Line(intercept.add(other.intercept), slope.add(other.slope));
    }

    public Line minus(Line other) {
        return new Line(intercept.subtract(other.intercept), slope.subtract(other.slope));
    }

    public Line times(Rational factor) {
        return new Line(intercept.multiply(factor), slope.multiply(factor));
    }
}
