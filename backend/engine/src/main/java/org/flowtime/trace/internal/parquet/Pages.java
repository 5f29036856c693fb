package org.flowtime.trace.internal.parquet;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.trace.internal.file.DecompressionLimit;
import org.flowtime.trace.internal.file.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column in one row group. The library's own reader loads a whole row group and trusts the sizes that
 * pages declare; this one holds a page at a time, within a budget.
 */
final class Pages implements PageReader {
    private static final long MOST_HELD = 256L << 20;
    /** What the library keeps for an entry of a dictionary, besides its bytes. */
    private static final long BYTES_PER_ENTRY = 32;

    /** What all columns have decompressed so far, and what they hold now. */
    static final class Budget {
        private final Limits limits;
        private long decompressed;
        private long held;

        Budget(Limits limits) {
            this.limits = limits;
        }
    }

    private final FileChannel channel;
    private final ColumnChunkMetaData chunk;
    private final Budget budget;
    private long position;
    private long heldByDictionary;
    private long heldByPage;
    private @Nullable DictionaryPage dictionary;

    Pages(FileChannel channel, ColumnChunkMetaData chunk, Budget budget) throws IOException {
        this.channel = channel;
        this.chunk = chunk;
        this.budget = budget;
        this.position = chunk.getStartingPos();
        PageHeader first = header();
        if (first.isSetDictionary_page_header()) {
            DictionaryPageHeader page = first.getDictionary_page_header();
            byte[] bytes = body(first, BYTES_PER_ENTRY * Math.max(0, page.getNum_values()));
            dictionary = new DictionaryPage(
                    decompressed(bytes, 0, first.getUncompressed_page_size()),
                    page.getNum_values(),
                    encoding(page.getEncoding()));
            heldByDictionary = heldByPage;
            heldByPage = 0;
        } else {
            position = chunk.getStartingPos();
        }
    }

    static byte[] read(FileChannel channel, long position, int length) throws IOException {
        if (position < 0 || length < 0 || length > channel.size() - position) {
            throw new EOFException();
        }
        byte[] bytes = new byte[length];
        Channels.newInputStream(channel.position(position)).readNBytes(bytes, 0, length);
        return bytes;
    }

    private PageHeader header() throws IOException {
        var bytes = new BufferedInputStream(Channels.newInputStream(channel.position(position)), 256) {
            int unread() {
                return count - pos;
            }
        };
        PageHeader header = Util.readPageHeader(bytes);
        position = channel.position() - bytes.unread();
        return header;
    }

    private byte[] body(PageHeader header, long overhead) throws IOException {
        int compressedSize = header.getCompressed_page_size();
        int size = Math.max(0, Math.max(compressedSize, header.getUncompressed_page_size()));
        budget.decompressed += size;
        DecompressionLimit.check(budget.decompressed, budget.limits);
        budget.held += size + overhead - heldByPage;
        heldByPage = size + overhead;
        if (budget.held > MOST_HELD) {
            throw new LimitExceededException(
                    "file",
                    "One page of each Parquet column decompresses to more than the limit of 256 MB. Write fewer columns, or smaller pages.");
        }
        byte[] bytes = read(channel, position, compressedSize);
        position += compressedSize;
        if (header.isSetCrc()) {
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if ((int) sum.getValue() != header.getCrc()) {
                throw new IOException("The page is not as it declares");
            }
        }
        return bytes;
    }

    void release() {
        budget.held -= heldByDictionary + heldByPage;
    }

    private BytesInput decompressed(byte[] bytes, int from, int size) throws IOException {
        int length = bytes.length - from;
        byte[] plain = new byte[size];
        long written = size == 0
                ? 0
                : switch (chunk.getCodec()) {
                    case UNCOMPRESSED -> new ByteArrayInputStream(bytes, from, length).readNBytes(plain, 0, size);
                    case SNAPPY -> new SnappyDecompressor().decompress(bytes, from, length, plain, 0, size);
                    case LZ4_RAW -> new Lz4Decompressor().decompress(bytes, from, length, plain, 0, size);
                    case ZSTD -> Zstd.decompressByteArray(plain, 0, size, bytes, from, length);
                    case GZIP -> {
                        try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(bytes, from, length))) {
                            yield gzip.readNBytes(plain, 0, size);
                        }
                    }
                    default ->
                        throw new Refusal("The Parquet file is compressed with " + chunk.getCodec()
                                + ". Write it with snappy, zstd, gzip or lz4_raw.");
                };
        if (written != size) {
            throw new EOFException();
        }
        return BytesInput.from(plain);
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding written) {
        return Encoding.valueOf(written.name());
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        return dictionary;
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getValueCount();
    }

    @Override
    public DataPage readPage() {
        try {
            PageHeader header = header();
            byte[] bytes = body(header, 0);
            int size = header.getUncompressed_page_size();
            if (header.isSetData_page_header_v2()) {
                return secondVersion(header.getData_page_header_v2(), bytes, size);
            }
            DataPageHeader page = header.getData_page_header();
            return new DataPageV1(
                    decompressed(bytes, 0, size),
                    page.getNum_values(),
                    size,
                    null,
                    encoding(page.getRepetition_level_encoding()),
                    encoding(page.getDefinition_level_encoding()),
                    encoding(page.getEncoding()));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** Here the levels stand before the values, and are never compressed. */
    private DataPage secondVersion(DataPageHeaderV2 page, byte[] bytes, int size) throws IOException {
        int repetitions = page.getRepetition_levels_byte_length();
        int levels = repetitions + page.getDefinition_levels_byte_length();
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.from(bytes, 0, repetitions),
                BytesInput.from(bytes, repetitions, levels - repetitions),
                encoding(page.getEncoding()),
                page.isIs_compressed()
                        ? decompressed(bytes, levels, size - levels)
                        : BytesInput.from(bytes, levels, bytes.length - levels),
                null);
    }
}
