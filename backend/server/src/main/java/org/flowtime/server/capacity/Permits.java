package org.flowtime.server.capacity;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.flowtime.model.Cancellation;

/**
 * A fair semaphore whose waiters can be cancelled. The standard one takes an interrupt for that, which would close H2's
 * file, and a waiter that polled it would lose its place in line.
 */
final class Permits {
    private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Queue<Thread> line = new ArrayDeque<>();
    private int free;

    Permits(int count) {
        free = count;
    }

    /** Returns false if they are not free by the deadline, which is a {@link System#nanoTime}. */
    boolean acquire(int count, long deadline) {
        joinLine();
        try {
            while (!take(count, Math.min(NANOS_BETWEEN_CHECKS, deadline - System.nanoTime()))) {
                if (System.nanoTime() - deadline >= 0) {
                    return false;
                }
                Cancellation.check();
            }
            return true;
        } catch (InterruptedException unexpected) {
            // The flag stays cleared, as H2 closes its file under a thread that has it.
            return false;
        } finally {
            leaveLine();
        }
    }

    private synchronized void joinLine() {
        line.add(Thread.currentThread());
    }

    private synchronized boolean take(int count, long nanosToWait) throws InterruptedException {
        if (!isTurnFor(count)) {
            TimeUnit.NANOSECONDS.timedWait(this, nanosToWait);
        }
        boolean taken = isTurnFor(count);
        free -= taken ? count : 0;
        return taken;
    }

    private boolean isTurnFor(int count) {
        return Thread.currentThread().equals(line.peek()) && free >= count;
    }

    private synchronized void leaveLine() {
        line.remove(Thread.currentThread());
        notifyAll();
    }

    synchronized void release(int count) {
        free += count;
        notifyAll();
    }

    synchronized boolean hasWaiters() {
        return !line.isEmpty();
    }
}
