package org.flowtime.simulation.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.flowtime.model.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when first asked for, by one thread, while any others wait. A waiting thread can be cancelled. If
 * the computing one is, the next to ask starts afresh.
 */
public final class Once<T> implements Supplier<T> {
    private static final long MILLIS_BETWEEN_CHECKS = 20;

    private final Supplier<T> source;
    private final Lock computing = new ReentrantLock();
    private volatile @Nullable T value;

    public Once(Supplier<T> source) {
        this.source = source;
    }

    public boolean isReady() {
        return value != null;
    }

    @Override
    public T get() {
        awaitTurn();
        try {
            T known = value;
            if (known == null) {
                known = source.get();
                value = known;
            }
            return known;
        } finally {
            computing.unlock();
        }
    }

    /** An interrupt does not end the wait, and stays set. */
    private void awaitTurn() {
        try {
            while (!computing.tryLock(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS)) {
                Cancellation.check();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            Cancellation.check();
            computing.lock();
        }
    }
}
