package org.flowtime.server.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which part of a list is wanted. */
public record Paging(
        @Parameter(description = "How many items to skip. Default 0.") @Nullable
        Integer offset,

        @Parameter(description = "How many items to give. Default 100, at most 10,000.") @Nullable
        Integer limit) {
    public static final int MOST = 10_000;

    public int first() {
        return Inputs.inRange("offset", requireNonNullElse(offset, 0), 0, Integer.MAX_VALUE);
    }

    public int count() {
        return Inputs.inRange("limit", requireNonNullElse(limit, 100), 0, MOST);
    }

    /** The page of a list whose items are made as they are needed. */
    public <T> Page<T> of(int total, IntFunction<T> item) {
        return new Page<>(
                IntStream.range(first(), (int) Math.min(total, (long) first() + count()))
                        .mapToObj(item)
                        .toList(),
                total);
    }
}
