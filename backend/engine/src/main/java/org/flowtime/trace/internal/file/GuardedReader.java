package org.flowtime.trace.internal.file;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.function.Supplier;
import org.flowtime.model.LimitExceededException;

/** Drops the byte-order mark, and stops at a line that would fill the memory or at bytes that are no text. */
public final class GuardedReader extends Reader {
    public static final int LONGEST_LINE = 1 << 20;

    private final Reader source;
    private final boolean limitLines;
    private final Supplier<RuntimeException> onBadBytes;
    private boolean started;
    private long lineLength;

    GuardedReader(Reader source, boolean limitLines, Supplier<RuntimeException> onBadBytes) {
        this.source = source;
        this.limitLines = limitLines;
        this.onBadBytes = onBadBytes;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = source.read(buffer, offset, Math.min(length, LONGEST_LINE));
        } catch (CharacterCodingException badBytes) {
            throw onBadBytes.get();
        }
        boolean atStart = !started;
        started |= count > 0;
        if (atStart && count > 0 && buffer[offset] == Encodings.BYTE_ORDER_MARK) {
            System.arraycopy(buffer, offset + 1, buffer, offset, --count);
            return count > 0 ? count : read(buffer, offset, length);
        }
        int afterLastEnd = count;
        while (afterLastEnd > 0
                && buffer[offset + afterLastEnd - 1] != '\n'
                && buffer[offset + afterLastEnd - 1] != '\r') {
            afterLastEnd--;
        }
        lineLength = afterLastEnd > 0 ? count - afterLastEnd : lineLength + count;
        if (limitLines && lineLength > LONGEST_LINE) {
            throw new LimitExceededException(
                    "file",
                    "A line is longer than the limit of 1,048,576 characters. A table needs one job on each line.");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
