package org.flowtime.model.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import org.flowtime.model.Rational;

/** Writes whole numbers in as few bytes as their size needs: zigzag, then seven bits to a byte, low bits first. */
public final class VarintOutput {
    private static final int LONGEST = 10;

    private final OutputStream target;
    private final byte[] buffer = new byte[8192];
    private int used;

    public VarintOutput(OutputStream target) {
        this.target = target;
    }

    public void number(long value) throws IOException {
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

    public void bytes(byte[] value) throws IOException {
        number(value.length);
        for (byte next : value) {
            if (used == buffer.length) {
                flush();
            }
            buffer[used++] = next;
        }
    }

    public void fraction(Rational value) throws IOException {
        bytes(value.numerator().toByteArray());
        bytes(value.denominator().toByteArray());
    }

    public void flush() throws IOException {
        target.write(buffer, 0, used);
        used = 0;
    }
}
