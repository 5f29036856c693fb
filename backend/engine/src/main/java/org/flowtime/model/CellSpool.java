package org.flowtime.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.flowtime.model.internal.codec.VarintInput;
import org.flowtime.model.internal.codec.VarintOutput;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table in a temporary form, which is far quicker to write than their text. A {@code Double}, a {@link Rational} and
 * null come back as they were, and anything else as its text. Only the same release can read it, so it is not for storage.
 */
public final class CellSpool {
    private static final int EMPTY = 0;
    private static final int DOUBLE = 1;
    private static final int FRACTION = 2;
    private static final int TEXT = 3;

    private CellSpool() {}

    /** Writes the cells of so many rows, and flushes them. */
    public static void write(int rowCount, IntFunction<@Nullable Object[]> rows, OutputStream target)
            throws IOException {
        VarintOutput out = new VarintOutput(target);
        for (int row = 0; row < rowCount; row++) {
            for (Object cell : rows.apply(row)) {
                write(cell, out);
            }
        }
        out.flush();
    }

    private static void write(@Nullable Object cell, VarintOutput out) throws IOException {
        if (cell instanceof Double number) {
            out.number(DOUBLE);
            // Reversed, a round number's trailing zeros take no room.
            out.number(Long.reverse(Double.doubleToRawLongBits(number)));
        } else if (cell instanceof Rational fraction) {
            out.number(FRACTION);
            out.fraction(fraction);
        } else if (cell != null) {
            out.number(TEXT);
            out.bytes(cell.toString().getBytes(StandardCharsets.UTF_8));
        } else {
            out.number(EMPTY);
        }
    }

    /** Gives the next row each time that it is asked. */
    public static Supplier<@Nullable Object[]> read(int columnCount, InputStream source) {
        VarintInput in = new VarintInput(source);
        return () -> {
            @Nullable Object[] cells = new Object[columnCount];
            Arrays.setAll(cells, column -> read(in));
            return cells;
        };
    }

    private static @Nullable Object read(VarintInput in) {
        try {
            return switch (in.count()) {
                case DOUBLE -> Double.longBitsToDouble(Long.reverse(in.number()));
                case FRACTION -> in.fraction();
                case TEXT -> new String(in.bytes(), StandardCharsets.UTF_8);
                default -> null;
            };
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
