package org.flowtime.policy.internal.predicted;

import java.util.Optional;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.PredictedJob;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rule.Least;

/** Shortest predicted remaining processing time first. */
public final class Sprpt extends Policy<PredictedJob> {
    static final Reason REASON = new Reason("least-predicted", "By its prediction, this job has the least work left.");

    public Sprpt() {
        super(
                "sprpt",
                "Runs the job whose prediction less its service is least, even once that is negative.",
                Knowledge.PREDICTIONS,
                REASON);
    }

    @Override
    protected Scheduler<PredictedJob> scheduler(Options options) {
        return unfinished -> Decision.run(Least.by(unfinished, PredictedJob::predictedRemaining), REASON);
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(SprptKernel::new);
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(prediction - age)");
    }
}
