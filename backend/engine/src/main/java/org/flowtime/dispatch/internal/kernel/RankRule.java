package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Takes each job that fits, by rank. It does not go through all running jobs for that: they fit together, so only a waiting job
 * can displace them, and then from the highest rank down. Without a slice no rank rises, so a running job's last known rank is
 * an upper bound, and is renewed only when it is the highest.
 */
final class RankRule implements Rule {
    private final Machines machines;
    private final Ranks ranks;
    private final WaitingQueue waiting;

    /** 0 for none. */
    private final long slice;

    /** The running tasks that are not held. */
    private final NavigableSet<Task> preemptible;

    private final List<Task> taken = new ArrayList<>();
    private final Set<Task> displaced = new LinkedHashSet<>();

    RankRule(Machines machines, Ranks ranks, WaitingQueue waiting, long slice) {
        this.machines = machines;
        this.ranks = ranks;
        this.waiting = waiting;
        this.slice = slice;
        preemptible = new TreeSet<>(ranks);
    }

    @Override
    public void released(Task task) {
        enqueue(task);
        if (slice > 0 && machines.now >= slice) {
            machines.clock.compareEvents(machines.now, machines.now - machines.now % slice);
        }
    }

    private void enqueue(Task task) {
        ranks.rank(task, machines.now, false);
        waiting.add(task);
    }

    @Override
    public void completed(Task task) {
        if (slice == 0) {
            preemptible.remove(task);
        }
    }

    @Override
    public boolean paidCost(Task task) {
        return slice == 0 && preemptible.add(task);
    }

    /** Ticks and costs are on the grid, so a cost that began at a tick ends exactly when it seems to. */
    @Override
    public boolean mindsEndOfCost(Task task) {
        return slice == 0 || (task.servedFrom - machines.costOf(task)) % slice != 0;
    }

    @Override
    public long nextDecision() {
        return slice == 0 || waiting.isEmpty() ? Clock.NEVER : machines.now - machines.now % slice + slice;
    }

    @Override
    public void decide() {
        long now = machines.now;
        if (waiting.isEmpty()) {
            return;
        }
        if (slice > 0 && now % slice == 0) {
            for (Task task : machines.running()) {
                if (task.servedFrom < now) {
                    ranks.rank(task, now, false);
                    preemptible.add(task);
                }
            }
        }
        if (!preemptible.isEmpty() || waiting.hasOneWithin(machines.free)) {
            waiting.refresh(task -> ranks.rank(task, now, false));
            choose();
            carryOut();
        }
    }

    /** A displaced task joins the waiting ones, and may be taken again at its place in the order. */
    private void choose() {
        int free = machines.free;
        int widest = preemptible.isEmpty() ? free : machines.count;
        for (Task next; (next = waiting.lowest(widest, WaitingQueue.ANY_DURATION)) != null; ) {
            while (next.width > free && outranksHighest(next)) {
                Task highest = requireNonNull(preemptible.pollLast());
                free += highest.width;
                displaced.add(highest);
                waiting.add(highest);
            }
            if (next.width <= free) {
                free -= next.width;
                waiting.remove(next);
                taken.add(next);
            } else {
                widest = free;
            }
        }
    }

    private boolean outranksHighest(Task task) {
        while (!preemptible.isEmpty() && ranks.compare(task, preemptible.last()) < 0) {
            Task highest = preemptible.last();
            if (slice > 0 || !ranks.readsAge || (highest.rankedAt == machines.now && highest.rankedJustAfter)) {
                return true;
            }
            preemptible.pollLast();
            ranks.rank(highest, machines.now, true);
            preemptible.add(highest);
        }
        return false;
    }

    private void carryOut() {
        if (!displaced.isEmpty()) {
            taken.forEach(displaced::remove);
            displaced.forEach(this::preempt);
            displaced.clear();
        }
        if (slice > 0) {
            preemptible.clear();
        }
        for (Task task : taken) {
            if (!task.isOnMachines()) {
                machines.start(task);
            }
            if (slice == 0 && task.servedFrom <= machines.now) {
                preemptible.add(task);
            }
        }
        taken.clear();
    }

    /** A waiting job is ranked at its age, and no longer just after it. */
    private void preempt(Task task) {
        machines.preempt(task);
        if (task.rankedJustAfter) {
            waiting.remove(task);
            enqueue(task);
        }
    }
}
