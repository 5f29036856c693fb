package org.flowtime.queueing;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.workload.SizeDistribution;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre nodes over the support of a size distribution, placed by log size and densest where it changes fastest. */
final class SizeGrid {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final double NEGLIGIBLE_TAIL = 1e-45;
    private static final int DEEPEST = 36;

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
        while (highest < sizes.max() && sizes.tail(highest) > NEGLIGIBLE_TAIL) {
            highest = Math.min(2 * highest, sizes.max());
        }
        if (nearZero < lowest) {
            // Near full load the integrand climbs steeply just below the least size, so the panels narrow towards it.
            double from = nearZero;
            for (double left = 0.5; left > 1e-9; left /= 2) {
                grid.cover(from, Math.max(from, lowest * (1 - left)), 0);
                from = Math.max(from, lowest * (1 - left));
            }
            grid.cover(from, lowest, 0);
        }
        grid.cover(lowest, highest, 0);
        return grid.nodes;
    }

    private void cover(double from, double to, int depth) {
        double tailFrom = sizes.tail(from);
        double tailTo = sizes.tail(to);
        boolean tailFallsFast = tailFrom > NEGLIGIBLE_TAIL && tailFrom > 2 * tailTo;
        boolean massRisesFast = 1 - tailTo > 1e-12 && 1 - tailTo > 8 * (1 - tailFrom);
        if (depth < DEEPEST && (to > 2 * from || tailFallsFast || massRisesFast)) {
            double middle = Math.sqrt(from * to);
            cover(from, middle, depth + 1);
            cover(middle, to, depth + 1);
            return;
        }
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
