package org.flowtime.trace.internal.file;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a file once it is decompressed. Decompressing alone is far quicker than reading rows, so each layer is gone
 * through once at the start, and a bomb or a cut-off file is found before that work is spent.
 */
public final class Contents implements Closeable {
    private static final int MOST_LAYERS = 3;
    private static final Pattern TAR = Pattern.compile(".{514}7573746172(00|2020)");

    public enum Kind {
        TEXT,
        WORKBOOK,
        PARQUET
    }

    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Bytes that can be read any number of times. */
    record Source(long size, Opener opener) {
        InputStream open() throws IOException {
            return opener.open();
        }
    }

    private final Limits limits;
    private final List<Path> temporary = new ArrayList<>();
    private Source source;
    private @Nullable Path onDisk;
    private Kind kind = Kind.TEXT;

    private Contents(Path path, Limits limits) throws IOException {
        this.limits = limits;
        this.source = sourceOf(path);
        this.onDisk = path;
    }

    private static Source sourceOf(Path path) throws IOException {
        return new Source(Files.size(path), () -> new BufferedInputStream(Files.newInputStream(path), 1 << 16));
    }

    public static Contents of(Path path, Limits limits) throws IOException {
        Contents contents = new Contents(path, limits);
        try {
            contents.decompress();
            return contents;
        } catch (IOException | RuntimeException failure) {
            contents.close();
            throw failure;
        }
    }

    private void decompress() throws IOException {
        for (int layer = 0; ; layer++) {
            Source inner = inner();
            if (inner == null) {
                DecompressionLimit.check(source.size(), limits);
                return;
            }
            if (layer == MOST_LAYERS) {
                throw new Refusal("The file has more than " + MOST_LAYERS
                        + " layers of compression or archiving. Extract it first.");
            }
            source = inner;
            onDisk = null;
        }
    }

    /** What the outermost layer holds, or null if that is no container. */
    private @Nullable Source inner() throws IOException {
        String start;
        try (InputStream bytes = open()) {
            start = HexFormat.of().formatHex(bytes.readNBytes(512));
        }
        Compression compression = Compression.of(start);
        if (compression != null) {
            return explained(compression.title() + " file", () -> decompressed(compression, source));
        }
        if (TAR.matcher(start).lookingAt()) {
            return explained("tar archive", () -> Archives.inTar(source, limits));
        }
        if (start.startsWith("504b0304")) {
            Path zip = path();
            return explained("zip archive or workbook", () -> {
                kind = Archives.isWorkbook(zip) ? Kind.WORKBOOK : Kind.TEXT;
                return kind == Kind.WORKBOOK ? null : Archives.inZip(zip, limits);
            });
        }
        kind = start.startsWith("5041523115") || start.startsWith("5041524515") ? Kind.PARQUET : Kind.TEXT;
        return null;
    }

    @FunctionalInterface
    private interface Layer {
        @Nullable
        Source decompress() throws IOException;
    }

    /** The libraries report damage by whatever exception their parsing runs into. */
    private static @Nullable Source explained(String container, Layer layer) {
        try {
            return layer.decompress();
        } catch (InvalidInputException known) {
            throw known;
        } catch (IOException | RuntimeException broken) {
            throw new Refusal("The " + container
                    + " is broken or cut off, or needs a password or unusual settings. Download or pack it again.");
        }
    }

    private Source decompressed(Compression compression, Source outer) throws IOException {
        long size = DecompressionLimit.measure(compression, outer, limits);
        return new Source(size, () -> new BufferedInputStream(compression.decompress(outer.open())));
    }

    public Kind kind() {
        return kind;
    }

    public InputStream open() throws IOException {
        return source.open();
    }

    /** For a reader that jumps about: the contents as a plain file, which is written out if they are compressed. */
    public Path path() throws IOException {
        Path path = onDisk;
        if (path == null) {
            path = scratchFile();
            try (InputStream bytes = open();
                    OutputStream copy = Files.newOutputStream(path)) {
                bytes.transferTo(copy);
            }
            source = sourceOf(path);
            onDisk = path;
        }
        return path;
    }

    /** An empty file that lasts until this is closed. */
    public Path scratchFile() throws IOException {
        Path path = Files.createTempFile("flowtime", ".decompressed");
        temporary.add(path);
        return path;
    }

    @Override
    public void close() throws IOException {
        for (Path path : temporary) {
            Files.deleteIfExists(path);
        }
    }
}
