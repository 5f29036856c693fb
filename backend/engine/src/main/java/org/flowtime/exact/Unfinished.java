package org.flowtime.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** The released, unfinished jobs, as one policy may see them. */
final class Unfinished<J extends JobView> {
    private final Knowledge<J> knowledge;
    private final Scheduler<J> scheduler;
    private final List<J> views = new ArrayList<>();
    private final List<J> readOnly = Collections.unmodifiableList(views);

    Unfinished(Knowledge<J> knowledge, Scheduler<J> scheduler) {
        this.knowledge = knowledge;
        this.scheduler = scheduler;
    }

    void add(JobState job) {
        views.add(knowledge.viewOf(job));
    }

    void dropCompleted() {
        views.removeIf(view -> view.state.completion != null);
    }

    boolean isEmpty() {
        return views.isEmpty();
    }

    int size() {
        return views.size();
    }

    Decision decide() {
        return scheduler.decide(readOnly);
    }

    /** The fewest decisions until a job completes, or the jobs have shared this much work; null stands for no bound. */
    long fewestDecisions(@Nullable Rational work) {
        Rational service = work == null ? null : work.divide(views.size());
        for (J view : views) {
            Rational size = view.state.size;
            if (size != null && (service == null || size.isLessThan(service))) {
                service = size;
            }
        }
        return service == null ? 0 : scheduler.fewestDecisions(readOnly, service);
    }

    long stepsOfOneLook() {
        return (long) scheduler.stepsForEachJob() * views.size();
    }
}
