package org.flowtime.server.web;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the plain values of a request, and names the field of any that is wrong. Numbers arrive as their text. */
@Component
public final class Inputs {
    /** Marks a text field that holds an exact number, which the OpenAPI document then shows as "number or string". */
    public static final String EXACT = "exact";

    /** Marks a text field that holds a whole number. */
    public static final String WHOLE = "whole";

    private static final int LONGEST_NAME = 500;

    private final Limits limits;

    public Inputs(Limits limits) {
        this.limits = limits;
    }

    public Rational number(String field, @Nullable String text) {
        if (text == null) {
            throw new InvalidInputException(
                    field, "This is required: give a number such as 0.5, or a fraction such as \"1/3\".");
        }
        return NumberText.parse(field, text, limits);
    }

    public @Nullable Rational optionalNumber(String field, @Nullable String text) {
        return text == null ? null : number(field, text);
    }

    /** A count too large for an int comes back as the largest int, for the limit on it to refuse. */
    public int count(String field, @Nullable String text) {
        return whole(field, text)
                .max(BigInteger.valueOf(Integer.MIN_VALUE))
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    public long seed(String field, String text) {
        BigInteger value = whole(field, text);
        return Draws.checkedSeed(field, value.bitLength() < Long.SIZE ? value.longValue() : -1);
    }

    private BigInteger whole(String field, @Nullable String text) {
        Rational value = text == null ? null : NumberText.parseOrNull(field, text.strip(), limits);
        if (value == null || !value.denominator().equals(BigInteger.ONE)) {
            throw new InvalidInputException(
                    field,
                    text == null
                            ? "This is required: give a whole number."
                            : InvalidInputException.quote(text) + " is not a whole number.");
        }
        return value.numerator();
    }

    /** Empty ends, as a form sends them, are open. */
    public Window window(@Nullable String from, @Nullable String to) {
        return new Window(optionalNumber("from", blankToNull(from)), optionalNumber("to", blankToNull(to)));
    }

    public static @Nullable String blankToNull(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    public static int inRange(String field, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(
                    field, String.format(Locale.ROOT, "%s must be from %,d to %,d.", field, least, most));
        }
        return value;
    }

    public static @Nullable String name(@Nullable String name) {
        if (name != null && name.length() > LONGEST_NAME) {
            throw new InvalidInputException("name", "A name has at most " + LONGEST_NAME + " characters.");
        }
        return text("name", name);
    }

    /** A name that the service made up, cut to the length that a given one may have. */
    public static String shortenedName(String name) {
        return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…";
    }

    /** JSON can carry half of a surrogate pair, which no encoding can store. */
    public static @Nullable String text(String field, @Nullable String text) {
        if (text != null && text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new InvalidInputException(field, "The text is not valid Unicode: it has half of a surrogate pair.");
        }
        return text;
    }

    /** Reads a list, in which a repeat counts once. */
    public static <T> List<T> each(String field, @Nullable List<String> given, Function<String, T> read) {
        List<String> texts = given == null ? List.of() : given;
        return IntStream.range(0, texts.size())
                .mapToObj(index ->
                        InvalidInputException.at(own -> field + "[" + index + "]", () -> read.apply(texts.get(index))))
                .distinct()
                .toList();
    }
}
