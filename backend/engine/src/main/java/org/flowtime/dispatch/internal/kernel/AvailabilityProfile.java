package org.flowtime.dispatch.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.flowtime.dispatch.internal.WorkLimit;

/** The machines that backfilling expects to be free, as a step function of time from now on. */
final class AvailabilityProfile {
    private final Clock clock;
    private final WorkLimit work;

    /** From {@code times[step]} until the next step, {@code free[step]} machines are free. The last step never ends. */
    private long[] times = new long[16];

    private int[] free = new int[16];
    private int steps;

    /** The least that is free up to each step, which falls, and so can be searched. It is worked out when needed. */
    private int[] leastFree = new int[16];

    private boolean leastFreeIsKnown;

    AvailabilityProfile(Clock clock, WorkLimit work) {
        this.clock = clock;
        this.work = work;
    }

    /** The tasks come in the order of their planned ends. One that has outlived its estimate is planned to end at once. */
    void reset(long now, int freeNow, List<Task> running) {
        steps = 0;
        insert(0, now, freeNow);
        for (Task task : running) {
            clock.compareHints(task.planned, times[steps - 1]);
            if (task.planned > times[steps - 1]) {
                insert(steps, task.planned, free[steps - 1]);
            }
            free[steps - 1] += task.width;
        }
        leastFreeIsKnown = false;
    }

    boolean hasRoomNow(Task task) {
        long longest = longest(task.width);
        if (longest < Clock.NEVER) {
            clock.compareHints(times[0] + task.planned, times[0] + longest);
        }
        return task.planned <= longest;
    }

    /** A little more than there is room for, so that {@link #hasRoomNow} gets to see each close call. */
    long longestWithinTolerance(int width) {
        long longest = longest(width);
        return longest < Clock.NEVER ? longest + clock.tolerance(times[0] + longest) : longest;
    }

    /** For how long from now this many machines are free. */
    private long longest(int width) {
        if (!leastFreeIsKnown) {
            leastFree[0] = free[0];
            for (int step = 1; step < steps; step++) {
                leastFree[step] = Math.min(leastFree[step - 1], free[step]);
            }
            leastFreeIsKnown = true;
        }
        int low = 0;
        int high = steps;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (leastFree[middle] < width) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low == steps ? Long.MAX_VALUE : times[low] - times[0];
    }

    long earliestStart(Task task) {
        int first = 0;
        for (int step = 0; step < steps; step++) {
            if (free[step] < task.width) {
                if (step > first) {
                    clock.compareHints(times[first] + task.planned, times[step]);
                    if (times[first] + task.planned <= times[step]) {
                        break;
                    }
                }
                first = step + 1;
            }
        }
        return times[first];
    }

    void add(Task task, long start) {
        work.spend(1 + steps / 16);
        int first = stepAt(start);
        int end = stepAt(clock.checked(start + task.planned));
        for (int step = first; step < end; step++) {
            free[step] -= task.width;
        }
        leastFreeIsKnown = false;
    }

    /** Splits the step that holds this time, unless one starts there. */
    private int stepAt(long time) {
        int found = Arrays.binarySearch(times, 0, steps, time);
        if (found >= 0) {
            return found;
        }
        int step = -found - 1;
        clock.compareHints(time, times[step - 1]);
        clock.compareHints(time, step < steps ? times[step] : Clock.NEVER);
        insert(step, time, free[step - 1]);
        return step;
    }

    private void insert(int step, long time, int machines) {
        if (steps == times.length) {
            times = Arrays.copyOf(times, 2 * steps);
            free = Arrays.copyOf(free, 2 * steps);
            leastFree = new int[2 * steps];
        }
        if (step < steps) {
            System.arraycopy(times, step, times, step + 1, steps - step);
            System.arraycopy(free, step, free, step + 1, steps - step);
        }
        times[step] = time;
        free[step] = machines;
        steps++;
    }
}
