package org.flowtime.exact;

import java.util.List;

/** A policy's rule for one run. It is asked again at every release, signal and completion, and perhaps in between. */
@FunctionalInterface
public interface Scheduler<J extends JobView> {
    /** Chooses among the unfinished jobs, of which there is at least one. They are listed from earlier to later. */
    Decision decide(List<J> unfinished);
}
