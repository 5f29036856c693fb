package org.flowtime.trace.internal.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Decompresses concatenated streams. Unlike the library, it allows the zeros with which BSD tar pads them. */
final class JoinedStreams extends InputStream {
    /** It must leave the compressed bytes just behind the one stream that it reads. */
    interface Decoder {
        InputStream open(InputStream compressed) throws IOException;
    }

    private final InputStream source;
    private final InputStream compressed;
    private final Decoder decoder;
    private InputStream current;

    JoinedStreams(InputStream source, Decoder decoder) throws IOException {
        this.source = source;
        this.decoder = decoder;
        this.compressed = new BufferedInputStream(source) {
            @Override
            public void close() {
                // The next stream needs it.
            }
        };
        this.current = decoder.open(compressed);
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
            current = decoder.open(compressed);
            count = current.read(bytes, from, length);
        }
        return count;
    }

    /** Returns whether anything follows. Zeros in the middle may be a stream that was lost. */
    private boolean skipPadding() throws IOException {
        compressed.mark(1);
        int next = compressed.read();
        if (next > 0) {
            compressed.reset();
            return true;
        }
        while (next == 0) {
            next = compressed.read();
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
