package org.flowtime.exact;

import java.util.function.Function;

/**
 * A model of what a policy knows. It fixes the type of the jobs that the policy is handed, so that reading a hidden size
 * does not compile.
 */
public final class Knowledge<J extends JobView> {
    public static final Knowledge<JobView> NOTHING = new Knowledge<>("nothing", JobView::new);
    public static final Knowledge<SignalJob> SIGNALS = new Knowledge<>("signals", SignalJob::new);
    public static final Knowledge<SizedJob> SIZES = new Knowledge<>("sizes", SizedJob::new);
    public static final Knowledge<PredictedJob> PREDICTIONS = new Knowledge<>("predictions", PredictedJob::new);

    private final String name;
    private final Function<JobState, J> view;

    private Knowledge(String name, Function<JobState, J> view) {
        this.name = name;
        this.view = view;
    }

    public String name() {
        return name;
    }

    J viewOf(JobState state) {
        return view.apply(state);
    }
}
