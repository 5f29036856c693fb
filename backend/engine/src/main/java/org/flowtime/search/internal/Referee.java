package org.flowtime.search.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;

/** Runs candidates as any user's jobs are run. In exact arithmetic, its word is final. */
public final class Referee {
    /** A small fraction of a second. A finding that takes longer could not be read, nor shrunk. */
    private static final long MOST_EXACT_WORK = 20_000_000;

    private final RunSpec spec;
    private final Limits limits;

    public Referee(Problem problem, Limits limits) {
        this.spec =
                problem.spec().withMeasures(List.of(problem.ofBacklog() ? Measure.PEAK_BACKLOG_RATIO : Measure.RATIO));
        this.limits = limits;
    }

    public Simulation run(Instance jobs) {
        return new Simulator(jobs, limits, Runnable::run).run(spec);
    }

    /** Of a run that a referee made. */
    public static Rational ratioOf(Simulation run) {
        return requireNonNull(figureOf(run).exact());
    }

    private static Figure figureOf(Simulation run) {
        return run.measure().values().iterator().next();
    }

    /** Fails where the policy does. */
    public Rational judge(Candidate candidate) {
        return ratioOf(run(candidate.toInstance()));
    }

    /** {@link Scorer#UNUSABLE} for a candidate out of bounds, or one on which the policy fails. */
    double ratio(Candidate candidate, Arithmetic arithmetic) {
        limits.reportLongWork(0);
        Instance jobs = candidate.toInstance();
        Limits brief = limits.withExactWork(Math.min(limits.exactWork(), MOST_EXACT_WORK));
        try {
            return candidate.space.holds(jobs)
                    ? figureOf(new Simulator(jobs, brief, Runnable::run).run(spec.withArithmetic(arithmetic)))
                            .value()
                    : Scorer.UNUSABLE;
        } catch (InvalidInputException unusable) {
            return Scorer.UNUSABLE;
        }
    }

    /** For a policy whose kernel cannot be kept from one candidate to the next, or that has none. */
    Scorer asScorer() {
        return new Scorer() {
            private double last;
            private long spent;

            @Override
            public double ratio(Candidate candidate) {
                spent++;
                last = Referee.this.ratio(candidate, Arithmetic.FAST);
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
