package org.flowtime.trace.internal.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks compressed streams that follow each other. Unlike the library, it allows the zeros with which BSD tar pads them. */
final class JoinedStreams extends InputStream {
    /** It must leave the packed bytes just behind the one stream that it reads. */
    interface Decoder {
        InputStream open(InputStream packed) throws IOException;
    }

    private final InputStream source;
    private final InputStream packed;
    private final Decoder decoder;
    private InputStream current;

    JoinedStreams(InputStream source, Decoder decoder) throws IOException {
        this.source = source;
        this.decoder = decoder;
        this.packed = new BufferedInputStream(source) {
            @Override
            public void close() {
                // The next stream needs it.
            }
        };
        this.current = decoder.open(packed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = current.read(bytes, from, length);
        while (count < 0 && skipPadding()) {
            current.close();
            current = decoder.open(packed);
            count = current.read(bytes, from, length);
        }
        return count;
    }

    /** Returns whether anything follows. Zeros in the middle may be a stream that was lost. */
    private boolean skipPadding() throws IOException {
        packed.mark(1);
        int next = packed.read();
        if (next > 0) {
            packed.reset();
            return true;
        }
        while (next == 0) {
            next = packed.read();
        }
        if (next > 0) {
            throw new IOException("Data follows the padding");
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        try (source) {
            current.close();
        }
    }
}
