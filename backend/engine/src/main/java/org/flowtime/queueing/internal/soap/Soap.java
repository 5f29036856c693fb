package org.flowtime.queueing.internal.soap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowtime.queueing.SteadyState;
import org.flowtime.queueing.SteadyState.SizeMean;
import org.flowtime.queueing.internal.soap.FiniteQueue.Means;
import org.flowtime.workload.SizeDistribution;

/**
 * The mean flow time of a rank in an M/G/1 queue. A list of sizes is solved exactly. Continuous sizes and noise are
 * discretised ever more finely, until three solutions in a row agree.
 *
 * <p>For a rank r, let N(r) be a job's service until its rank first reaches r, and O₀(r) until it first exceeds r. Let O₁(r),
 * O₂(r), … be its later stretches of service at r or below. If a job of size x will have at most the rank w(a) from age a on,
 * and w = w(0), then at the release rate λ its mean flow time is
 *
 * <pre>λ·Σᵢ E[Oᵢ(w)²] / (2·(1 − λ·E[O₀(w)])·(1 − λ·E[N(w)])) + ∫₀ˣ da / (1 − λ·E[N(w(a))])</pre>
 *
 * <p>For listed sizes this is evaluated from the ranks' linear pieces. Continuous sizes are cut into cells, with an edge at each
 * size where the formula takes another branch, and noisy predictions into evenly spaced draws. Gittins gets its rank from the
 * distribution itself, and not from a sample's histogram.
 */
public final class Soap {
    private static final int MOST_REFINEMENTS = 8;

    /** A symmetric rank may give two cells one level by chance, but hardly this many. */
    private static final int TYPES_FOR_A_COMMON_LEVEL = 4;

    private final RankFunction rank;
    private final SizeDistribution sizes;
    private final double load;
    private final Discretisation grid;

    /** Like the other methods, it throws {@link NoValueException} where there is no value. */
    public Soap(RankFunction rank, SizeDistribution sizes, double load) {
        this.rank = rank;
        this.sizes = sizes;
        this.load = load;
        if (sizes.isContinuous()) {
            ContinuousSizes continuous = new ContinuousSizes(sizes, load);
            continuous.addEdges(Breakpoints.of(rank, continuous));
            this.grid = continuous;
        } else {
            this.grid = new ListedSizes(sizes);
        }
    }

    /** The sizes whose own means a solution lists, if they are accurate enough. */
    public static List<Double> reportedSizes(SizeDistribution sizes, double load) {
        return sizes.isContinuous()
                ? new ContinuousSizes(sizes, load).landmarks()
                : ListedSizes.landmarksAmong(sizes.values());
    }

    public SteadyState solve() {
        boolean exact = !sizes.isContinuous() && !rank.isNoisy();
        // Noise makes a refinement four times as costly, so it has to be content with less.
        double aim = grid.tolerance() / (rank.isNoisy() ? 2 : 10);
        List<Means> solutions = new ArrayList<>();
        for (int refinement = 0; refinement <= MOST_REFINEMENTS; refinement++) {
            FiniteQueue queue = queue(refinement);
            queue.checkPrecision();
            queue.checkJumps(exact ? 1 : TYPES_FOR_A_COMMON_LEVEL);
            solutions.add(queue.means());
            if (exact || error(solutions, Means::overall) <= aim) {
                break;
            }
            if (queue.numbers() * (rank.isNoisy() && refinement >= 2 ? 4.1 : 2.1) > Pieces.MOST_NUMBERS) {
                if (refinement < 2) {
                    throw NoValueException.tooManyPieces();
                }
                break;
            }
        }
        Means last = solutions.get(solutions.size() - 1);
        double error = exact ? 0 : error(solutions, Means::overall);
        if (!(error <= grid.tolerance() / 2) || !Double.isFinite(last.overall())) {
            throw new NoValueException("The numerical integration did not reach the accuracy that is required.");
        }
        return new SteadyState(
                exact ? last.overall() : extrapolated(solutions),
                error,
                grid.landmarks().stream()
                        .filter(size -> last.bySize().containsKey(size))
                        .filter(size -> exact || error(solutions, means -> meanAt(means, size)) <= grid.tolerance() / 2)
                        .sorted()
                        .map(size -> new SizeMean(size, meanAt(last, size)))
                        .toList(),
                null);
    }

    /** Roughly, the share of the mean flow time that would go with the jobs above a size. It takes the coarsest solution only. */
    public double shareOfSizesAbove(double size) {
        if (grid instanceof ContinuousSizes continuous) {
            continuous.addEdges(List.of(size));
        }
        FiniteQueue queue = queue(0);
        return 1 - queue.meanUpTo(size) / queue.means().overall();
    }

    private FiniteQueue queue(int refinement) {
        List<JobType> types = grid.types(refinement);
        Pieces pieces = new Pieces(rank.parts());
        if (rank.isNoisy()) {
            types = new NoiseGrid(rank, new Importance(sizes), load, grid.landmarks())
                    .spread(types, refinement, pieces);
        } else {
            for (JobType type : types) {
                rank.trace(type.size(), 0, pieces);
                pieces.endJob();
            }
        }
        if (!(Math.abs(FiniteQueue.workOf(types) / sizes.mean() - 1) < grid.tolerance() / 10)) {
            throw new NoValueException("The distribution is too irregular to be integrated numerically.");
        }
        return new FiniteQueue(types, pieces, load);
    }

    private static double meanAt(Means means, double size) {
        return requireNonNull(means.bySize().get(size));
    }

    /** A relative error that holds if each refinement at least halves it. Two values could agree by chance, so it takes three. */
    private static double error(List<Means> solutions, ToDoubleFunction<Means> quantity) {
        if (solutions.size() < 3) {
            return Double.POSITIVE_INFINITY;
        }
        double[] last = lastThree(solutions, quantity);
        return Math.max(Math.abs(last[2] - last[1]), Math.abs(last[1] - last[0]) / 2) / last[2];
    }

    /** Richardson's extrapolation, where the steps show an error of the second order. */
    private static double extrapolated(List<Means> solutions) {
        double[] last = lastThree(solutions, Means::overall);
        double step = last[2] - last[1];
        return Math.abs((last[1] - last[0]) / step - 4) < 0.5 ? last[2] + step / 3 : last[2];
    }

    private static double[] lastThree(List<Means> solutions, ToDoubleFunction<Means> quantity) {
        return solutions.subList(solutions.size() - 3, solutions.size()).stream()
                .mapToDouble(quantity)
                .toArray();
    }
}
