package org.flowtime.policy.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobQueueTest {
    private record Entry(double key, int job) {}

    /** Few keys and jobs make whole entries equal. A drift of the keys piles up cuts, or keeps pushing past them all. */
    @ParameterizedTest
    @CsvSource({"1000000, 1000000, 0", "3, 1000000, 0", "2, 2, 0", "1, 1, 0", "100, 1000, -1", "100, 1000, 1"})
    void itGivesWhatAPlainHeapGives(int keys, int jobs, int drift) {
        Random random = new Random(20);
        JobQueue queue = new JobQueue();
        Queue<Entry> plain =
                new PriorityQueue<>(Comparator.comparingDouble(Entry::key).thenComparingInt(Entry::job));
        for (int step = 0; step < 200_000 || !plain.isEmpty(); step++) {
            boolean filling = step % 50_000 < 5_000 || step % 250 < 160;
            if (plain.isEmpty() || (step < 200_000 && filling)) {
                Entry entry = new Entry(1e6 + drift * step + random.nextInt(keys), random.nextInt(jobs) - jobs / 2);
                plain.add(entry);
                queue.push(entry.key(), entry.job());
                continue;
            }
            Entry least = plain.remove();
            if (step % 7 == 0 && !plain.isEmpty()) {
                assertThat(new Entry(queue.runnerUpKey(), queue.runnerUpJob())).isEqualTo(plain.element());
            }
            assertThat(new Entry(queue.minKey(), queue.minJob())).isEqualTo(least);
            queue.pop();
        }
        assertThat(queue.size()).isZero();
    }
}
