package org.flowtime.model;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Input that cannot be used. The message says what would be accepted. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public InvalidInputException(String field, String message) {
        super(message);
        this.field = field;
    }

    /** The path of the value at fault, such as {@code jobs[3].size}. */
    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** Quotes a user's text for a message, cut short so that a huge value cannot swell it. */
    public static String quote(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + '"';
    }

    /** Runs a step that knows only its own fields' names, and gives its faults their place in a larger request. */
    public static <T> T at(UnaryOperator<String> place, Supplier<T> step) {
        try {
            return step.get();
        } catch (LimitExceededException past) {
            throw new LimitExceededException(place.apply(past.field()), past.getMessage());
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(place.apply(invalid.field()), invalid.getMessage());
        }
    }
}
