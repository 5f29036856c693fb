package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.flowtime.dispatch.internal.WorkLimit;

/** Round robin. While no job has to wait, quanta are renewed in silence, and are counted up when one next does. */
final class RoundRobinRule implements Rule {
    /** Quanta that end together go in the order in which they were taken. A renewal is behind the jobs that waited. */
    private static final Comparator<Task> BY_QUANTUM_END = Comparator.<Task>comparingLong(task -> task.quantumEnd)
            .thenComparingLong(task -> -task.servedFrom)
            .thenComparingLong(task -> task.ticket);

    private final Machines machines;
    private final WorkLimit work;
    private final long quantum;
    private final Deque<Task> queue = new ArrayDeque<>();
    private final NavigableSet<Task> running = new TreeSet<>(BY_QUANTUM_END);
    private final List<Task> expired = new ArrayList<>();
    private long nextTicket;

    RoundRobinRule(Machines machines, WorkLimit work, long quantum) {
        this.machines = machines;
        this.work = work;
        this.quantum = quantum;
    }

    @Override
    public void released(Task task) {
        queue.add(task);
    }

    @Override
    public void completed(Task task) {
        running.remove(task);
    }

    @Override
    public long nextDecision() {
        return queue.isEmpty() ? Clock.NEVER : running.first().quantumEnd;
    }

    @Override
    public void decide() {
        if (queue.size() > machines.free) {
            endQuanta();
        }
        int takenAgain = Math.max(0, Math.min(expired.size(), machines.free + expired.size() - queue.size()));
        for (Task task : expired.subList(takenAgain, expired.size())) {
            machines.preempt(task);
            queue.add(task);
        }
        while (machines.free > 0 && !queue.isEmpty()) {
            Task task = queue.remove();
            machines.start(task);
            beginQuantum(task, task.servedFrom);
        }
        expired.subList(0, takenAgain).forEach(task -> beginQuantum(task, machines.now));
        expired.clear();
    }

    private void endQuanta() {
        long now = machines.now;
        while (!running.isEmpty() && running.first().quantumEnd <= now) {
            work.spend(1);
            Task task = requireNonNull(running.pollFirst());
            long intoQuantum = (now - task.quantumEnd) % quantum;
            if (task.quantumEnd == now) {
                expired.add(task);
            } else {
                machines.clock.compareEvents(now, now - intoQuantum);
                task.quantumEnd = intoQuantum == 0 ? now : now - intoQuantum + quantum;
                running.add(task);
            }
        }
    }

    private void beginQuantum(Task task, long time) {
        task.ticket = nextTicket++;
        task.quantumEnd = time + quantum;
        running.add(task);
    }
}
