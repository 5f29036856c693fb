package org.flowtime.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.flowtime.server.web.UnconfirmedWriteException;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
    private final List<Integer> stored = new CopyOnWriteArrayList<>();
    private static final ThreadLocal<List<Integer>> uncommitted = ThreadLocal.withInitial(ArrayList::new);

    @Test
    void onlyTheGuiltyWritesFailAndTheOthersAreStoredOnce() throws InterruptedException {
        GroupCommit commits = new GroupCommit(this::transaction);
        List<Integer> failed = new CopyOnWriteArrayList<>();
        List<Thread> writers = IntStream.range(0, 60)
                .mapToObj(number -> new Thread(() -> {
                    try {
                        commits.write(() -> insert(number));
                    } catch (IllegalStateException refused) {
                        failed.add(number);
                    }
                }))
                .toList();

        writers.forEach(Thread::start);
        for (Thread writer : writers) {
            writer.join();
        }

        assertThat(failed).containsExactlyInAnyOrder(0, 20, 40);
        assertThat(stored).hasSize(57).doesNotHaveDuplicates().doesNotContainAnyElementsOf(failed);
    }

    private void insert(int number) {
        if (number % 20 == 0) {
            throw new IllegalStateException();
        }
        uncommitted.get().add(number);
    }

    private void transaction(Runnable work) {
        uncommitted.remove();
        java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
        work.run();
        stored.addAll(uncommitted.get());
    }

    @Test
    void aGroupWhoseCommitWasNotConfirmedIsNotTriedAgain() throws InterruptedException {
        GroupCommit commits = new GroupCommit(work -> {
            transaction(work);
            throw new UnconfirmedWriteException(new IllegalStateException("The disk did not sync"));
        });
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        List<Thread> writers = IntStream.range(1, 20)
                .mapToObj(number -> new Thread(() -> commits.write(() -> insert(number))))
                .toList();

        for (Thread writer : writers) {
            writer.setUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
            writer.start();
        }
        for (Thread writer : writers) {
            writer.join();
        }

        assertThat(failures).hasSize(19).hasOnlyElementsOfType(UnconfirmedWriteException.class);
        assertThat(stored).hasSize(19).doesNotHaveDuplicates();
    }
}
