package org.flowtime.server.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.flowtime.server.web.UnconfirmedWriteException;
import org.jspecify.annotations.Nullable;

/** Lets small writes that arrive together share one transaction, and so one write to the disk. */
final class GroupCommit {
    private final Consumer<Runnable> transaction;
    private final Queue<Write> waiting = new ConcurrentLinkedQueue<>();

    private static final class Write {
        final Runnable work;
        boolean attempted;
        boolean stored;

        @Nullable
        UnconfirmedWriteException unconfirmed;

        Write(Runnable work) {
            this.work = work;
        }
    }

    GroupCommit(Consumer<Runnable> transaction) {
        this.transaction = transaction;
    }

    /** Returns once the work is stored. If its group fails before the commit, it is tried again alone, so that only the
     * offending write fails. After the commit a second try could meet its own rows, so all fail together. */
    void write(Runnable work) {
        Write own = new Write(work);
        waiting.add(own);
        if (!storedWithGroup(own)) {
            transaction.accept(work);
        }
    }

    private synchronized boolean storedWithGroup(Write own) {
        if (!own.attempted) {
            List<Write> group = new ArrayList<>();
            for (Write next = waiting.poll(); next != null; next = waiting.poll()) {
                next.attempted = true;
                group.add(next);
            }
            try {
                transaction.accept(() -> group.forEach(write -> write.work.run()));
                group.forEach(write -> write.stored = true);
            } catch (UnconfirmedWriteException failure) {
                group.forEach(write -> write.unconfirmed = failure);
            } catch (RuntimeException failure) {
                if (group.size() == 1) {
                    throw failure;
                }
            }
        }
        if (own.unconfirmed != null) {
            throw own.unconfirmed;
        }
        return own.stored;
    }
}
