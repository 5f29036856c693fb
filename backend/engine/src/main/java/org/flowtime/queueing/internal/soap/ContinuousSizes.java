package org.flowtime.queueing.internal.soap;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.flowtime.queueing.internal.Panels;
import org.flowtime.workload.SizeDistribution;

/**
 * A continuous distribution, cut into cells that each refinement halves. The jobs that compete lie at the cells' means, which
 * keeps the load exact. Those that are tagged lie at the cells' edges, with the weights of the trapezoidal rule.
 */
public final class ContinuousSizes implements Discretisation {
    private static final int LANDMARKS = 24;

    /** The share of the jobs below the first landmark, and of the work above the last. */
    private static final double BEYOND_LANDMARKS = 1e-3;

    /** Before any refinement, a panel has this many cells, times the root of its importance. */
    private static final double CELLS = 14;

    private final SizeDistribution sizes;
    private final Importance importance;
    private final double negligible;
    private final NavigableSet<Double> edges = new TreeSet<>();
    private final List<Double> landmarks;

    public ContinuousSizes(SizeDistribution sizes, double load) {
        this.sizes = sizes;
        this.importance = new Importance(sizes);
        this.negligible = 1e-7 * (1 - load);
        double lowest = sizes.mean();
        while (lowest > sizes.min() && lowest > 1e-40 * sizes.mean() && !isNegligibleBelow(lowest)) {
            lowest = Math.max(lowest / 3, sizes.min());
        }
        double highest = sizes.mean();
        while (highest < sizes.max() && !isNegligibleAbove(highest)) {
            highest = Math.min(2 * highest, sizes.max());
        }
        for (double edge : Panels.edges(sizes, lowest, highest)) {
            if (isNegligibleBelow(edge)) {
                edges.clear();
            }
            edges.add(edge);
            if (edge > sizes.mean() && isNegligibleAbove(edge)) {
                break;
            }
        }
        this.landmarks = chooseLandmarks();
        addEdges(landmarks);
    }

    private boolean isNegligibleBelow(double size) {
        return 1 - sizes.tail(size) <= negligible;
    }

    private boolean isNegligibleAbove(double size) {
        return importance.isBelow(negligible, size, sizes.tail(size));
    }

    /** Evenly spread in log size, and rounded to the digits that tell them apart. */
    private List<Double> chooseLandmarks() {
        double from = edges.stream()
                .filter(edge -> sizes.tail(edge) < 1 - BEYOND_LANDMARKS)
                .findFirst()
                .orElse(edges.first());
        double to = edges.stream()
                .filter(edge -> sizes.partialMoment(1, edge) > (1 - BEYOND_LANDMARKS) * sizes.mean())
                .findFirst()
                .orElse(edges.last());
        double step = StrictMath.log(to / from) / (LANDMARKS - 1);
        MathContext digits = new MathContext((int) Math.max(2, Math.min(17, 2.5 - StrictMath.log10(step))));
        return IntStream.range(0, LANDMARKS)
                .mapToObj(index -> new BigDecimal(from * StrictMath.exp(index * step), digits).doubleValue())
                .filter(this::covers)
                .distinct()
                .toList();
    }

    private boolean covers(double size) {
        return size >= edges.first() && size <= edges.last();
    }

    void addEdges(Collection<Double> more) {
        edges.addAll(more.stream().filter(this::covers).toList());
    }

    List<Double> edges() {
        return List.copyOf(edges);
    }

    /** Whether it makes no difference how the sizes in a range within one panel are treated. */
    boolean isNegligible(double from, double to) {
        return to - from < 1e-11 * to
                || importance.isBelow(10 * negligible, to, (to - from) * sizes.density((from + to) / 2));
    }

    /** They leave out a negligible part at either end. */
    public List<SizeCell> cells(int refinement) {
        List<SizeCell> cells = new ArrayList<>();
        double from = edges.first();
        for (double to : edges.tailSet(from, false)) {
            SizeCell panel = SizeCell.of(sizes, from, to);
            double share = importance.share(panel.mean(), panel.probability());
            int count = isNegligible(from, to) ? 1 : (int) Math.ceil(CELLS * Math.sqrt(share)) << refinement;
            for (int cell = 1; cell <= count; cell++) {
                double end = cell == count ? to : panel.from() + (to - panel.from()) * cell / count;
                if (end > from) {
                    cells.add(SizeCell.of(sizes, from, end));
                    from = end;
                }
            }
        }
        return cells;
    }

    @Override
    public List<JobType> types(int refinement) {
        List<SizeCell> cells = cells(refinement);
        List<JobType> types = new ArrayList<>();
        // The jobs below the first edge bring no work, but with very heavy tails they are many.
        double fromBelow = 1 - sizes.tail(edges.first());
        for (SizeCell cell : cells) {
            double upper = cell.probability() * (cell.mean() - cell.from()) / (cell.to() - cell.from());
            types.add(new JobType(cell.from(), 0, fromBelow + cell.probability() - upper));
            types.add(new JobType(cell.mean(), cell.probability(), 0));
            fromBelow = upper;
        }
        types.add(new JobType(edges.last(), 0, fromBelow));
        return types;
    }

    @Override
    public List<Double> landmarks() {
        return landmarks;
    }

    @Override
    public double tolerance() {
        return 5e-3;
    }
}
