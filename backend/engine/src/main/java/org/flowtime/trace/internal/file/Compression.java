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

/** The compressed streams that are unpacked, each told by its first bytes. Streams that were joined are read whole. */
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
    InputStream unpack(InputStream packed) throws IOException {
        try {
            return switch (this) {
                case GZIP -> new JoinedStreams(packed, GzipCompressorInputStream::new);
                case BZIP2 -> new JoinedStreams(packed, BZip2CompressorInputStream::new);
                case XZ -> new XZInputStream(packed, MOST_XZ_KILOBYTES);
                case ZSTD -> new ZstdCompressorInputStream(packed);
            };
        } catch (IOException | RuntimeException broken) {
            packed.close();
            throw broken;
        } catch (LinkageError absent) {
            packed.close();
            throw new Refusal(
                    "Reading zstd needs the library com.github.luben:zstd-jni, which could not be loaded. Unpack the file first.");
        }
    }
}
