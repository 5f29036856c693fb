package org.flowtime.policy.internal.rank.formula;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Discipline;
import org.jspecify.annotations.Nullable;

/** Reads a formula by recursive descent, and notes the first thing that keeps it from being piecewise linear in age. */
final class Parser {
    private static final int DEEPEST = 32;
    private static final String MUST_BE_LINEAR = "A rank must be piecewise linear in age, so ";
    private static final String OR_SLICE = " With the option slice, the rank can stay as it is.";
    private static final List<Operator> COMPARISONS = List.of(
            Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST, Operator.EQUAL, Operator.UNEQUAL);

    private final Tokens tokens;
    private final Function<String, @Nullable Rational> parameters;
    private int depth;
    private Formula.@Nullable Nonlinearity nonlinearity;

    Parser(String text, Function<String, @Nullable Rational> parameters) {
        this.parameters = parameters;
        tokens = new Tokens(text);
    }

    Formula formula() {
        Discipline discipline = Stream.of(Discipline.RANK, Discipline.QUEUE, Discipline.BACKFILL)
                .filter(known -> known.key().equalsIgnoreCase(tokens.peek()))
                .findFirst()
                .orElseThrow(() -> tokens.unexpected("rank(…), queue(…) or backfill(…) around the whole formula"));
        tokens.take();
        expect("(", "( after " + discipline.key());
        List<Node> parts = new ArrayList<>();
        while (true) {
            int start = tokens.position();
            parts.add(disjunction());
            if (!tokens.peek().equals(",")) {
                break;
            }
            if (parts.get(parts.size() - 1).moves()) {
                notLinear(
                        start,
                        "Only the last part of a rank may move with age. Put this part last, or make it jump with a test, floor or level, as in floor("
                                + tokens.textFrom(start) + ")." + OR_SLICE);
            }
            tokens.take();
        }
        expect(")", "an operator, a comma or )");
        if (!tokens.peek().isEmpty()) {
            throw tokens.unexpected("nothing after the ) that closes " + discipline.key() + "(");
        }
        Node estimate = discipline == Discipline.BACKFILL ? parts.remove(0) : null;
        return new Formula(
                discipline,
                parts.isEmpty() ? List.of(Node.Constant.ZERO) : List.copyOf(parts),
                estimate,
                discipline == Discipline.RANK ? nonlinearity : null);
    }

    private void notLinear(int position, String advice) {
        nonlinearity = requireNonNullElse(nonlinearity, new Formula.Nonlinearity(position, advice));
    }

    private void expect(String token, String described) {
        if (!tokens.takeIf(token)) {
            throw tokens.unexpected(described);
        }
    }

    private Node disjunction() {
        Node left = conjunction();
        while (tokens.takeIf("or")) {
            left = Node.Call.of(Operator.OR, asTest(left), asTest(conjunction()));
        }
        return left;
    }

    private Node conjunction() {
        Node left = negation();
        while (tokens.takeIf("and")) {
            left = Node.Call.of(Operator.AND, asTest(left), asTest(negation()));
        }
        return left;
    }

    private Node negation() {
        return tokens.peek().equals("not")
                ? nested(() -> Node.Call.of(Operator.NOT, asTest(negation())))
                : comparison();
    }

    /** Any value but 0 is true. */
    private static Node asTest(Node node) {
        boolean isTest = node instanceof Node.Call call
                ? call.operator().isTest()
                : node instanceof Node.Read read && read.variable() == Variable.SIGNALLED;
        return isTest ? node : Node.Call.of(Operator.UNEQUAL, node, Node.Constant.ZERO);
    }

    private Node comparison() {
        Node left = sum();
        Operator operator = takeOneOf(COMPARISONS);
        if (operator == null) {
            return left;
        }
        Node test = Node.Call.of(operator, left, sum());
        int position = tokens.position();
        if (takeOneOf(COMPARISONS) != null) {
            throw new FormulaFault(
                    position, "Comparisons cannot be chained. Join them with and, as in 1 < age and age < 3.");
        }
        return test;
    }

    private Node sum() {
        Node left = product();
        for (Operator operator; (operator = takeOneOf(List.of(Operator.ADD, Operator.SUBTRACT))) != null; ) {
            left = Node.Call.of(operator, left, product());
        }
        return left;
    }

    private Node product() {
        int start = tokens.position();
        Node left = signed();
        while (true) {
            String leftText = tokens.textFrom(start);
            int position = tokens.position();
            Operator operator = takeOneOf(List.of(Operator.MULTIPLY, Operator.DIVIDE));
            if (operator == null) {
                return left;
            }
            int rightStart = tokens.position();
            Node right = signed();
            if (right.moves() && operator == Operator.DIVIDE) {
                notLinear(
                        position,
                        MUST_BE_LINEAR + "a divisor may not move with it. "
                                + insteadOfDividing(left, leftText, tokens.textFrom(rightStart)) + OR_SLICE);
            } else if (right.moves() && left.moves()) {
                notLinear(
                        position,
                        MUST_BE_LINEAR
                                + "only one factor of a product may move with it. Make the other one jump, with floor or level."
                                + OR_SLICE);
            }
            left = Node.Call.of(operator, left, right);
        }
    }

    private static String insteadOfDividing(Node dividend, String dividendText, String divisorText) {
        if (dividend.moves()) {
            return "Divide by something fixed, such as size, or make the divisor jump, with floor or level.";
        }
        // A leading minus is how users say "highest first" themselves, so the advice must not negate it again.
        String positive = dividendText.replaceFirst("^-\\s*", "");
        String inverse =
                divisorText + " / " + (positive.matches("[\\w.]+|\\([^()]*\\)") ? positive : "(" + positive + ")");
        return "Lower ranks run first. For positive values, write " + inverse + " to run the highest " + positive
                + " / " + divisorText + " first, and -" + inverse + " to run the lowest first.";
    }

    private Node signed() {
        return tokens.peek().equals("-")
                ? nested(() -> Node.Call.of(Operator.SUBTRACT, Node.Constant.ZERO, signed()))
                : atom();
    }

    private Node atom() {
        String token = tokens.peek();
        int position = tokens.position();
        if (token.equals("(")) {
            return nested(() -> {
                Node inner = disjunction();
                expect(")", "an operator or )");
                return inner;
            });
        }
        if (token.matches("[\\d.].*")) {
            return number(tokens.take(), position);
        }
        if (!token.matches("\\w+") || List.of("and", "or").contains(token)) {
            throw tokens.unexpected("a number, a name or (");
        }
        if (token.equals("not")) {
            throw new FormulaFault(
                    position,
                    "not binds more loosely than arithmetic and comparisons. Put it in brackets, as in (not signalled).");
        }
        Optional<Variable> variable = Names.variable(token);
        if (variable.isPresent()) {
            if (variable.get() == Variable.WAIT) {
                notLinear(
                        position,
                        "wait grows while a job is not served, so it can be read only at instants. Give the run a slice, or write queue(…) or backfill(…) in place of rank(…).");
            }
            tokens.take();
            return new Node.Read(variable.get());
        }
        Rational parameter = parameters.apply(token);
        if (parameter != null) {
            tokens.take();
            return new Node.Constant(parameter);
        }
        Operator function = Names.function(token).orElseThrow(() -> new FormulaFault(position, Names.adviceOn(token)));
        return nested(() -> call(function, position));
    }

    private static Node number(String text, int position) {
        try {
            return new Node.Constant(NumberText.parse("policy", text, Limits.DEFAULT));
        } catch (InvalidInputException tooLong) {
            throw new FormulaFault(position, tooLong.getMessage());
        }
    }

    private Node call(Operator function, int position) {
        expect("(", "( after " + function.symbol);
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(disjunction());
        } while (tokens.takeIf(","));
        expect(")", "an operator, a comma or )");
        if (arguments.size() != function.arguments) {
            String form = List.of("(x)", "(a, b)", "(test, yes, no)").get(function.arguments - 1);
            throw new FormulaFault(
                    position,
                    "Write " + function.symbol + form + ". Here it has " + arguments.size()
                            + (arguments.size() == 1 ? " argument." : " arguments."));
        }
        if (function.isTranscendental() && arguments.stream().anyMatch(Node::moves)) {
            notLinear(
                    position,
                    MUST_BE_LINEAR + "an argument of " + function.symbol
                            + " may not move with it. Make it jump, with floor or level." + OR_SLICE);
        }
        if (function == Operator.IF) {
            arguments.set(0, asTest(arguments.get(0)));
        }
        return Node.Call.of(function, arguments.toArray(Node[]::new));
    }

    /** Takes the token that opens a level, and reads the rest of that level. */
    private Node nested(Supplier<Node> rest) {
        if (++depth > DEEPEST) {
            throw new FormulaFault(tokens.position(), "A formula has at most " + DEEPEST + " levels of nesting.");
        }
        tokens.take();
        Node node = rest.get();
        depth--;
        return node;
    }

    private @Nullable Operator takeOneOf(List<Operator> operators) {
        return operators.stream()
                .filter(operator -> tokens.takeIf(operator.symbol))
                .findFirst()
                .orElse(null);
    }
}
