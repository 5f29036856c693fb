package org.flowtime.policy.internal.rank.fast;

import org.flowtime.model.NumberText;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/** Sums, products and quotients of lines. Whole numbers stay free of error while doubles hold them. */
final class Arithmetics {
    private static final double SWAMPED = 1e-10;

    private Arithmetics() {}

    static Term sum(Term left, Term right, double sign) {
        return frame -> {
            left.evaluate(frame);
            double intercept = frame.intercept;
            double slope = frame.slope;
            double error = frame.error;
            right.evaluate(frame);
            double sum = intercept + sign * frame.intercept;
            if (Math.abs(sum) > Double.MAX_VALUE) {
                throw RunFaults.beyondDoubles(frame.job);
            }
            error += frame.error;
            double first = Math.abs(intercept) + Math.abs(slope) * frame.size;
            double second = Math.abs(frame.intercept) + Math.abs(frame.slope) * frame.size;
            double smaller = first < second ? first : second;
            if (smaller < SWAMPED * (first + second) && smaller > 0) {
                frame.ties.reportLostDigits();
            }
            frame.set(
                    sum,
                    slopeOfSum(slope, sign * frame.slope, frame),
                    error == 0 && Math.abs(sum) < Frame.LARGEST_WHOLE ? 0 : error + Math.ulp(1.0) * Math.abs(sum));
        };
    }

    /** Slopes that cancel but for rounding must give a flat line, or the job would count as rising or falling. */
    static double slopeOfSum(double slope, double other, Frame frame) {
        double sum = slope + other;
        if (sum == 0 || Math.abs(sum) > Frame.ROUNDING * (Math.abs(slope) + Math.abs(other))) {
            return sum;
        }
        frame.ties.report(Double.MIN_NORMAL, false);
        return 0;
    }

    /** At most one of the two has a slope. */
    static Term product(Term left, Term right) {
        return frame -> {
            left.evaluate(frame);
            double intercept = frame.intercept;
            double slope = frame.slope;
            double error = frame.error;
            right.evaluate(frame);
            if (slope == 0) {
                scale(frame, snapped(intercept, error, frame), error);
            } else {
                double factor = snapped(frame.intercept, frame.error, frame);
                double factorError = frame.error;
                frame.set(intercept, slope, error);
                scale(frame, factor, factorError);
            }
        };
    }

    /** A factor that is 0 but for rounding must flatten the line. */
    private static double snapped(double factor, double error, Frame frame) {
        if (factor == 0 || Math.abs(factor) > error) {
            return factor;
        }
        frame.ties.report(error, false);
        return 0;
    }

    private static void scale(Frame frame, double factor, double factorError) {
        double magnitude = Math.abs(frame.intercept) + Math.abs(frame.slope);
        if (factor != 0 && magnitude != 0) {
            frame.checkRange(factor * magnitude);
        }
        double error = frame.error * Math.abs(factor) + Math.abs(frame.value()) * factorError;
        frame.set(frame.intercept * factor, frame.slope * factor, error);
        if (error == 0 && Math.abs(frame.intercept) >= Frame.LARGEST_WHOLE) {
            frame.error = Frame.ROUNDING * Math.abs(frame.intercept);
        }
    }

    /** Neither argument has a slope. */
    static Term function(Operator function, Term first, Term second) {
        return frame -> {
            first.evaluate(frame);
            double x = snapped(frame.intercept, frame.error, frame);
            double xError = x == 0 ? 0 : frame.error;
            second.evaluate(frame);
            double value = function.apply(x, frame.intercept);
            if (!Double.isFinite(value)) {
                throw RunFaults.notFinite(frame.job, function, NumberText.format(frame.age));
            }
            frame.set(value, 0, function.errorOf(value, x, xError, frame.intercept, frame.error));
        };
    }

    /** The divisor has no slope. */
    static Term quotient(Term dividend, Term divisor) {
        return frame -> {
            divisor.evaluate(frame);
            double by = frame.intercept;
            double relativeError = frame.error / Math.abs(by) + Frame.ROUNDING;
            dividend.evaluate(frame);
            if (!(relativeError < 1)) {
                throw RunFaults.divisionByZero(frame.job, NumberText.format(frame.age));
            }
            double magnitude = Math.abs(frame.intercept) + Math.abs(frame.slope);
            if (magnitude != 0) {
                frame.checkRange(magnitude / by);
            }
            frame.set(
                    frame.intercept / by,
                    frame.slope / by,
                    (frame.error + Math.abs(frame.value()) * relativeError) / Math.abs(by));
        };
    }
}
