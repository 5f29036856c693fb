package org.flowtime.policy.internal.rank.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.flowtime.workload.Draws;

/** A part of a formula. */
public sealed interface Node {
    /** How often a value must be worked out anew. */
    enum Scope {
        RUN,
        JOB,
        AGE
    }

    Scope scope();

    /** Whether it can have a slope in age, as opposed to only jumping. */
    boolean moves();

    default Stream<Node> withAllBelow() {
        return Stream.of(this);
    }

    record Constant(Rational value) implements Node {
        static final Node ZERO = new Constant(Rational.ZERO);

        @Override
        public Scope scope() {
            return Scope.RUN;
        }

        @Override
        public boolean moves() {
            return false;
        }
    }

    record Read(Variable variable) implements Node {
        @Override
        public Scope scope() {
            return variable.scope;
        }

        @Override
        public boolean moves() {
            return variable == Variable.AGE || variable == Variable.REMAINING || variable == Variable.WAIT;
        }
    }

    /** The variable {@code random}, once a run has given it a seed. */
    record Draw(long seed) implements Node {
        /** {@code job} counts from the earliest. */
        public double of(int job) {
            return Draws.uniformAt(seed, "random", job);
        }

        @Override
        public Scope scope() {
            return Scope.JOB;
        }

        @Override
        public boolean moves() {
            return false;
        }
    }

    record Call(Operator operator, List<Node> arguments, Scope scope, boolean moves) implements Node {
        public static Call of(Operator operator, Node... given) {
            List<Node> arguments = List.of(given);
            boolean onlyJumps = operator.isTest() || operator == Operator.FLOOR || operator == Operator.LEVEL;
            return new Call(
                    operator,
                    arguments,
                    arguments.stream()
                            .map(Node::scope)
                            .max(Comparator.naturalOrder())
                            .orElseThrow(),
                    !onlyJumps && arguments.stream().anyMatch(Node::moves));
        }

        public Node argument(int index) {
            return arguments.get(index);
        }

        @Override
        public Stream<Node> withAllBelow() {
            List<Node> all = new ArrayList<>(List.of(this));
            for (int next = 0; next < all.size(); next++) {
                all.addAll(all.get(next) instanceof Call call ? call.arguments : List.of());
            }
            return all.stream();
        }
    }

    /**
     * A function of age that is given piece by piece. No text gives one; a policy that computes its ranks does.
     *
     * @param starts the rising ages at which the lines take over, from 0
     */
    record Table(List<Rational> starts, List<Line> lines) implements Node {
        @Override
        public Scope scope() {
            return Scope.AGE;
        }

        @Override
        public boolean moves() {
            return true;
        }
    }
}
