package org.flowtime.server.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.flowtime.model.Figure;
import org.flowtime.model.JobIds;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Small parts of replies that every feature needs. */
public final class Replies {
    /** The description of the query parameter {@code reuse}. */
    public static final String REUSE =
            "With true, an earlier result of this same request with reuse=true is given again, with status 200, and nothing new is stored.";

    private Replies() {}

    public static String newId() {
        return UUID.randomUUID().toString();
    }

    public static Instant now() {
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }

    /** The location is a path, under the prefix that a trusted proxy names. */
    public static <T> ResponseEntity<T> at(HttpStatus status, String location, T body) {
        String prefix =
                ServletUriComponentsBuilder.fromCurrentContextPath().build().getPath();
        return ResponseEntity.status(status)
                .header(HttpHeaders.LOCATION, requireNonNullElse(prefix, "") + location)
                .body(body);
    }

    public static @Nullable Double value(@Nullable Rational number) {
        return number == null ? null : number.doubleValue();
    }

    /** The value of a number that was stored exactly. */
    public static @Nullable Double value(@Nullable String exact) {
        return exact == null ? null : Rational.parse(exact).doubleValue();
    }

    public static List<Double> values(List<String> exact) {
        return exact.stream().map(text -> Rational.parse(text).doubleValue()).toList();
    }

    public static @Nullable String exact(@Nullable Rational number) {
        return number == null ? null : number.toString();
    }

    public static @Nullable String exact(Figure figure) {
        return exact(figure.exact());
    }

    public static List<String> ids(List<Integer> positions, JobIds ids) {
        return positions.stream().map(ids::get).toList();
    }

    /** Starts a CSV download. The name is the route's, never a user's. */
    public static OutputStream csv(HttpServletResponse response, String name) throws IOException {
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name + ".csv").build().toString());
        // Left open, so that a failure on the way breaks the connection instead of ending the table neatly.
        return org.springframework.util.StreamUtils.nonClosing(response.getOutputStream());
    }
}
