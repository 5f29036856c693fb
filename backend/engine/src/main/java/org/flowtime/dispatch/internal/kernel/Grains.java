package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.model.Column;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.FallbackColumn;
import org.flowtime.model.internal.column.Grid;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Numbers of which the times that a run computes are whole multiples. Zero stands for times that are drawn or computed, which
 * lie on no grid and tie only by chance. Null stands for the user's own numbers where they have no grain.
 */
final class Grains {
    private Grains() {}

    static @Nullable Rational ofSignals(Dispatch run, Rational alpha) {
        Rational fractions = of(run.jobs.signalFractions());
        Rational sizes = of(run.jobs.sizes());
        return fractions == null || sizes == null
                ? null
                : fractions.gcd(alpha).multiply(sizes).divide(run.speed);
    }

    /** {@code events} is the grain of the times at which anything happens. */
    static @Nullable Rational ofEstimates(Dispatch run, Rational events) {
        Node estimate = run.formula.estimate();
        Rational predictions = of(run.jobs.predictions());
        if (estimate == null || predictions == null) {
            return estimate == null ? Rational.ZERO : null;
        }
        Function<Variable, Rational> ofVariable = variable -> switch (variable) {
            case PREDICTION -> predictions;
            case WAIT, RELEASE -> events;
            case AGE, SIZE, REMAINING, REVEALED_SIZE -> events.multiply(run.speed);
            case WEIGHT ->
                requireNonNullElse(of(run.jobs.attribute(JobAttribute.WEIGHT)), Rational.ZERO)
                        .gcd(Rational.ONE);
            case PRIORITY -> requireNonNullElse(of(run.jobs.attribute(JobAttribute.PRIORITY)), Rational.ZERO);
            default -> Rational.ONE;
        };
        return of(estimate, ofVariable).divide(run.speed);
    }

    /** A column that was filled up by a model counts as drawn. */
    private static @Nullable Rational of(@Nullable Column column) {
        return column instanceof FallbackColumn ? Rational.ZERO : Grid.grainOf(column);
    }

    private static Rational of(Node node, Function<Variable, Rational> ofVariable) {
        if (node instanceof Node.Constant constant) {
            return constant.value().gcd(Rational.ZERO);
        }
        if (!(node instanceof Node.Call call)) {
            return node instanceof Node.Read read ? ofVariable.apply(read.variable()) : Rational.ZERO;
        }
        List<Rational> grains = call.arguments().stream()
                .map(argument -> of(argument, ofVariable))
                .toList();
        return switch (call.operator()) {
            case ADD, SUBTRACT, MIN, MAX, ABS, IF -> grains.stream().reduce(Rational.ZERO, Rational::gcd);
            case MULTIPLY -> grains.get(0).multiply(grains.get(1));
            case DIVIDE ->
                call.argument(1) instanceof Node.Constant && grains.get(1).signum() != 0
                        ? grains.get(0).divide(grains.get(1))
                        : Rational.ZERO;
            default -> call.operator().isTranscendental() ? Rational.ZERO : Rational.ONE;
        };
    }
}
