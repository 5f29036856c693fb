package org.flowtime.server.queue;

/** The runs of a plan from {@code first} up to {@code end}: one entry in the queue. Its name is all that is queued. */
public record QueueUnit(String planId, int first, int end) {
    /** In jobs run: about a quarter of a second, against which the queue's cost is small. */
    public static final long USUAL_WORK = 2_500_000;

    static QueueUnit named(String name) {
        int second = name.lastIndexOf(':');
        int first = name.indexOf(':');
        return new QueueUnit(
                name.substring(0, first),
                Integer.parseInt(name.substring(first + 1, second)),
                Integer.parseInt(name.substring(second + 1)));
    }

    String name() {
        return planId + ":" + first + ":" + end;
    }
}
