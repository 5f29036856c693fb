package org.flowtime.server.queue;

/** The stored description of queued work, from which each of its numbered runs follows. */
public interface Plan {
    String id();

    int runCount();
}
