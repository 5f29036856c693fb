package org.flowtime.trace.internal.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Text whose first lines are made blank. They are not dropped, so that the others keep their numbers. */
final class BlankedLines extends Reader {
    private final BufferedReader source;
    private int left;

    BlankedLines(Reader source, int lines) {
        this.source = new BufferedReader(source);
        this.left = lines;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (left == 0 || length == 0) {
            return source.read(buffer, offset, length);
        }
        left--;
        int next = source.read();
        while (next >= 0 && next != '\n' && next != '\r') {
            next = source.read();
        }
        source.mark(1);
        if (next == '\r' && source.read() != '\n') {
            source.reset();
        }
        buffer[offset] = '\n';
        return next < 0 ? -1 : 1;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
