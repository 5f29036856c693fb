package org.flowtime.queueing.internal;

/** The M/M/m queue. */
public final class Erlang {
    private Erlang() {}

    /** The mean flow time in units of the mean size, at a load on each machine that is below 1. */
    public static double meanFlowTime(int machines, double load) {
        // Erlang B by its recurrence, which unlike the factorials cannot overflow, and Erlang C from that.
        double blocking = 1;
        for (int count = 1; count <= machines; count++) {
            blocking = machines * load * blocking / (count + machines * load * blocking);
        }
        double waiting = blocking / (1 - load * (1 - blocking));
        return 1 + waiting / (machines * (1 - load));
    }
}
