package org.flowtime.policy.internal.rank.exact;

import java.util.IdentityHashMap;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Operator;
import org.flowtime.policy.internal.rank.formula.Variable;

/** Puts a run's options into a formula, and works out exactly all that then depends on no job. */
public final class Folding {
    private Folding() {}

    public static Formula withOptions(Formula formula, Options options) {
        return new Formula(
                formula.parts().stream().map(part -> fold(part, options)).toList());
    }

    private static Node fold(Node node, Options options) {
        if (node instanceof Node.Read read && node.scope() == Node.Scope.RUN) {
            return new Node.Constant(read.variable() == Variable.ALPHA ? options.alpha() : options.quantum());
        }
        if (!(node instanceof Node.Call call)) {
            return node;
        }
        Node[] arguments = new Node[call.arguments().size()];
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] = fold(call.argument(index), options);
        }
        if (call.operator() == Operator.IF && arguments[0] instanceof Node.Constant test) {
            return arguments[test.value().signum() != 0 ? 1 : 2];
        }
        Node folded = Node.Call.of(call.operator(), arguments);
        return folded.scope() == Node.Scope.RUN ? valueIfDefined(folded) : folded;
    }

    /** A division by zero is a fault only if some job comes to it. */
    private static Node valueIfDefined(Node node) {
        try {
            return new Node.Constant(
                    new ExactEvaluation(variable -> Rational.ZERO, Rational.ZERO, false, new IdentityHashMap<>())
                            .lineOf(node)
                            .intercept());
        } catch (ArithmeticException divisionByZero) {
            return node;
        }
    }
}
