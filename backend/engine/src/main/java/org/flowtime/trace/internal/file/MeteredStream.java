package org.flowtime.trace.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that are read, and can stop a reader that takes more than it should. */
final class MeteredStream extends InputStream {
    private final InputStream source;
    private long count;
    private long most = Long.MAX_VALUE;

    MeteredStream(InputStream source) {
        this.source = source;
    }

    long count() {
        return count;
    }

    /** Fails once this many further bytes are read. */
    void allow(long bytes) {
        most = count + Math.min(bytes, Long.MAX_VALUE - count);
    }

    @Override
    public int read() throws IOException {
        int next = source.read();
        add(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        add(Math.max(0, read));
        return read;
    }

    private void add(int bytes) throws IOException {
        count += bytes;
        if (count > most) {
            throw new IOException("More was read than was allowed");
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
