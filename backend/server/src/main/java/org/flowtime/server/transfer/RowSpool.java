package org.flowtime.server.transfer;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.flowtime.model.CellSpool;
import org.jspecify.annotations.Nullable;

/** A table's rows on disk, in a form that is far quicker to write than their text. */
final class RowSpool implements Closeable {
    private final TemporaryFile file = new TemporaryFile();
    private List<String> header = List.of();
    private int rowCount;

    RowSpool() throws IOException {}

    void fill(Downloads.Table table) throws IOException {
        header = table.header();
        rowCount = table.rowCount();
        CellSpool.write(rowCount, table.rows(), file.output());
    }

    /** The same table, whose rows must be asked for in order. */
    Downloads.Table replay() throws IOException {
        Supplier<@Nullable Object[]> rows = CellSpool.read(header.size(), file.fromStart());
        return new Downloads.Table(header, rowCount, row -> rows.get());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
