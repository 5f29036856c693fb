package org.flowtime.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UninterruptedThreadsTest {
    static List<ExecutorService> pools() {
        return List.of(UninterruptedThreads.pool("test-", 1), UninterruptedThreads.timers("test-", 1));
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("pools")
    void workUnderWayEndsUndisturbedWhenItsPoolIsStopped(ExecutorService pool) throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        Future<Boolean> interrupted = pool.submit(() -> {
            started.countDown();
            stopped.await();
            return Thread.interrupted();
        });
        started.await();

        pool.shutdownNow();
        stopped.countDown();

        assertThat(interrupted.get()).isFalse();
        assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }
}
