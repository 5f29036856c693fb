package org.flowtime.trace;

import org.jspecify.annotations.Nullable;

/**
 * How one column of times was understood.
 *
 * @param role what it holds: {@code release}, {@code size} and so on
 * @param kind {@code instant}, {@code duration} or {@code gap}
 * @param unit {@code ns}, {@code us}, {@code ms}, {@code s}, {@code min}, {@code h} or {@code d}; null where nothing tells
 * @param reason why it has that unit, for a person to read
 */
public record ColumnMeaning(
        String role, String column, String kind, @Nullable String unit, String reason) {}
