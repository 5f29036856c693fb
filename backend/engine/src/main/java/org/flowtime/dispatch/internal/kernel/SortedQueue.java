package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.flowtime.dispatch.internal.WorkLimit;
import org.jspecify.annotations.Nullable;

/**
 * One treap for each width, ordered by rank. Each node knows the least planned duration below it, so that the first job that is
 * short enough to backfill is found in logarithmic time, however many are not.
 */
final class SortedQueue implements WaitingQueue {
    private final @Nullable Task[] roots;
    private final BitSet widths = new BitSet();
    private final Ranks ranks;
    private final WorkLimit work;

    SortedQueue(int machines, Ranks ranks, WorkLimit work) {
        this.roots = new Task[machines + 1];
        this.ranks = ranks;
        this.work = work;
    }

    @Override
    public void add(Task task) {
        task.left = null;
        task.right = null;
        roots[task.width] = insert(roots[task.width], task);
        widths.set(task.width);
    }

    @Override
    public void remove(Task task) {
        roots[task.width] = delete(requireNonNull(roots[task.width]), task);
        widths.set(task.width, roots[task.width] != null);
    }

    @Override
    public boolean isEmpty() {
        return widths.isEmpty();
    }

    @Override
    public boolean hasOneWithin(int width) {
        return widths.previousSetBit(width) >= 0;
    }

    @Override
    public @Nullable Task lowest(int width, IntToLongFunction longest) {
        Task lowest = null;
        int searched = 0;
        for (int each = widths.previousSetBit(width); each >= 0; each = widths.previousSetBit(each - 1)) {
            Task first = firstWithin(requireNonNull(roots[each]), longest.applyAsLong(each));
            lowest = first != null && (lowest == null || ranks.compare(first, lowest) < 0) ? first : lowest;
            searched++;
        }
        work.spend(searched / 4);
        return lowest;
    }

    @Override
    public void refresh(Consumer<Task> evaluate) {}

    private static @Nullable Task firstWithin(Task root, long longest) {
        Task node = root.leastPlanned <= longest ? root : null;
        while (node != null) {
            if (node.left != null && node.left.leastPlanned <= longest) {
                node = node.left;
            } else if (node.planned <= longest) {
                return node;
            } else {
                node = node.right;
            }
        }
        return null;
    }

    private Task insert(@Nullable Task node, Task task) {
        if (node == null) {
            return updated(task);
        }
        boolean goesLeft = ranks.compare(task, node) < 0;
        Task child = insert(goesLeft ? node.left : node.right, task);
        boolean rotates = priority(child) > priority(node);
        if (goesLeft) {
            node.left = rotates ? child.right : child;
            child.right = rotates ? updated(node) : child.right;
        } else {
            node.right = rotates ? child.left : child;
            child.left = rotates ? updated(node) : child.left;
        }
        return updated(rotates ? child : node);
    }

    private @Nullable Task delete(Task node, Task task) {
        int order = ranks.compare(task, node);
        if (order == 0) {
            Task rest = merge(node.left, node.right);
            node.left = null;
            node.right = null;
            return rest;
        }
        if (order < 0) {
            node.left = delete(requireNonNull(node.left), task);
        } else {
            node.right = delete(requireNonNull(node.right), task);
        }
        return updated(node);
    }

    private static @Nullable Task merge(@Nullable Task lower, @Nullable Task higher) {
        if (lower == null || higher == null) {
            return lower == null ? higher : lower;
        }
        if (priority(lower) > priority(higher)) {
            lower.right = merge(lower.right, higher);
            return updated(lower);
        }
        higher.left = merge(lower, higher.left);
        return updated(higher);
    }

    private static Task updated(Task node) {
        long least = node.left == null ? node.planned : Math.min(node.planned, node.left.leastPlanned);
        node.leastPlanned = node.right == null ? least : Math.min(least, node.right.leastPlanned);
        return node;
    }

    /** A hash of the job's number, which keeps the tree balanced and the run repeatable. */
    private static int priority(Task task) {
        int mixed = task.job * 0x9e3779b9;
        return (mixed ^ (mixed >>> 15)) * 0x85ebca6b;
    }
}
