package org.flowtime.trace.internal.file;

import static java.util.Objects.requireNonNullElse;
import static org.flowtime.model.InvalidInputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.trace.ImportOption;
import org.jspecify.annotations.Nullable;

/** A file and what the user said of it, with packing and text encodings taken care of. It can be read any number of times. */
public final class TraceFile {
    private static final int HEAD_SIZE = 1 << 18;
    private static final int MOST_SKIPPED = 100_000;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    public final Contents contents;
    public final Limits limits;
    /** Whether the text is not UTF-8, and nothing said what it is. */
    public final boolean encodingIsGuessed;
    /** The lines to skip at the top. */
    public final int skip;

    private final Map<ImportOption, String> options;
    private final @Nullable Charset charset;
    private final String head;

    /** Text that was taken for UTF-8, and is not. */
    public static final class NotUtf8Exception extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public TraceFile(Contents contents, Map<ImportOption, String> options, Limits limits, boolean encodingIsGuessed)
            throws IOException {
        this.contents = contents;
        this.options = options;
        this.limits = limits;
        this.encodingIsGuessed = encodingIsGuessed;
        this.skip = linesToSkip(options.getOrDefault(ImportOption.SKIP, "0"));
        byte[] headBytes;
        try (InputStream bytes = contents.open()) {
            headBytes = bytes.readNBytes(HEAD_SIZE);
        }
        this.charset = encodingIsGuessed ? WESTERN : Encodings.of(headBytes, options.get(ImportOption.ENCODING));
        String start = isText() ? Encodings.withoutMark(new String(headBytes, charset())) : "";
        if (isText()) {
            Encodings.checkIsText(headBytes, start);
        }
        this.head = skip > 0 && isText() ? headAfterSkip() : start;
    }

    private static int linesToSkip(String asked) {
        if (!asked.matches("\\d{1,6}") || Integer.parseInt(asked) > MOST_SKIPPED) {
            throw new InvalidInputException(
                    ImportOption.SKIP.key(), "skip is the number of lines to skip at the top, from 0 to 100,000.");
        }
        return Integer.parseInt(asked);
    }

    private String headAfterSkip() throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        try (Reader reader = decoded(CodingErrorAction.REPLACE, false)) {
            for (int read; text.length() < HEAD_SIZE + skip && (read = reader.read(buffer)) >= 0; ) {
                text.append(buffer, 0, read);
            }
        }
        return text.toString();
    }

    private Charset charset() {
        return requireNonNullElse(charset, StandardCharsets.UTF_8);
    }

    public @Nullable String option(ImportOption option) {
        return options.get(option);
    }

    /** An option that must be one of a few words. */
    public @Nullable String choice(ImportOption option, List<String> choices) {
        String value = options.get(option);
        if (value != null && !choices.contains(value)) {
            throw new InvalidInputException(
                    option.key(), quote(value) + " is not known. Use one of: " + String.join(", ", choices) + ".");
        }
        return value;
    }

    public boolean isText() {
        return contents.kind() == Contents.Kind.TEXT;
    }

    /** The start of the text, perhaps cut in mid-line; empty for a file that is no text. */
    public String head() {
        return head;
    }

    /** The text of a format in which lines matter, and none may be huge. */
    public Reader lines() throws IOException {
        return text(true);
    }

    public Reader text(boolean limitLines) throws IOException {
        if (!isText()) {
            String format = contents.kind() == Contents.Kind.PARQUET ? "parquet" : "table";
            throw new Refusal(
                    ImportOption.FORMAT,
                    "This file is not text, and only the format " + format + " reads it.",
                    List.of(format));
        }
        return decoded(encodingIsGuessed ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT, limitLines);
    }

    private Reader decoded(CodingErrorAction onError, boolean limitLines) throws IOException {
        Reader text = new GuardedReader(
                new InputStreamReader(
                        contents.open(),
                        charset().newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError)),
                limitLines,
                () -> charset == null
                        ? new NotUtf8Exception()
                        : new Refusal(
                                ImportOption.ENCODING,
                                "The file is not all valid " + charset().name()
                                        + ". Save it as UTF-8, or name its encoding.",
                                Encodings.COMMON));
        return skip == 0 ? text : new BlankedLines(text, skip);
    }
}
