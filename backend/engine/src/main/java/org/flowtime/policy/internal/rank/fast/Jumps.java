package org.flowtime.policy.internal.rank.fast;

import java.util.stream.IntStream;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/** The terms that end a linear piece: tests, corners and steps. */
final class Jumps {
    private Jumps() {}

    static Term comparison(Operator operator, Term difference) {
        double[] truthBySign = IntStream.of(-1, 0, 1)
                .mapToDouble(sign -> operator.holds(sign) ? 1 : 0)
                .toArray();
        return frame -> {
            difference.evaluate(frame);
            frame.set(truthBySign[1 + frame.signOf(frame.intercept, frame.slope, frame.error)], 0, 0);
        };
    }

    /** The greater for a sign of 1, and the less for −1. */
    static Term extreme(Term left, Term right, int sign) {
        return frame -> {
            left.evaluate(frame);
            double intercept = frame.intercept;
            double slope = frame.slope;
            double error = frame.error;
            right.evaluate(frame);
            if (sign
                            * frame.signOf(
                                    intercept - frame.intercept,
                                    Arithmetics.slopeOfSum(slope, -frame.slope, frame),
                                    error + frame.error)
                    >= 0) {
                frame.set(intercept, slope, error);
            }
        };
    }

    static Term absolute(Term inner) {
        return frame -> {
            inner.evaluate(frame);
            if (frame.signOf(frame.intercept, frame.slope, frame.error) < 0) {
                frame.set(-frame.intercept, -frame.slope, frame.error);
            }
        };
    }

    static Term floor(Term inner) {
        return frame -> {
            inner.evaluate(frame);
            double value = frame.value();
            double nearest = Math.rint(value);
            if (frame.error > 0.25 && frame.slope != 0) {
                throw RunFaults.tooManyPieces();
            }
            double whole = isBelow(nearest, value, frame) ? nearest - 1 : nearest;
            if (frame.slope != 0) {
                frame.endsAt((frame.slope > 0 ? whole + 1 : whole) - frame.intercept, frame.slope, frame.error);
                frame.stepsPerAge = Math.max(frame.stepsPerAge, Math.abs(frame.slope));
            }
            frame.set(whole, 0, frame.error > 0.25 ? frame.error : 0);
        };
    }

    static Term level(Term inner) {
        return frame -> {
            inner.evaluate(frame);
            double value = frame.value();
            // The power of two that the value is nearest to, from 2 on.
            int nearest = value < 2 ? 1 : Math.getExponent(value * (4.0 / 3));
            int level = isBelow(Math.scalb(1.0, nearest), value, frame) ? nearest - 1 : nearest;
            if (frame.slope > 0 || (frame.slope < 0 && level > 0)) {
                frame.endsAt(
                        Math.scalb(1.0, frame.slope > 0 ? level + 1 : level) - frame.intercept,
                        frame.slope,
                        frame.error);
            }
            frame.set(level, 0, 0);
        };
    }

    /** Whether the line in the frame is below a step's edge, here or just after. */
    private static boolean isBelow(double edge, double value, Frame frame) {
        if (Math.abs(value - edge) > frame.error) {
            return value < edge;
        }
        return frame.isOnEdge(frame.slope, frame.error) && frame.justAfter && frame.slope < 0;
    }
}
