package org.flowtime.policy.internal.rank.exact;

import org.flowtime.model.Rational;
import org.flowtime.model.internal.JobFault;
import org.flowtime.policy.Options;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Operator;

/** Puts a run's options into a formula, and works out exactly all that then depends on no job. */
public final class Folding {
    private Folding() {}

    public static Formula withOptions(Formula formula, Options options) {
        return formula.map(part -> fold(part, options));
    }

    private static Node fold(Node node, Options options) {
        if (node instanceof Node.Read read) {
            return switch (read.variable()) {
                case ALPHA -> new Node.Constant(options.alpha());
                case QUANTUM -> new Node.Constant(options.quantum());
                case RANDOM -> new Node.Draw(options.seed());
                case WIDTH -> options.isWide() ? node : new Node.Constant(Rational.ONE);
                default -> node;
            };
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

    /** A value that is not defined is a fault only if some job comes to it. */
    private static Node valueIfDefined(Node node) {
        try {
            return new Node.Constant(ExactEvaluation.valueOf(node, variable -> Rational.ZERO, Rational.ZERO, false));
        } catch (JobFault undefined) {
            return node;
        }
    }
}
