package org.flowtime.trace.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TypedRow;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, a page of each column at a time, so that the size of a row group does not matter. */
final class ParquetRows implements Rows {
    private static final int LONGEST_FOOTER = 16 << 20;
    private static final int MOST_COLUMNS = 500;
    private static final int TAIL = 8;

    private final FileChannel channel;
    private final List<ParquetColumn> columns;
    private final Iterator<BlockMetaData> groups;
    private final Pages.Budget budget;
    private final BitSet numbers = new BitSet();
    /** Why each column that could not be read was given up. */
    private final Map<Integer, InvalidInputException> failures = new HashMap<>();

    private Set<Integer> needed = Set.of();
    private int[] wanted;
    private long leftInGroup;
    private long line;

    private ParquetRows(FileChannel channel, TraceFile file) throws IOException {
        this.channel = channel;
        ParquetMetadata footer = footer(channel);
        this.budget = new Pages.Budget(file.limits);
        this.groups = footer.getBlocks().iterator();
        Map<String, String> units = ArrowSchema.durationUnits(
                footer.getFileMetaData().getKeyValueMetaData().getOrDefault("ARROW:schema", ""));
        this.columns = footer.getFileMetaData().getSchema().getColumns().stream()
                .filter(column -> column.getMaxRepetitionLevel() == 0)
                .limit(MOST_COLUMNS)
                .map(column -> new ParquetColumn(column, footer.getFileMetaData(), units))
                .toList();
        this.wanted = IntStream.range(0, columns.size()).toArray();
        IntStream.of(wanted)
                .forEach(column -> numbers.set(column, columns.get(column).isNumber()));
        Table.checkRowCount(
                footer.getBlocks().stream()
                        .mapToLong(BlockMetaData::getRowCount)
                        .reduce(0, Math::addExact),
                file.limits);
    }

    static Table open(TraceFile file) throws IOException {
        FileChannel channel = FileChannel.open(file.contents.path());
        try {
            ParquetRows rows = explained(() -> new ParquetRows(channel, file));
            for (int passed = 0; passed < file.skip; passed++) {
                rows.next();
            }
            return new Table(rows.columns.stream().map(ParquetColumn::name).toList(), rows.sample(), rows) {
                @Override
                public void needOnly(Set<Integer> needed, Set<Integer> wanted) {
                    rows.needOnly(needed, wanted);
                }

                @Override
                public boolean has(int column) {
                    return !rows.failures.containsKey(column) || rows.needed.isEmpty();
                }
            };
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /**
     * The library reports damage by whatever exception its decoding runs into. It also allocates by counts that it has
     * just read, so a damaged one asks for a single huge array, which fails and takes no memory from other work.
     */
    private static <T> T explained(Callable<T> work) {
        try {
            return work.call();
        } catch (InvalidInputException known) {
            throw known;
        } catch (Exception | OutOfMemoryError | StackOverflowError damaged) {
            throw new Refusal(
                    "The Parquet file is broken, cut off or encrypted. Write it again, or save the table as CSV.");
        } catch (LinkageError absent) {
            throw new Refusal(
                    "The Parquet file's pages need a library for their compression, which could not be loaded. Write it without compression, or save the table as CSV.");
        }
    }

    private static ParquetMetadata footer(FileChannel channel) throws IOException {
        int length = ByteBuffer.wrap(Pages.read(channel, channel.size() - TAIL, TAIL))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        if (length > LONGEST_FOOTER && length < channel.size()) {
            throw new LimitExceededException(
                    "file", "The Parquet footer is over 16 MB. Write fewer columns, or larger row groups.");
        }
        byte[] bytes = Pages.read(channel, channel.size() - TAIL - length, length);
        return new ParquetMetadataConverter()
                .fromParquetMetadata(Util.readFileMetaData(new ByteArrayInputStream(bytes), length));
    }

    private void needOnly(Set<Integer> required, Set<Integer> optional) {
        needed = required;
        keep(column -> required.contains(column) || optional.contains(column));
    }

    /** Stops reading the other columns, and those that failed. Only one that is needed fails the file. */
    private void keep(IntPredicate test) {
        failures.forEach((column, failure) -> {
            if (needed.contains(column) || failures.size() == columns.size()) {
                throw failure;
            }
        });
        IntPredicate kept = test.and(column -> !failures.containsKey(column));
        IntStream.of(wanted)
                .filter(kept.negate())
                .forEach(column -> columns.get(column).leave());
        wanted = IntStream.of(wanted).filter(kept).toArray();
    }

    @Override
    public @Nullable Row next() {
        BlockMetaData entered = null;
        while (leftInGroup <= 0 && groups.hasNext()) {
            entered = groups.next();
            leftInGroup = entered.getRowCount();
        }
        if (leftInGroup-- <= 0) {
            return null;
        }
        String[] cells = new String[columns.size()];
        Arrays.fill(cells, "");
        for (int column : wanted) {
            cells[column] = cell(column, entered);
        }
        return new TypedRow(++line, Arrays.asList(cells), numbers, null);
    }

    private String cell(int column, @Nullable BlockMetaData entered) {
        try {
            return explained(() -> {
                if (entered != null) {
                    columns.get(column).enter(entered, channel, budget);
                }
                return columns.get(column).next();
            });
        } catch (InvalidInputException failure) {
            failures.put(column, failure);
            keep(other -> true);
            return "";
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
