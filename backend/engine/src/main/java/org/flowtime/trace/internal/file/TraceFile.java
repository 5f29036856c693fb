package org.flowtime.trace.internal.file;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.trace.ImportOption;
import org.jspecify.annotations.Nullable;

/** A file and what the user said of it, with gzip and text encodings taken care of. It can be read any number of times. */
public final class TraceFile {
    private static final int HEAD_BYTES = 1 << 18;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    public final Path path;
    public final Limits limits;
    public final boolean gzipped;
    /** Whether the text is not UTF-8, and nothing said what it is. */
    public final boolean encodingIsGuessed;

    private final Map<ImportOption, String> options;
    private final byte[] headBytes;
    private final @Nullable Charset charset;
    private final String head;

    /** Text that was taken for UTF-8, and is not. */
    public static final class NotUtf8Exception extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private TraceFile(Path path, Map<ImportOption, String> options, Limits limits, boolean encodingIsGuessed)
            throws IOException {
        this.path = path;
        this.options = options;
        this.limits = limits;
        this.encodingIsGuessed = encodingIsGuessed;
        try (InputStream raw = Files.newInputStream(path)) {
            this.gzipped = GzipCompressorInputStream.matches(raw.readNBytes(2), 2);
        }
        if (!encodingIsGuessed) {
            checkUnpackedSize();
        }
        try (InputStream bytes = bytes()) {
            this.headBytes = bytes.readNBytes(HEAD_BYTES);
        }
        this.charset = encodingIsGuessed ? WESTERN : Encodings.of(headBytes, options.get(ImportOption.ENCODING));
        this.head = isZip()
                ? ""
                : Encodings.withoutMark(new String(headBytes, requireNonNullElse(charset, StandardCharsets.UTF_8)));
    }

    public static TraceFile open(Path path, Map<ImportOption, String> options, Limits limits) throws IOException {
        if (Files.size(path) < 2) {
            throw new Refusal("The file is empty.");
        }
        TraceFile file = new TraceFile(path, options, limits, false);
        if (!file.isZip()) {
            Encodings.checkIsText(file.headBytes, file.head);
        }
        return file;
    }

    public TraceFile asWesternCodePage() throws IOException {
        return new TraceFile(path, options, limits, true);
    }

    /** Unpacking alone is far quicker than reading rows, so a bomb or a cut-off file is found before that work is spent. */
    private void checkUnpackedSize() throws IOException {
        long size = gzipped ? 0 : Files.size(path);
        if (gzipped) {
            try (InputStream bytes = bytes()) {
                byte[] buffer = new byte[1 << 16];
                for (int read; size <= limits.unpackedBytes() && (read = bytes.read(buffer)) >= 0; ) {
                    size += read;
                }
            } catch (IOException broken) {
                throw new Refusal("The gzip file is broken or cut off. Download or compress it again.");
            }
        }
        checkUnpacked(size);
    }

    public void checkUnpacked(long size) {
        if (size > limits.unpackedBytes()) {
            throw new LimitExceededException(
                    "file",
                    String.format(
                            Locale.ROOT,
                            "The file unpacks to more than the limit of %,d bytes.",
                            limits.unpackedBytes()));
        }
    }

    @Nullable
    public String option(ImportOption option) {
        return options.get(option);
    }

    /** An option that must be one of a few words. */
    @Nullable
    public String choice(ImportOption option, List<String> choices) {
        String value = options.get(option);
        if (value != null && !choices.contains(value)) {
            throw new InvalidInputException(
                    option.key(),
                    InvalidInputException.quote(value) + " is not known. Use one of: " + String.join(", ", choices)
                            + ".");
        }
        return value;
    }

    public boolean isZip() {
        return headBytes.length > 4
                && headBytes[0] == 'P'
                && headBytes[1] == 'K'
                && headBytes[2] == 3
                && headBytes[3] == 4;
    }

    /** The start of the text, perhaps cut in mid-line; empty for a workbook. */
    public String head() {
        return head;
    }

    public InputStream bytes() throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(path), 1 << 16);
        try {
            // Unlike the JDK's, this stream does not pass over a damaged second member in silence.
            return gzipped
                    ? GzipCompressorInputStream.builder()
                            .setInputStream(raw)
                            .setDecompressConcatenated(true)
                            .get()
                    : raw;
        } catch (IOException broken) {
            raw.close();
            throw broken;
        }
    }

    /** The text of a format in which lines matter, and none may be huge. */
    public Reader lines() throws IOException {
        return text(true);
    }

    public Reader text(boolean limitLines) throws IOException {
        if (isZip()) {
            throw new Refusal(
                    ImportOption.FORMAT,
                    "This is a workbook or a zip archive, which only the format table reads.",
                    List.of("table"));
        }
        CodingErrorAction onError = encodingIsGuessed ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT;
        Charset used = requireNonNullElse(charset, StandardCharsets.UTF_8);
        return new GuardedReader(
                new InputStreamReader(
                        bytes(), used.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError)),
                limitLines,
                () -> charset == null
                        ? new NotUtf8Exception()
                        : new Refusal(
                                ImportOption.ENCODING,
                                "The file is not all valid " + used.name()
                                        + ". Save it as UTF-8, or name its encoding.",
                                Encodings.COMMON));
    }
}
