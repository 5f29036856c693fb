package org.flowtime.model;

import java.io.IOException;
import java.io.OutputStream;

/** Writes whole numbers in as few bytes as their size needs: zigzag, then seven bits to a byte, low bits first. */
final class VarintOutput {
    private static final int LONGEST = 10;

    private final OutputStream target;
    private final byte[] buffer = new byte[8192];
    private int used;

    VarintOutput(OutputStream target) {
        this.target = target;
    }

    void number(long value) throws IOException {
        if (used + LONGEST > buffer.length) {
            flush();
        }
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7fL) != 0) {
            buffer[used++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        buffer[used++] = (byte) rest;
    }

    void bytes(byte[] value) throws IOException {
        number(value.length);
        for (byte next : value) {
            if (used == buffer.length) {
                flush();
            }
            buffer[used++] = next;
        }
    }

    void fraction(Rational value) throws IOException {
        bytes(value.numerator().toByteArray());
        bytes(value.denominator().toByteArray());
    }

    void flush() throws IOException {
        target.write(buffer, 0, used);
        used = 0;
    }
}
