package org.flowtime.model.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import org.flowtime.model.Rational;

/** Reads what {@link VarintOutput} wrote. */
public final class VarintInput {
    private final InputStream source;
    private final byte[] buffer = new byte[8192];
    private int next;
    private int filled;

    public VarintInput(InputStream source) {
        this.source = source;
    }

    public long number() throws IOException {
        long folded = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = nextByte();
            folded |= (part & 0x7fL) << shift;
            if (part >= 0) {
                return (folded >>> 1) ^ -(folded & 1);
            }
        }
    }

    public int count() throws IOException {
        return Math.toIntExact(number());
    }

    public byte[] bytes() throws IOException {
        byte[] value = new byte[count()];
        for (int index = 0; index < value.length; index++) {
            value[index] = nextByte();
        }
        return value;
    }

    public Rational fraction() throws IOException {
        return Rational.of(new BigInteger(bytes()), new BigInteger(bytes()));
    }

    private byte nextByte() throws IOException {
        if (next == filled) {
            filled = source.read(buffer);
            next = 0;
            if (filled <= 0) {
                throw new EOFException("The stored jobs end too early.");
            }
        }
        return buffer[next++];
    }
}
