package org.flowtime.policy.internal.rank.fast;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;

/** Turns a formula's nodes into {@link Term}s. */
class Compiler {
    private final Function<JobAttribute, IntToDoubleFunction> attributes;
    private final Supplier<IntToDoubleFunction> releases;
    private int nextSlot;

    /** What does not depend on age is kept in a job's entry, from {@code firstSlot} on. */
    Compiler(
            Function<JobAttribute, IntToDoubleFunction> attributes,
            Supplier<IntToDoubleFunction> releases,
            int firstSlot) {
        this.attributes = attributes;
        this.releases = releases;
        this.nextSlot = firstSlot;
    }

    /** The first slot that no term uses. */
    int endSlot() {
        return nextSlot;
    }

    Term compile(Node node) {
        return node instanceof Node.Call call && call.scope() != Node.Scope.AGE
                ? onceForEachJob(plain(call))
                : plain(node);
    }

    /** It is worked out when first needed, since a branch that is not taken may divide by zero. */
    private Term onceForEachJob(Term term) {
        int slot = nextSlot;
        nextSlot += 2;
        return frame -> {
            if (frame.entry[slot + 1] == Entries.UNKNOWN) {
                term.evaluate(frame);
                Entries.put(frame.entry, slot, frame.intercept);
                Entries.put(frame.entry, slot + 1, frame.error);
            } else {
                frame.set(Entries.get(frame.entry, slot), 0, Entries.get(frame.entry, slot + 1));
            }
        };
    }

    /** Every node passes through here, so a subclass can watch what it likes. */
    Term plain(Node node) {
        if (node instanceof Node.Constant constant) {
            return constant(constant.value());
        }
        if (node instanceof Node.Read read) {
            return variable(read.variable());
        }
        if (node instanceof Node.Draw draw) {
            return frame -> frame.setInexact(draw.of(frame.job));
        }
        if (node instanceof Node.Table table) {
            return new TableTerm(table);
        }
        Node.Call call = (Node.Call) node;
        Term[] arguments = new Term[call.arguments().size()];
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] =
                    call.scope() == Node.Scope.AGE ? compile(call.argument(index)) : plain(call.argument(index));
        }
        Term first = arguments[0];
        return switch (call.operator()) {
            case OR -> choice(first, constant(Rational.ONE), arguments[1]);
            case AND -> choice(first, arguments[1], constant(Rational.ZERO));
            case NOT -> choice(first, constant(Rational.ZERO), constant(Rational.ONE));
            case IF -> choice(first, arguments[1], arguments[2]);
            case ADD -> Arithmetics.sum(first, arguments[1], 1);
            case SUBTRACT -> Arithmetics.sum(first, arguments[1], -1);
            case MULTIPLY -> Arithmetics.product(first, arguments[1]);
            case DIVIDE -> Arithmetics.quotient(first, arguments[1]);
            case MIN -> Jumps.extreme(first, arguments[1], -1);
            case MAX -> Jumps.extreme(first, arguments[1], 1);
            case ABS -> Jumps.absolute(first);
            case FLOOR -> Jumps.floor(first);
            case LEVEL -> Jumps.level(first);
            case SQRT, EXP, LOG -> Arithmetics.function(call.operator(), first, constant(Rational.ZERO));
            case POW -> Arithmetics.function(call.operator(), first, arguments[1]);
            default -> Jumps.comparison(call.operator(), Arithmetics.sum(first, arguments[1], -1));
        };
    }

    private static Term choice(Term test, Term yes, Term no) {
        return frame -> {
            test.evaluate(frame);
            (frame.intercept != 0 ? yes : no).evaluate(frame);
        };
    }

    private static Term constant(Rational exact) {
        double value = exact.doubleValue();
        if (exact.bitLength() > 900) {
            return frame -> {
                frame.checkRange(value);
                frame.setInexact(value);
            };
        }
        double error = exact.denominator().equals(BigInteger.ONE) && Math.abs(value) < Frame.LARGEST_WHOLE
                ? 0
                : Frame.ROUNDING * Math.abs(value);
        return frame -> frame.set(value, 0, error);
    }

    private Term variable(Variable variable) {
        return switch (variable) {
            case AGE -> frame -> frame.set(0, 1, Frame.ROUNDING * frame.age);
            case SIZE -> frame -> frame.setInexact(frame.size);
            case REMAINING -> frame -> frame.set(frame.size, -1, Frame.ROUNDING * (frame.size + frame.age));
            case SIGNALLED -> frame -> frame.set(frame.revealedSize > 0 ? 1 : 0, 0, 0);
            case REVEALED_SIZE -> frame -> frame.setInexact(frame.revealedSize);
            case RELEASE -> column(releases.get(), 0);
            case WEIGHT -> column(attributes.apply(JobAttribute.WEIGHT), 1);
            case PRIORITY -> column(attributes.apply(JobAttribute.PRIORITY), 0);
            case PREDICTION -> column(attributes.apply(JobAttribute.PREDICTION), 0);
            default -> throw new IllegalArgumentException(variable + " should have been folded in");
        };
    }

    private static Term column(IntToDoubleFunction values, double ifAbsent) {
        return frame -> {
            double value = values.applyAsDouble(frame.job);
            frame.set(value == 0 ? ifAbsent : value, 0, Frame.ROUNDING * Math.abs(value));
        };
    }
}
