package org.flowtime.trace.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;

/** Holds every container to the limit on what it unpacks to. */
public final class UnpackLimit {
    /** How much is unpacked before the rest is judged by it. */
    private static final long FAIR_SAMPLE = 32L << 20;

    /** Real logs pack some 5 to 50 times. */
    private static final int UNNATURAL_RATIO = 100;

    private UnpackLimit() {}

    public static void check(long size, Limits limits) {
        if (size > limits.unpackedBytes()) {
            throw new LimitExceededException(
                    "file",
                    String.format(
                            Locale.ROOT,
                            "The file unpacks to more than the limit of %,d bytes.",
                            limits.unpackedBytes()));
        }
    }

    /** Reads a stream to its end, and returns its size. */
    static long measure(InputStream bytes, Limits limits) throws IOException {
        return measure(bytes, limits, size -> {});
    }

    /** Unpacking up to the limit would take bzip2 a minute, so a stream that is plainly on course to pass it ends early. */
    static long measure(InputStream bytes, MeteredStream packed, long packedSize, Limits limits) throws IOException {
        return measure(bytes, limits, size -> {
            double ratio = (double) size / Math.max(1, packed.count());
            double margin = ratio > UNNATURAL_RATIO ? 1 : 1.5;
            if (size >= FAIR_SAMPLE && ratio * packedSize > margin * limits.unpackedBytes()) {
                throw new LimitExceededException(
                        "file",
                        String.format(
                                Locale.ROOT,
                                "By its start, the file unpacks to more than the limit of %,d bytes.",
                                limits.unpackedBytes()));
            }
        });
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
}
