package org.flowtime.server.web;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;

/** Part of a list. */
public record Page<T>(
        List<T> items,

        @Schema(description = "The length of the whole list.")
        long total) {
    public <R> Page<R> map(Function<T, R> change) {
        return new Page<>(items.stream().map(change).toList(), total);
    }
}
