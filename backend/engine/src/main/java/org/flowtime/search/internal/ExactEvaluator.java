package org.flowtime.search.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;

/** Runs candidates in exact arithmetic, as any user's jobs are run. Its result overrides that of the kernels. */
public final class ExactEvaluator {
    /** A small fraction of a second. A finding that takes longer could not be read, nor shrunk. */
    private static final long MOST_EXACT_WORK = 20_000_000;

    /** About 200 ticks or turns for each job, as the kernels allow. At each of them, the dispatcher looks at every job. */
    private static final long DISPATCHER_WORK_PER_PAIR_OF_JOBS = 40_000;

    private final RunSpec spec;
    private final Limits limits;
    private final Limits brief;

    public ExactEvaluator(SearchProblem problem, Limits limits) {
        this.spec =
                problem.spec().withMeasures(List.of(problem.ofBacklog() ? Measure.PEAK_BACKLOG_RATIO : Measure.RATIO));
        this.limits = limits;
        long pairs = (long) problem.jobCount() * problem.jobCount();
        long most = spec.options().hasFreePreemption()
                ? MOST_EXACT_WORK
                : Math.min(MOST_EXACT_WORK, DISPATCHER_WORK_PER_PAIR_OF_JOBS * pairs);
        this.brief = limits.withExactWork(Math.min(limits.exactWork(), most));
    }

    public Simulation run(Instance jobs) {
        return new Simulator(jobs, limits, Runnable::run).run(spec);
    }

    /** Of a run that this class made. */
    public static Rational ratioOf(Simulation run) {
        return requireNonNull(figureOf(run).exact());
    }

    private static Figure figureOf(Simulation run) {
        return run.measure().values().iterator().next();
    }

    /** Fails if the policy does, even on plain jobs. */
    public void tryOut(SearchSpace space) {
        try {
            new Simulator(space.plain().toInstance(), brief, Runnable::run).run(spec);
        } catch (LimitExceededException tooLong) {
            throw new LimitExceededException(
                    "policy",
                    "Even on equal jobs, an exact run takes too many steps to search. Use coarser steps, or fewer jobs.");
        }
    }

    /** {@link Scorer#UNUSABLE} for a candidate out of bounds, or one on which the policy fails. */
    double ratio(Candidate candidate) {
        limits.reportLongWork(0);
        Instance jobs = candidate.toInstance();
        try {
            return candidate.space.holds(jobs)
                    ? figureOf(new Simulator(jobs, brief, Runnable::run).run(spec))
                            .value()
                    : Scorer.UNUSABLE;
        } catch (InvalidInputException unusable) {
            return Scorer.UNUSABLE;
        }
    }

    /** For a policy that has no kernel. */
    Scorer asScorer() {
        return new Scorer() {
            private double last;
            private long spent;

            @Override
            public double ratio(Candidate candidate) {
                spent++;
                last = ExactEvaluator.this.ratio(candidate);
                return last;
            }

            @Override
            public double promise() {
                return last;
            }

            @Override
            public long spent() {
                return spent;
            }
        };
    }
}
