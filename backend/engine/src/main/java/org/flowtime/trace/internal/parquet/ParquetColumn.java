package org.flowtime.trace.internal.parquet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** One column of a Parquet file, read from row group to row group. */
final class ParquetColumn {
    private final ColumnDescriptor descriptor;
    private final Function<ColumnReader, String> text;
    private @Nullable Pages pages;
    private @Nullable ColumnReader reader;
    private boolean started;

    ParquetColumn(ColumnDescriptor descriptor, FileMetaData file, Map<String, String> units) {
        this.descriptor = descriptor;
        this.text = ParquetCells.of(descriptor.getPrimitiveType(), units.getOrDefault(name(), pandasUnit(file)));
    }

    String name() {
        return String.join(".", descriptor.getPath());
    }

    boolean isNumber() {
        return ParquetCells.isNumber(descriptor.getPrimitiveType());
    }

    /** In a file without {@link ArrowSchema Arrow's schema}, pandas' own note may have the unit of a duration. */
    private String pandasUnit(FileMetaData file) {
        Matcher declared = Pattern.compile("\"field_name\": ?\"" + Pattern.quote(name())
                        + "\",[^{}]{0,100}\"numpy_type\": ?\"(?:timedelta64|duration)\\[([num]?s)]")
                .matcher(file.getKeyValueMetaData().getOrDefault("pandas", ""));
        return declared.find() ? declared.group(1) : "";
    }

    void enter(BlockMetaData group, FileChannel channel, Pages.Budget budget) throws IOException {
        leave();
        ColumnChunkMetaData chunk = group.getColumns().stream()
                .filter(each -> Arrays.equals(each.getPath().toArray(), descriptor.getPath()))
                .findFirst()
                .orElseThrow();
        if (chunk.getValueCount() != group.getRowCount()) {
            throw new IOException("The column has not a value for each row");
        }
        pages = new Pages(channel, chunk, budget);
        reader = new ColumnReaderImpl(descriptor, pages, new PrimitiveConverter() {}, null);
        started = false;
    }

    /** Lets go of the pages at hand. */
    void leave() {
        if (pages != null) {
            pages.release();
        }
        pages = null;
        reader = null;
    }

    String next() {
        ColumnReader values = requireNonNull(reader);
        if (started) {
            values.consume();
        }
        started = true;
        return values.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel() ? "" : text.apply(values);
    }
}
