package org.flowtime.server.web;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says in a user's terms what Jackson could not read. */
public final class JsonProblems {
    private JsonProblems() {}

    static Problem of(@Nullable Throwable cause) {
        if (!(cause instanceof JacksonException failure)) {
            return Problem.of(HttpStatus.BAD_REQUEST, "body", "Send a JSON object as the body.");
        }
        String field = path(failure);
        String original = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return Problem.of(HttpStatus.BAD_REQUEST, field, unknownField(unknown.getKnownPropertyIds().stream()));
        }
        if (failure instanceof StreamConstraintsException) {
            return Problem.of(
                    HttpStatus.UNPROCESSABLE_CONTENT, field, "A value is far too long, or nested too deeply.");
        }
        if (failure instanceof tools.jackson.core.exc.InputCoercionException tooBig) {
            return Problem.of(
                    HttpStatus.BAD_REQUEST, field, "The number is out of range. " + expected(tooBig.getTargetType()));
        }
        if (failure instanceof MismatchedInputException mismatch && !original.startsWith("Trailing")) {
            return Problem.of(HttpStatus.BAD_REQUEST, field, expected(mismatch.getTargetType()));
        }
        String where = failure.getLocation() == null
                ? ""
                : " at line " + failure.getLocation().getLineNr() + ", column "
                        + failure.getLocation().getColumnNr();
        String reason = original.replaceAll("(?s) *([(\\[](start marker|Source|for |`)|: enable| found after).*", "");
        return Problem.of(HttpStatus.BAD_REQUEST, field, "The body is not valid JSON" + where + ": " + reason + ".");
    }

    private static String path(JacksonException failure) {
        StringBuilder path = new StringBuilder();
        for (JacksonException.Reference step : failure.getPath()) {
            path.append(step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName());
        }
        return path.isEmpty() ? "body" : path.substring(path.charAt(0) == '.' ? 1 : 0, Math.min(path.length(), 200));
    }

    public static String unknownField(Stream<?> known) {
        return "This field is not known. The fields here are: "
                + known.map(Object::toString).sorted().collect(Collectors.joining(", ")) + ".";
    }

    public static String expected(@Nullable Class<?> type) {
        if (type == Integer.class || type == int.class) {
            return "Give a whole number, of at most 2,147,483,647.";
        }
        if (type == Boolean.class || type == boolean.class) {
            return "Give true or false.";
        }
        if (type == String.class) {
            return "Give a single number or string, not a list or an object.";
        }
        return type == null || type.isRecord() ? "Give a JSON object." : "Give a list.";
    }
}
