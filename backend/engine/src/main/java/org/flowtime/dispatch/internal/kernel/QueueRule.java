package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNull;

/** Starts jobs in order until one does not fit. */
record QueueRule(Machines machines, Ranks ranks, WaitingQueue waiting) implements Rule {
    @Override
    public void released(Task task) {
        rank(task);
        waiting.add(task);
    }

    private void rank(Task task) {
        ranks.rank(task, machines.now, false);
    }

    @Override
    public void decide() {
        if (!waiting.hasOneWithin(machines.free)) {
            return;
        }
        waiting.refresh(this::rank);
        while (waiting.hasOneWithin(machines.free)) {
            Task first = requireNonNull(waiting.lowest(machines.count, WaitingQueue.ANY_DURATION));
            if (first.width > machines.free) {
                return;
            }
            waiting.remove(first);
            machines.start(first);
        }
    }
}
