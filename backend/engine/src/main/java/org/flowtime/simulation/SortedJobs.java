package org.flowtime.simulation;

import java.util.function.Supplier;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.simulation.internal.Once;

/** An instance's jobs from earlier to later: their order for the dispatcher, and their timeline for fluid kernels. */
final class SortedJobs {
    private final Supplier<ReleaseOrder> order;
    private final Supplier<Timeline> timeline;

    /** Each of the two is computed when it is first needed, and then kept. */
    SortedJobs(Instance instance) {
        order = new Once<>(() -> ReleaseOrder.of(instance.releases()));
        timeline = new Once<>(() -> Timeline.of(instance, order.get()));
    }

    private SortedJobs(Supplier<ReleaseOrder> order, Supplier<Timeline> timeline) {
        this.order = order;
        this.timeline = timeline;
    }

    /** For jobs with the same releases. Their timeline is as large as the jobs, and is not kept. */
    SortedJobs withSizesOf(Instance other) {
        return new SortedJobs(order, () -> Timeline.of(other, order.get()));
    }

    ReleaseOrder order() {
        return order.get();
    }

    Timeline timeline() {
        return timeline.get();
    }
}
