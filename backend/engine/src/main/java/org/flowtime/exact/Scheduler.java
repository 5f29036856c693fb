package org.flowtime.exact;

import java.util.List;
import org.flowtime.model.Rational;

/** A policy's rule for one run. It is asked again at every release, signal and completion, and perhaps in between. */
@FunctionalInterface
public interface Scheduler<J extends JobView> {
    /** Chooses among the unfinished jobs, of which there is at least one. They are listed from earlier to later. */
    Decision decide(List<J> unfinished);

    /**
     * How often it will be asked, at the least, before any of these jobs has had this much service in all, if no job comes or
     * goes meanwhile. A rule with very many events can say so, and a run that would pass its limit is then refused early.
     */
    default long fewestDecisions(List<J> unfinished, Rational service) {
        return 0;
    }

    /** What a decision costs for each unfinished job, in the steps of {@code Limits.exactWork}. The default is a comparison. */
    default int stepsForEachJob() {
        return 4;
    }
}
