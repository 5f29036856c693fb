package org.flowtime.lowerbound;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.flowtime.model.Figure;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;

/** The simulated ratio against the number of fillers, in doubles where they are right and else exactly. */
record FillerCurve(Arithmetic arithmetic, List<CurvePoint> points) {
    /** Past this many units u in a busy period, a filler's events come too close to the kernels' tolerance. */
    private static final double WIDEST_SCALE = 1e10;

    private static final double SCALE_WORTH_CHECKING = 1e4;
    private static final int FILLERS_CHECKED = 30;
    private static final int MOST_EXACT_FILLERS = 2000;
    private static final List<Measure> TOTALS = List.of(Measure.TOTAL_FLOW_TIME, Measure.OPTIMAL_FLOW_TIME);

    /** The last point has fewer fillers than asked where only exact arithmetic will do, and it cannot take them all. */
    static FillerCurve of(List<Play> plays, Policy<?> policy, int fillers, Limits limits) {
        Play first = plays.get(0);
        boolean small = plays.size() == 1 && first.jobCount() + fillers <= Arithmetic.MOST_JOBS_AUTO_EXACT;
        if (!small && doublesAreRight(first, policy, limits)) {
            return simulate(plays, policy, fillers, Arithmetic.FAST, limits);
        }
        int most = plays.size() == 1 ? MOST_EXACT_FILLERS : FILLERS_CHECKED;
        // A share of the usual work for each attempt, so that giving up on many fillers is quick.
        Limits share = limits.withExactWork(limits.exactWork() / (3L * plays.size()));
        for (int count = Math.min(fillers, Math.min(most, limits.exactJobs() - first.jobCount())); ; count /= 10) {
            try {
                return simulate(plays, policy, count, Arithmetic.EXACT, share);
            } catch (LimitExceededException tooMuchWork) {
                if (count == 0) {
                    throw tooMuchWork;
                }
            }
        }
    }

    private static boolean doublesAreRight(Play play, Policy<?> policy, Limits limits) {
        double scale = play.time.divide(play.unit).doubleValue();
        if (scale > WIDEST_SCALE || policy.kernel(play.options).isEmpty()) {
            return false;
        }
        if (scale < SCALE_WORTH_CHECKING
                && play.game.alpha.bitLength() < 20
                && policy.constants().isEmpty()) {
            return true;
        }
        int fillers = Math.min(FILLERS_CHECKED, limits.exactJobs() - play.jobCount());
        double exact =
                ratio(List.of(play), policy, fillers, Arithmetic.EXACT, limits).value();
        return Math.abs(ratio(List.of(play), policy, fillers, Arithmetic.FAST, limits)
                                .value()
                        - exact)
                <= 1e-11 * exact;
    }

    private static FillerCurve simulate(
            List<Play> plays, Policy<?> policy, int fillers, Arithmetic arithmetic, Limits limits) {
        Deque<CurvePoint> points = new ArrayDeque<>();
        // The most fillers come first, as they are the likeliest to pass the limit on work.
        grid(fillers)
                .descendingSet()
                .forEach(count ->
                        points.addFirst(new CurvePoint(count, ratio(plays, policy, count, arithmetic, limits))));
        return new FillerCurve(arithmetic, List.copyOf(points));
    }

    /** 1, 3, 10, 30 and so on, and the number asked for. */
    private static NavigableSet<Integer> grid(int fillers) {
        NavigableSet<Integer> grid = new TreeSet<>(List.of(fillers));
        for (long power = 1; power < fillers; power *= 10) {
            grid.add((int) power);
            grid.add((int) Math.min(3 * power, fillers));
        }
        return grid;
    }

    /** Over several samples it is the ratio of the means, as Yao's principle asks. */
    private static Figure ratio(List<Play> plays, Policy<?> policy, int fillers, Arithmetic arithmetic, Limits limits) {
        List<Map<String, Figure>> runs = new ArrayList<>();
        for (Play play : plays) {
            limits.reportLongWork(0);
            RunSpec spec =
                    RunSpec.of(policy, play.options).withArithmetic(arithmetic).withMeasures(TOTALS);
            runs.add(new Simulator(play.withFillers(fillers), limits, Runnable::run)
                    .run(spec)
                    .measure());
        }
        return sum(runs, Measure.TOTAL_FLOW_TIME, plays.get(0))
                .divide(sum(runs, Measure.OPTIMAL_FLOW_TIME, plays.get(0)));
    }

    /** It stays exact only for a play that watched its opponent, of which there is one. */
    private static Figure sum(List<Map<String, Figure>> runs, Measure measure, Play first) {
        List<Figure> figures = runs.stream()
                .map(run -> requireNonNull(run.get(measure.name())))
                .toList();
        return first.game.isWatching()
                ? figures.get(0)
                : Figure.of(figures.stream().mapToDouble(Figure::value).sum());
    }

    CurvePoint last() {
        return points.get(points.size() - 1);
    }
}
