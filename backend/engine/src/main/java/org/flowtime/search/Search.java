package org.flowtime.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Range;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.search.internal.Effort;
import org.flowtime.search.internal.ExactEvaluator;
import org.flowtime.search.internal.Restart;
import org.flowtime.search.internal.SearchProblem;
import org.flowtime.search.internal.SearchSpace;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;

/**
 * Looks for the instance of a given number of jobs on which a policy does worst, by simulated annealing on the fast
 * kernels. Each record is confirmed in exact arithmetic, and then shrunk to small numbers at a cost of under 0.1 % of its
 * ratio.
 *
 * <p>The effort is split among {@link #restart restarts}, each a pure function of this description and its number. So a
 * search repeats from the run's seed, on any number of threads. Immutable: each {@code with} method returns a copy.
 */
public final class Search {
    private static final int FEWEST_JOBS = 2;
    private static final int MOST_JOBS = 40;
    public static final long MOST_EFFORT = 1_000_000_000_000L;

    private static final Range SIZE_RATIOS = Range.from("1", "1e12");
    private static final Range DISTORTIONS = Range.from("1", "1e6");

    private final SearchProblem problem;

    /** 0 for the default. */
    private final long effort;

    private Search(SearchProblem problem, long effort) {
        this.problem = problem;
        this.effort = effort;
    }

    /** For the largest ratio of the run's policy to its baseline, with true hints and sizes within a factor of 10^6. */
    public static Search of(RunSpec run, int jobCount) {
        if (jobCount < FEWEST_JOBS || jobCount > MOST_JOBS) {
            throw new InvalidInputException(
                    "jobCount", "A search takes from " + FEWEST_JOBS + " to " + MOST_JOBS + " jobs.");
        }
        return new Search(
                new SearchProblem(
                        run.withArithmetic(Arithmetic.EXACT), jobCount, false, Rational.of(1_000_000), Rational.ONE),
                0);
    }

    public Search withObjective(Objective value) {
        return with(value == Objective.PEAK_BACKLOG_RATIO, maxSizeRatio(), maxDistortion());
    }

    /** The largest size over the smallest: from 1 to 10^12. */
    public Search withMaxSizeRatio(Rational value) {
        return with(problem.ofBacklog(), SIZE_RATIOS.checked("maxSizeRatio", value), maxDistortion());
    }

    /** Predictions, and the sizes that signals imply, are searched too, within this factor of the truth: from 1 to 10^6. */
    public Search withMaxDistortion(Rational value) {
        return with(problem.ofBacklog(), maxSizeRatio(), DISTORTIONS.checked("maxDistortion", value));
    }

    private Search with(boolean ofBacklog, Rational maxSizeRatio, Rational maxDistortion) {
        return new Search(new SearchProblem(spec(), jobCount(), ofBacklog, maxSizeRatio, maxDistortion), effort);
    }

    /** How many instances to try. One whose run takes unusually many steps counts as several. */
    public Search withEffort(long value) {
        if (value < 1 || value > MOST_EFFORT) {
            throw new InvalidInputException("effort", "effort must be from 1 to 10^12.");
        }
        return new Search(problem, value);
    }

    /** The run that gives a finding's ratio on its jobs. */
    public RunSpec spec() {
        return problem.spec();
    }

    public int jobCount() {
        return problem.jobCount();
    }

    public Objective objective() {
        return problem.ofBacklog() ? Objective.PEAK_BACKLOG_RATIO : Objective.RATIO;
    }

    public Rational maxSizeRatio() {
        return problem.maxSizeRatio();
    }

    public Rational maxDistortion() {
        return problem.maxDistortion();
    }

    /** By default, as many instances as take a few seconds: fewer for more jobs, and for a slower policy. */
    public long effort() {
        return effort > 0 ? effort : Effort.usual(problem);
    }

    /** About what the search costs, in jobs that a named policy's kernel would run in the same time. */
    public long work() {
        return effort() * Effort.workPerInstance(problem);
    }

    public int restarts() {
        return Effort.restarts(problem, effort());
    }

    /** What a reader of its findings has to know. */
    public List<Warning> warnings() {
        return SearchWarnings.of(this);
    }

    /** Fails if the options do not suit each other, or the policy cannot run at all. It takes a moment only. */
    public void check(Limits limits) {
        problem.check(limits);
        new ExactEvaluator(problem, limits).tryOut(new SearchSpace(problem));
    }

    /**
     * Does one of the {@link #restarts}, which are numbered from 0.
     *
     * @param limits its {@link Limits#withLongWorkListener listener} may throw to end the work
     */
    public Finding restart(int number, Limits limits) {
        check(limits);
        long share = (effort() + restarts() - 1 - number % restarts()) / restarts();
        return confirm(new Restart(problem, number, limits).run(share), limits);
    }

    /** The finding that these jobs make, from an exact run. They need not come from this search. */
    public Finding confirm(Instance jobs, Limits limits) {
        Simulation run = new ExactEvaluator(problem, limits).run(jobs);
        return new Finding(
                jobs,
                ExactEvaluator.ratioOf(run),
                problem.distorts() ? null : run.guarantee().orElse(null));
    }

    /** Does all restarts, on all cores, and returns the worst case among them. */
    public Finding run() {
        BooleanSupplier cancelled = Cancellation.current();
        return IntStream.range(0, restarts())
                .parallel()
                .mapToObj(number -> Cancellation.call(cancelled, () -> restart(number, Limits.DEFAULT)))
                .max(Finding.MILDEST_FIRST)
                .orElseThrow();
    }
}
