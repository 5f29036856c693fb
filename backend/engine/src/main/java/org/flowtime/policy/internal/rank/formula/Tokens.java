package org.flowtime.policy.internal.rank.formula;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;

/** A formula's text as numbers, names and symbols, read one at a time. */
final class Tokens {
    static final int LONGEST_FORMULA = 1000;

    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|[A-Za-z_]\\w*|[<>=!]=|\\*\\*|[-+*/<>(),]");

    /** What people bring from other languages, and from typeset text. */
    private static final Map<String, String> ADVICE = Map.ofEntries(
            Map.entry("=", "Write == to compare."),
            Map.entry("&", "Write and."),
            Map.entry("|", "Write or, or abs(x)."),
            Map.entry("!", "Write not, or != to compare."),
            Map.entry("?", "Write if(test, yes, no)."),
            Map.entry("^", "Write pow(a, b), or multiply, as in size * size."),
            Map.entry("**", "Write pow(a, b), or multiply, as in size * size."),
            Map.entry("%", "For the remainder of a by b, write a - b * floor(a / b)."),
            Map.entry("α", "Write alpha."),
            Map.entry("−", "Write a plain -."),
            Map.entry("·", "Write *."),
            Map.entry("×", "Write *."),
            Map.entry("≤", "Write <=."),
            Map.entry("≥", "Write >=."));

    private final String text;
    private final Matcher matcher;
    private String next = "";
    private int start;
    private int endOfLast;

    Tokens(String text) {
        if (text.length() > LONGEST_FORMULA) {
            throw new FormulaFault(LONGEST_FORMULA, "A formula has at most 1,000 characters.");
        }
        this.text = text;
        this.matcher = TOKEN.matcher(text);
        take();
    }

    /** Empty at the end. */
    String peek() {
        return next;
    }

    /** Where the next token starts. */
    int position() {
        return start;
    }

    /** The text from a position to the end of the token taken last. */
    String textFrom(int position) {
        return text.substring(position, endOfLast);
    }

    String take() {
        String taken = next;
        endOfLast = start + taken.length();
        start = endOfLast;
        while (start < text.length() && " \t\r\n\u00a0".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        boolean known = matcher.region(start, text.length()).lookingAt();
        next = known ? matcher.group() : start == text.length() ? "" : Character.toString(text.codePointAt(start));
        if (!next.isEmpty() && (!known || ADVICE.containsKey(next))) {
            String shown = Character.isISOControl(next.charAt(0)) || Character.isSurrogate(next.charAt(0))
                    ? "This character"
                    : "\"" + next + "\"";
            throw new FormulaFault(
                    start,
                    shown + " has no meaning here. "
                            + ADVICE.getOrDefault(next, "The operators are + - * / < <= > >= == != and, or and not."));
        }
        return taken;
    }

    boolean takeIf(String token) {
        boolean found = next.equals(token);
        if (found) {
            take();
        }
        return found;
    }

    /** A fault at the next token, which is not what was expected. */
    FormulaFault unexpected(String expected) {
        return new FormulaFault(
                start,
                "Expected " + expected
                        + (next.isEmpty()
                                ? ", but the formula ends."
                                : ", but found " + InvalidInputException.quote(next) + "."));
    }
}
