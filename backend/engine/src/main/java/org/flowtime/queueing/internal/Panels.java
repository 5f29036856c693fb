package org.flowtime.queueing.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.workload.SizeDistribution;

/** Cuts a range of sizes into panels for quadrature: by log size, and narrowest where the distribution changes fastest. */
public final class Panels {
    public static final double NEGLIGIBLE_TAIL = 1e-45;

    private static final int DEEPEST = 36;

    private Panels() {}

    /** The panels' edges in rising order, with both ends. */
    public static List<Double> edges(SizeDistribution sizes, double from, double to) {
        List<Double> edges = new ArrayList<>(List.of(from));
        cover(sizes, from, to, 0, edges);
        return edges;
    }

    private static void cover(SizeDistribution sizes, double from, double to, int depth, List<Double> edges) {
        double tailFrom = sizes.tail(from);
        double tailTo = sizes.tail(to);
        boolean tailFallsFast = tailFrom > NEGLIGIBLE_TAIL && tailFrom > 2 * tailTo;
        boolean massRisesFast = 1 - tailTo > 1e-12 && 1 - tailTo > 8 * (1 - tailFrom);
        if (depth < DEEPEST && (to > 2 * from || tailFallsFast || massRisesFast)) {
            double middle = Math.sqrt(from * to);
            cover(sizes, from, middle, depth + 1, edges);
            cover(sizes, middle, to, depth + 1, edges);
        } else {
            edges.add(to);
        }
    }
}
