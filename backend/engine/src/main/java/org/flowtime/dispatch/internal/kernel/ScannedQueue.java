package org.flowtime.dispatch.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.flowtime.dispatch.internal.WorkLimit;
import org.jspecify.annotations.Nullable;

/** For a formula that reads {@code wait}: no order lasts from one decision to the next, so none is kept. */
final class ScannedQueue implements WaitingQueue {
    private final List<Task> tasks = new ArrayList<>();
    private final Ranks ranks;
    private final WorkLimit work;

    ScannedQueue(Ranks ranks, WorkLimit work) {
        this.ranks = ranks;
        this.work = work;
    }

    @Override
    public void add(Task task) {
        tasks.add(task);
    }

    @Override
    public void remove(Task task) {
        tasks.remove(task);
    }

    @Override
    public boolean isEmpty() {
        return tasks.isEmpty();
    }

    @Override
    public boolean hasOneWithin(int width) {
        return width > 0 && tasks.stream().anyMatch(task -> task.width <= width);
    }

    @Override
    public @Nullable Task lowest(int width, IntToLongFunction longest) {
        work.spend(tasks.size() / 4);
        Task lowest = null;
        for (Task task : tasks) {
            if (task.width <= width
                    && (lowest == null || ranks.compare(task, lowest) < 0)
                    && task.planned <= longest.applyAsLong(task.width)) {
                lowest = task;
            }
        }
        return lowest;
    }

    @Override
    public void refresh(Consumer<Task> evaluate) {
        tasks.forEach(evaluate);
    }
}
