package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.internal.JobFault;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.queueing.internal.soap.NoValueException;
import org.flowtime.queueing.internal.soap.Pieces;
import org.flowtime.queueing.internal.soap.RankFunction;

/** Follows a formula over the whole life of one job after another, for queueing theory. It is for one thread. */
public final class RankTracer implements RankFunction, Roundings {
    /** A job is given up after this many steps of a {@code floor} whose pace would take it past the limit. */
    private static final int MOST_DENSE_PIECES = 2000;

    private final Term[] parts;
    private final Frame frame = new Frame(this);
    private final double alpha;
    private final Predictions predictions;
    private final double[] rank;
    private final double[] errors;

    /** The rank at the very age of a jump, which may differ from those before and after. */
    private final double[] rankAtJump;

    private final double[] errorsAtJump;

    private double prediction;
    private boolean imprecise;

    /** A hash of the values that the tests and steps had at the current age. */
    private long branches;

    /** A job's prediction, from its size and a standard normal draw. */
    public record Predictions(DoubleBinaryOperator of, boolean isNoisy, boolean isStepped) {
        public static final Predictions EXACT = new Predictions((size, noise) -> size, false, false);
    }

    /** {@code alpha} is infinite for a formula that does not listen to signals. */
    public RankTracer(Formula formula, double alpha, Predictions predictions) {
        // Generated jobs have no weight and no priority, and 0 stands for an absent one.
        Compiler compiler =
                new Compiler(
                        attribute -> job -> attribute == JobAttribute.PREDICTION ? prediction : 0, () -> job -> 0, 0) {
                    @Override
                    Term plain(Node node) {
                        Term term = super.plain(node);
                        return node instanceof Node.Call call && onlyJumps(call.operator()) ? recorded(term) : term;
                    }
                };
        this.parts = formula.parts().stream().map(compiler::compile).toArray(Term[]::new);
        this.alpha = alpha;
        this.predictions = predictions;
        this.rank = new double[parts.length];
        this.errors = new double[parts.length];
        this.rankAtJump = new double[parts.length];
        this.errorsAtJump = new double[parts.length];
        frame.entry = new long[compiler.endSlot()];
    }

    private static boolean onlyJumps(Operator operator) {
        return operator.isTest() || operator == Operator.FLOOR || operator == Operator.LEVEL;
    }

    private Term recorded(Term jump) {
        return registers -> {
            jump.evaluate(registers);
            branches = mixed(branches, Double.hashCode(registers.intercept + 0.0));
        };
    }

    private static long mixed(long hash, long value) {
        return (hash + value + 1) * 0x9e37_79b9_7f4a_7c15L;
    }

    @Override
    public int parts() {
        return parts.length;
    }

    @Override
    public boolean isNoisy() {
        return predictions.isNoisy();
    }

    @Override
    public void report(double slack, boolean timed) {}

    @Override
    public void reportLostDigits() {
        imprecise = true;
    }

    @Override
    public long trace(double size, double noise, Pieces pieces) {
        Arrays.fill(frame.entry, Entries.UNKNOWN);
        frame.size = size;
        prediction = predictions.of().applyAsDouble(size, noise);
        imprecise = false;
        try {
            long path = addPieces(size, pieces);
            if (imprecise) {
                pieces.markImprecise();
            }
            return mixed(path, predictions.isStepped() ? Double.hashCode(prediction) : 0);
        } catch (JobFault fault) {
            throw new NoValueException(
                    "The rank is undefined or out of range for some sizes, as at a division by zero.");
        } catch (LimitExceededException tooFine) {
            throw NoValueException.tooManyPieces();
        }
    }

    private long addPieces(double size, Pieces pieces) {
        double signal = alpha * size;
        long path = 0;
        long previous = 0;
        int dense = 0;
        double ageError = 0;
        for (double age = 0; age < size; ) {
            frame.age = age;
            frame.revealedSize = age >= signal ? size : 0;
            branches = 0;
            evaluate(false, ageError);
            if (frame.jumpsHere) {
                System.arraycopy(rank, 0, rankAtJump, 0, rank.length);
                System.arraycopy(errors, 0, errorsAtJump, 0, rank.length);
                evaluate(true, ageError);
                if (!Arrays.equals(rank, rankAtJump)) {
                    pieces.add(0, rankAtJump, errorsAtJump);
                }
            }
            path = branches == previous ? path : mixed(path, branches);
            previous = branches;

            // An end that rounding cannot tell from the job's signal or its completion is that event.
            double milestone = age < signal && signal < size ? signal : size;
            boolean early = frame.end < milestone - frame.endError - Frame.ROUNDING * milestone;
            double end = early ? Math.max(frame.end, Math.nextUp(age)) : milestone;
            ageError = early ? frame.endError : Frame.ROUNDING * milestone;
            pieces.add(end - age, rank, errors);
            if (frame.slope != 0) {
                rank[parts.length - 1] = frame.intercept + frame.slope * end;
                errors[parts.length - 1] = frame.error + Math.abs(frame.slope) * ageError;
                pieces.slopeTo(rank, errors);
            }
            if (frame.stepsPerAge * (size - age) > Pieces.MOST_NUMBERS && ++dense > MOST_DENSE_PIECES) {
                throw NoValueException.tooManyPieces();
            }
            age = end;
        }
        return path;
    }

    private void evaluate(boolean justAfter, double ageError) {
        frame.begin(justAfter);
        for (int part = 0; part < parts.length; part++) {
            parts[part].evaluate(frame);
            rank[part] = frame.value();
            errors[part] = frame.error + Math.abs(frame.slope) * ageError;
        }
    }
}
