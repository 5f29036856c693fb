package org.flowtime.trace.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressed streams that are decompressed, each told by its first bytes. Streams that were joined are read whole. */
enum Compression {
    GZIP("1f8b"),
    BZIP2("425a683[1-9](314159265359|177245385090)"),
    XZ("fd377a585a00"),
    ZSTD("28b52ffd|5.2a4d18");

    /** Enough for xz -9, whose dictionary takes 64 MB. */
    private static final int MOST_XZ_KILOBYTES = 100 << 10;

    private final Pattern signature;

    Compression(String signature) {
        this.signature = Pattern.compile(signature);
    }

    static @Nullable Compression of(String startInHex) {
        return Arrays.stream(values())
                .filter(each -> each.signature.matcher(startInHex).lookingAt())
                .findFirst()
                .orElse(null);
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Takes over the stream. */
    InputStream decompress(InputStream compressed) throws IOException {
        try {
            return switch (this) {
                case GZIP -> new JoinedStreams(compressed, GzipCompressorInputStream::new);
                case BZIP2 -> new JoinedStreams(compressed, BZip2CompressorInputStream::new);
                case XZ -> new XZInputStream(compressed, MOST_XZ_KILOBYTES);
                case ZSTD -> new ZstdCompressorInputStream(compressed);
            };
        } catch (IOException | RuntimeException broken) {
            compressed.close();
            throw broken;
        } catch (LinkageError absent) {
            compressed.close();
            throw new Refusal(
                    "Reading zstd needs the library com.github.luben:zstd-jni, which could not be loaded. Decompress the file first.");
        }
    }
}
