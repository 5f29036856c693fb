package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.model.Column;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.model.internal.column.StretchedColumn;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula's node in doubles, with a bound on the error. It is a floating-point filter: where the doubles cannot
 * settle a test, a step or a division, it says so, and the caller turns to exact arithmetic.
 */
final class Approximation {
    private static final double LARGEST_WHOLE = 0x1p53;

    /** A node, compiled. It leaves its result in {@link #value} and {@link #error}. */
    interface Term {
        void evaluate(Task task);
    }

    double value;
    double error;

    /** The state of the job, which the caller sets. */
    double age;

    double ageError;
    double wait;
    double waitError;
    boolean signalled;
    boolean justAfter;

    private final Dispatch run;
    private boolean unsettled;

    Approximation(Dispatch run) {
        this.run = run;
    }

    /** Returns whether {@link #value} and {@link #error} can be trusted. */
    boolean evaluate(Term term, Task task) {
        unsettled = false;
        term.evaluate(task);
        return !unsettled && Double.isFinite(value + error);
    }

    Term compile(Node node) {
        if (node instanceof Node.Constant constant) {
            double nearest = constant.value().doubleValue();
            double off = Double.isFinite(nearest) && Rational.exactly(nearest).equals(constant.value())
                    ? 0
                    : Math.ulp(nearest);
            return task -> set(nearest, off);
        }
        if (node instanceof Node.Draw draw) {
            return task -> set(draw.of(task.job), 0);
        }
        if (node instanceof Node.Table table) {
            return table(table);
        }
        return node instanceof Node.Read read ? variable(read.variable()) : call((Node.Call) node);
    }

    private void set(double newValue, double newError) {
        value = newValue;
        error = newError;
    }

    private Term variable(Variable variable) {
        double ofSizes = relativeError(run.jobs.sizes());
        return switch (variable) {
            case AGE -> task -> set(age, ageError);
            case WAIT -> task -> set(wait, waitError);
            case SIZE -> task -> set(task.size, ofSizes * task.size);
            case REMAINING -> task -> add(task.size, ofSizes * task.size, -age, ageError);
            case WIDTH -> task -> set(task.width, 0);
            case SIGNALLED -> task -> set(signalled ? 1 : 0, 0);
            case REVEALED_SIZE -> revealedSize(ofSizes);
            case RELEASE -> column(run.jobs.releases(), 0);
            case PREDICTION -> column(run.jobs.predictions(), 0);
            case WEIGHT -> column(run.jobs.attribute(JobAttribute.WEIGHT), 1);
            case PRIORITY -> column(run.jobs.attribute(JobAttribute.PRIORITY), 0);
            default -> throw new IllegalArgumentException(variable + " should have been folded in");
        };
    }

    private Term revealedSize(double ofSizes) {
        Term fraction = column(run.jobs.signalFractions(), 0);
        double alpha = requireNonNull(run.alpha).doubleValue();
        return task -> {
            fraction.evaluate(task);
            double size = !signalled ? 0 : value == 0 ? task.size : task.size * value / alpha;
            set(size, size * (value == 0 ? ofSizes : 8 * Math.ulp(1.0)));
        };
    }

    private Term column(@Nullable Column values, double ifAbsent) {
        if (values == null) {
            return task -> set(ifAbsent, 0);
        }
        double relative = relativeError(values);
        return task -> {
            double given = values.doubleAt(run.order.position(task.job));
            double magnitude = Math.abs(given);
            set(given == 0 ? ifAbsent : given, magnitude < LARGEST_WHOLE ? relative * magnitude : 4 * Math.ulp(given));
        };
    }

    private static double relativeError(Column values) {
        Rational grain = values.grain();
        boolean whole = grain != null
                && !(values instanceof StretchedColumn)
                && grain.denominator().equals(BigInteger.ONE)
                && values.doubleAt(values.indexOfMax()) < LARGEST_WHOLE;
        return whole || values instanceof DoubleColumn ? 0 : 4 * Math.ulp(1.0);
    }

    private Term table(Node.Table table) {
        double[] starts =
                table.starts().stream().mapToDouble(Rational::doubleValue).toArray();
        double[] intercepts = table.lines().stream()
                .mapToDouble(line -> line.intercept().doubleValue())
                .toArray();
        double[] slopes = table.lines().stream()
                .mapToDouble(line -> line.slope().doubleValue())
                .toArray();
        return task -> {
            double reach = ageError + 2 * Math.ulp(1.0) * age;
            int found = Arrays.binarySearch(starts, age + reach);
            int piece = found >= 0 ? found : -found - 2;
            unsettled |= piece > 0 && starts[piece] >= age - reach;
            set(
                    intercepts[piece] + slopes[piece] * age,
                    2 * (Math.ulp(intercepts[piece]) + Math.abs(slopes[piece]) * reach));
        };
    }

    private Term call(Node.Call call) {
        List<Term> terms = call.arguments().stream().map(this::compile).toList();
        Term first = terms.get(0);
        Term last = terms.get(terms.size() - 1);
        Operator operator = call.operator();
        boolean moves = call.arguments().stream().anyMatch(Node::moves);
        return switch (operator) {
            case IF -> choice(first, terms.get(1), last);
            case OR -> choice(first, task -> set(1, 0), last);
            case AND -> choice(first, last, task -> set(0, 0));
            case NOT -> choice(first, task -> set(0, 0), task -> set(1, 0));
            default ->
                task -> {
                    first.evaluate(task);
                    double x = value;
                    double xError = error;
                    if (terms.size() > 1) {
                        last.evaluate(task);
                    }
                    apply(operator, x, xError, value, error, moves && justAfter);
                };
        };
    }

    private Term choice(Term test, Term yes, Term no) {
        return task -> {
            test.evaluate(task);
            (value != 0 ? yes : no).evaluate(task);
        };
    }

    /** {@code leaving} says that an argument is about to move, so that even an exact edge is not settled. */
    private void apply(Operator operator, double x, double xError, double y, double yError, boolean leaving) {
        unsettled |= !Double.isFinite(x + xError + y + yError);
        switch (operator) {
            case ADD -> add(x, xError, y, yError);
            case SUBTRACT -> add(x, xError, -y, yError);
            case MULTIPLY -> multiply(x, xError, y, yError);
            case DIVIDE -> divide(x, xError, y, yError);
            case MIN -> set(Math.min(x, y), Math.max(xError, yError));
            case MAX -> set(Math.max(x, y), Math.max(xError, yError));
            case ABS -> set(Math.abs(x), xError);
            case FLOOR, LEVEL -> {
                double reach = xError > 0 || leaving ? xError + Math.ulp(x) : 0;
                unsettled |= step(operator, x - reach) != step(operator, x + reach);
                set(step(operator, x), 0);
            }
            case SQRT, EXP, LOG, POW -> {
                boolean roughExponent = operator == Operator.POW && yError > 0 && x <= 0;
                unsettled |= xError > 1e-9 * Math.abs(x) || yError > 1e-9 * Math.abs(y) || roughExponent;
                double result = operator.apply(x, y);
                set(
                        result,
                        xError == 0 && yError == 0 ? 0 : operator.errorOf(result, x, xError + Math.ulp(x), y, yError));
            }
            default -> {
                unsettled |= (xError + yError > 0 || leaving) && Math.abs(x - y) <= 2 * (xError + yError);
                set(operator.holds(x < y ? -1 : x > y ? 1 : 0) ? 1 : 0, 0);
            }
        }
    }

    private static double step(Operator operator, double x) {
        return operator == Operator.FLOOR ? Math.floor(x) : x < 2 ? 0 : Math.getExponent(x);
    }

    /** Knuth's two-sum gives the rounding of a sum exactly, so a sum that is exact has no error. */
    private void add(double x, double xError, double y, double yError) {
        double sum = x + y;
        double part = sum - x;
        set(sum, xError + yError + 2 * Math.abs((x - (sum - part)) + (y - part)));
    }

    private void multiply(double x, double xError, double y, double yError) {
        double product = x * y;
        boolean exact = x == 0
                || y == 0
                || Math.abs(x) == 1
                || Math.abs(y) == 1
                || (isWhole(x) && isWhole(y) && isWhole(product));
        set(product, Math.abs(x) * yError + Math.abs(y) * xError + xError * yError + (exact ? 0 : Math.ulp(product)));
    }

    private void divide(double x, double xError, double y, double yError) {
        double quotient = x / y;
        boolean exact = x == 0 || Math.abs(x) == Math.abs(y) || y == 1 || (isWhole(x) && isWhole(y) && x % y == 0);
        unsettled |= Math.abs(y) <= 2 * yError;
        set(quotient, 2 * (xError + Math.abs(quotient) * yError) / Math.abs(y) + (exact ? 0 : Math.ulp(quotient)));
    }

    private static boolean isWhole(double x) {
        return x == Math.rint(x) && Math.abs(x) < LARGEST_WHOLE;
    }
}
