package org.flowtime.policy.internal.blind;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Reason;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.formula.Formula;

/**
 * Round robin. A free machine takes the head of a queue for at most one quantum of service. A job whose quantum ends goes to
 * the back, behind any job released at that instant; several go in the order in which they were taken.
 */
public final class RoundRobin extends Policy<JobView> {
    static final Reason REASON = Discipline.ROUND_ROBIN.reason();

    private static final double FEW_TURNS = 1e6;

    public RoundRobin() {
        super("rr", "Round robin: jobs take turns of one quantum, in the order of a queue.", Knowledge.NOTHING, REASON);
    }

    /** Of those that make another job wait: about a minute's work, if no rounds can be skipped. The others cost nothing. */
    static final double MOST_TURNS = 1e9;

    static LimitExceededException tooManyTurns() {
        return new LimitExceededException(
                Options.QUANTUM.name(),
                "The quantum is so small beside these jobs that they would take over a billion turns. Use a larger one, or the policy ps, which is round robin with a vanishing quantum.");
    }

    @Override
    protected Scheduler<JobView> scheduler(Options options) {
        return new RoundRobinScheduler(options.quantum(), options.machines());
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(timeline -> new RoundRobinKernel(timeline, options.quantum(), options.machines()));
    }

    @Override
    public double extraEvents(Supplier<Timeline> jobs, Options options) {
        Timeline timeline = jobs.get().atSpeed(options.speed());
        ProcessorSharingKernel sharing = new ProcessorSharingKernel(timeline, options.machines());
        double quantum = timeline.inUnits(options.quantum());
        if (sharing.totalWork() < FEW_TURNS * quantum) {
            return 0;
        }
        // With a small quantum, jobs wait when they would share.
        double turns = options.machines() * FastRun.of(sharing).timeWithMoreThan(options.machines()) / quantum;
        if (turns > MOST_TURNS) {
            throw tooManyTurns();
        }
        return turns;
    }

    @Override
    protected Optional<Formula> dispatcherFormula() {
        return Optional.of(new Formula(Discipline.ROUND_ROBIN, List.of(), null, null));
    }

    @Override
    protected List<String> ownOptions() {
        return List.of(Options.QUANTUM.name());
    }

    @Override
    protected Set<Feature> ownFeatures() {
        return Set.of(Feature.SEVERAL_MACHINES);
    }
}
