package org.flowtime.server.capacity;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * A condition for {@link org.flowtime.model.Cancellation} whose test is costly. Only the thread that made it runs the test,
 * and only now and then. Once it has held, it holds for all threads and for good.
 */
public final class PolledCondition implements BooleanSupplier {
    private final Thread owner = Thread.currentThread();
    private final long intervalNanos;
    private final BooleanSupplier test;
    private long lastTest = System.nanoTime();
    private volatile boolean holds;

    public PolledCondition(Duration interval, BooleanSupplier test) {
        this.intervalNanos = interval.toNanos();
        this.test = test;
    }

    @Override
    public boolean getAsBoolean() {
        if (!holds && Thread.currentThread().equals(owner) && System.nanoTime() - lastTest >= intervalNanos) {
            holds = test.getAsBoolean();
            lastTest = System.nanoTime();
        }
        return holds;
    }
}
