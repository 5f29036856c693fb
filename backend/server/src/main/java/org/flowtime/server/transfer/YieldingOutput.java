package org.flowtime.server.transfer;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.flowtime.server.capacity.Capacity;

/** A download that holds memory. It has no core while it waits for its client, and ends if it keeps others from memory. */
final class YieldingOutput extends FilterOutputStream {
    private static final int FEWEST_MEGABYTES_WORTH_FREEING = 32;

    private final Capacity capacity;
    private long nanosLeft;

    /** {@code patience} is how long it may wait for its client, in all, while other work waits for memory. */
    YieldingOutput(OutputStream client, Capacity capacity, Duration patience) {
        super(client);
        this.capacity = capacity;
        this.nanosLeft = patience.toNanos();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        capacity.releaseCore();
        long start = System.nanoTime();
        out.write(bytes, offset, length);
        if (capacity.othersWaitForMemory() && capacity.megabytesHeld() >= FEWEST_MEGABYTES_WORTH_FREEING) {
            nanosLeft -= System.nanoTime() - start;
        }
        if (nanosLeft < 0) {
            throw new IOException("A slow download was cut off, as other work was waiting for its memory");
        }
    }
}
