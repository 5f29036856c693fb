package org.flowtime.trace.internal.row;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flowtime.trace.internal.file.Refusal;
import org.jspecify.annotations.Nullable;

/** A stream of rows. */
public interface Rows extends Closeable {
    /** Null at the end. */
    @Nullable
    Row next() throws IOException;

    @FunctionalInterface
    interface LineSplitter {
        Row split(long line, String text);
    }

    /** A row for each line, whatever its line end. */
    static Rows ofLines(Reader text, LineSplitter splitter) {
        BufferedReader lines = new BufferedReader(text, 1 << 16);
        return new Rows() {
            private long number;

            @Override
            public @Nullable Row next() throws IOException {
                String line = lines.readLine();
                return line == null ? null : splitter.split(++number, line);
            }

            @Override
            public void close() throws IOException {
                lines.close();
            }
        };
    }

    /** The same rows, each changed on its way. */
    default Rows mapped(UnaryOperator<Row> change) {
        Rows source = this;
        return new Rows() {
            @Override
            public @Nullable Row next() throws IOException {
                Row row = source.next();
                return row == null ? null : change.apply(row);
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        };
    }

    /** Takes the first rows that are not blank. If that fails, no table will own the rows, so they are closed. */
    default List<Row> sample() throws IOException {
        List<Row> sample = new ArrayList<>();
        try {
            fillSample(sample);
            return sample;
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    default void fillSample(List<Row> sample) throws IOException {
        for (Row row; sample.size() < Table.SAMPLE && (row = next()) != null; ) {
            if (row.width() > Table.MOST_COLUMNS) {
                throw new Refusal("Line " + row.line() + " has more than " + Table.MOST_COLUMNS
                        + " cells. A table needs one job on each line.");
            }
            if (row.usedWidth() > 0) {
                sample.add(row);
            }
        }
    }
}
