package org.flowtime.trace.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;

/** Holds every container to the limit on what it decompresses to. */
public final class DecompressionLimit {
    /** How much is decompressed before the rest is judged by it. */
    private static final long FAIR_SAMPLE = 32L << 20;

    /** Real logs pack some 5 to 50 times. */
    private static final int UNNATURAL_RATIO = 100;
    /** Only text that repeats itself packs this well. */
    private static final int BOMB_RATIO = 1000;

    private final MeteredStream compressed;
    private final long compressedSize;
    private final boolean isSlow;
    private final Limits limits;
    private long sizeAtLastLook;
    private long compressedAtLastLook;

    private DecompressionLimit(MeteredStream compressed, long compressedSize, boolean isSlow, Limits limits) {
        this.compressed = compressed;
        this.compressedSize = compressedSize;
        this.isSlow = isSlow;
        this.limits = limits;
    }

    public static void check(long size, Limits limits) {
        if (size > limits.unpackedBytes()) {
            throw exceeded("The", limits);
        }
    }

    private static LimitExceededException exceeded(String opening, Limits limits) {
        return new LimitExceededException(
                "file",
                String.format(
                        Locale.ROOT,
                        "%s file decompresses to more than the limit of %,d bytes.",
                        opening,
                        limits.unpackedBytes()));
    }

    /** Reads a stream to its end, and returns its size. */
    static long measure(InputStream bytes, Limits limits) throws IOException {
        return measure(bytes, limits, size -> {});
    }

    /** Decompressing up to the limit would take bzip2 a minute, so a stream that is plainly on course to pass it ends early. */
    static long measure(Compression compression, Contents.Source source, Limits limits) throws IOException {
        try (MeteredStream compressed = new MeteredStream(source.open());
                InputStream bytes = compression.decompress(compressed)) {
            boolean isSlow = compression == Compression.BZIP2 || compression == Compression.XZ;
            return measure(
                    bytes, limits, new DecompressionLimit(compressed, source.size(), isSlow, limits)::checkCourse);
        }
    }

    private static long measure(InputStream bytes, Limits limits, LongConsumer progress) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read; (read = bytes.read(buffer)) >= 0; ) {
            size += read;
            check(size, limits);
            progress.accept(size);
        }
        return size;
    }

    private void checkCourse(long size) {
        if (size - sizeAtLastLook < FAIR_SAMPLE || (isSlow && compressed.count() == compressedAtLastLook)) {
            return;
        }
        double overall = (double) size / (double) compressed.count();
        double lately = (double) (size - sizeAtLastLook) / (double) (compressed.count() - compressedAtLastLook);
        // The quick decoders read far ahead, which would make a single stretch look denser than it is.
        double ratio = isSlow && lately > BOMB_RATIO ? Math.max(overall, lately) : overall;
        double margin = ratio > UNNATURAL_RATIO ? 1 : 1.5;
        if ((double) size + ratio * (double) (compressedSize - compressed.count())
                > margin * (double) limits.unpackedBytes()) {
            throw exceeded("By its start, the", limits);
        }
        sizeAtLastLook = size;
        compressedAtLastLook = compressed.count();
    }
}
