package org.flowtime.queueing;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.queueing.internal.Panels;
import org.flowtime.workload.SizeDistribution;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre nodes over the support of a size distribution, placed by log size and densest where it changes fastest. */
final class SizeGrid {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);

    /** A size x, the width of the sizes that it stands for, and the distribution there. */
    record Node(double size, double width, double density, double tail, double workBelow, double squaresBelow) {}

    private final SizeDistribution sizes;
    private final List<Node> nodes = new ArrayList<>();

    private SizeGrid(SizeDistribution sizes) {
        this.sizes = sizes;
    }

    /** Nodes from about 0 on, so those below the least size have no density and the whole tail. */
    static List<Node> nodes(SizeDistribution sizes) {
        SizeGrid grid = new SizeGrid(sizes);
        double nearZero = sizes.mean() * 1e-14;
        double lowest = sizes.min() > 0 ? sizes.min() : nearZero;
        double highest = Math.min(sizes.mean(), sizes.max());
        while (highest < sizes.max() && !isNegligibleAbove(sizes, highest)) {
            highest = Math.min(2 * highest, sizes.max());
        }
        if (nearZero < lowest) {
            // Near full load the integrand climbs steeply just below the least size, so the panels narrow towards it.
            double from = nearZero;
            for (double left = 0.5; left > 1e-9; left /= 2) {
                grid.cover(from, Math.max(from, lowest * (1 - left)));
                from = Math.max(from, lowest * (1 - left));
            }
            grid.cover(from, lowest);
        }
        grid.cover(lowest, highest);
        return grid.nodes;
    }

    /** Over a range of sixty decades, sizes can be that rare and still bring much of the work. */
    private static boolean isNegligibleAbove(SizeDistribution sizes, double size) {
        return sizes.tail(size) <= Math.min(Panels.NEGLIGIBLE_TAIL, 1e-15 * sizes.mean() / size);
    }

    private void cover(double from, double to) {
        List<Double> edges = Panels.edges(sizes, from, to);
        for (int edge = 1; edge < edges.size(); edge++) {
            addPanel(edges.get(edge - 1), edges.get(edge));
        }
    }

    private void addPanel(double from, double to) {
        for (int point = 0; point < RULE.getNumberOfPoints(); point++) {
            double x = (from + to) / 2 + (to - from) / 2 * RULE.getPoint(point);
            double width = (to - from) / 2 * RULE.getWeight(point);
            nodes.add(
                    x < sizes.min()
                            ? new Node(x, width, 0, 1, 0, 0)
                            : new Node(
                                    x,
                                    width,
                                    sizes.density(x),
                                    sizes.tail(x),
                                    sizes.partialMoment(1, x),
                                    sizes.partialMoment(2, x)));
        }
    }
}
