package org.flowtime.server.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.flowtime.model.LimitExceededException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CapacityTest {
    private static final long MEGABYTE = 1 << 20;

    private final Capacity impatient = new Capacity(100, 1, Duration.ZERO);
    private final Capacity patient = new Capacity(100, 1, Duration.ofMinutes(1));
    private final List<ExecutorService> threads = new ArrayList<>();

    @AfterEach
    void endThreads() {
        threads.forEach(ExecutorService::shutdownNow);
    }

    /** A lease belongs to a thread, so each piece of work gets one. */
    private CompletableFuture<Void> elsewhere(Runnable work) {
        threads.add(Executors.newSingleThreadExecutor());
        return CompletableFuture.runAsync(work, threads.get(threads.size() - 1));
    }

    private static void awaitMemoryQueue(Capacity capacity) {
        while (!capacity.othersWaitForMemory()) {
            Thread.onSpinWait();
        }
    }

    @Test
    void smallWorkPassesWhileLargeWorkIsRefused() {
        elsewhere(() -> impatient.admit(100 * MEGABYTE)).join();

        assertThatCode(() -> impatient.admit(MEGABYTE)).doesNotThrowAnyException();
        assertThatThrownBy(() -> impatient.admit(2 * MEGABYTE)).isInstanceOf(BusyException.class);
    }

    @Test
    void smallWorkThatTurnsOutLongNeedsACore() {
        elsewhere(() -> impatient.admit(2 * MEGABYTE)).join();

        assertThatThrownBy(() -> impatient.duringLongWork(3)).isInstanceOf(BusyException.class);
    }

    @Test
    void aWorkerReservesForItsFractionsAndTakesNoCore() {
        elsewhere(() -> impatient.admit(2 * MEGABYTE)).join();

        impatient.admitWorker(0, () -> {});
        impatient.duringLongWork(5000);

        assertThat(impatient.megabytesHeld()).isEqualTo(57);
    }

    @Test
    void aWorkerSaysThatItWaits() {
        elsewhere(() -> impatient.admit(90 * MEGABYTE)).join();
        List<String> said = new ArrayList<>();

        assertThatThrownBy(() -> impatient.admitWorker(20 * MEGABYTE, () -> said.add("waiting")))
                .isInstanceOf(BusyException.class);
        assertThat(said).containsExactly("waiting");
    }

    @Test
    @Timeout(30)
    void longWorkTakesTurnsWithWorkThatWaitsForItsCore() {
        patient.duringLongWork(0);
        CompletableFuture<Void> other = elsewhere(() -> {
            patient.admit(2 * MEGABYTE);
            patient.release();
        });

        while (!other.isDone()) {
            patient.duringLongWork(0);
        }

        assertThat(other).isCompleted();
    }

    @Test
    @Timeout(30)
    void workThatWaitsForMoreMemoryLetsGoOfItsCore() {
        patient.admitWorker(90 * MEGABYTE, () -> {});
        CompletableFuture<Void> growing = elsewhere(() -> {
            patient.admit(5 * MEGABYTE);
            patient.admit(50 * MEGABYTE);
        });
        awaitMemoryQueue(patient);

        elsewhere(() -> {
                    patient.duringLongWork(0);
                    patient.release();
                })
                .join();
        patient.shrinkTo(50 * MEGABYTE);

        assertThatCode(growing::join).doesNotThrowAnyException();
    }

    @Test
    void workThatCouldNeverFitIsToldToRaiseTheHeap() {
        assertThatThrownBy(() -> impatient.admitJobs(2_000_000))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("-Xmx");
    }
}
