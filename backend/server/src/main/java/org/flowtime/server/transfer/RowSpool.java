package org.flowtime.server.transfer;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.codec.VarintInput;
import org.flowtime.model.internal.codec.VarintOutput;
import org.jspecify.annotations.Nullable;

/** A table's rows on disk, in a form that is far quicker to write than their text. */
final class RowSpool implements Closeable {
    private static final int EMPTY = 0;
    private static final int DOUBLE = 1;
    private static final int FRACTION = 2;
    private static final int TEXT = 3;

    private final TemporaryFile file = new TemporaryFile();
    private List<String> header = List.of();
    private int rowCount;

    RowSpool() throws IOException {}

    void fill(Downloads.Table table) throws IOException {
        header = table.header();
        rowCount = table.rowCount();
        VarintOutput out = new VarintOutput(file.output());
        for (int row = 0; row < rowCount; row++) {
            for (Object cell : table.rows().apply(row)) {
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

    /** The same table, whose rows must be asked for in order. */
    Downloads.Table replay() throws IOException {
        VarintInput in = new VarintInput(file.fromStart());
        return new Downloads.Table(header, rowCount, row -> {
            @Nullable Object[] cells = new Object[header.size()];
            Arrays.setAll(cells, column -> read(in));
            return cells;
        });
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

    @Override
    public void close() throws IOException {
        file.close();
    }
}
