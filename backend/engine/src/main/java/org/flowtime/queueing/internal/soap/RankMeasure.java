package org.flowtime.queueing.internal.soap;

/**
 * Amounts that are spread over the rank axis. Densities go into a segment tree, where nothing is ever subtracted: a running
 * sum would leave a rounding error behind, and heavy tails would multiply it by ranks that are 10³⁰ times as large.
 */
final class RankMeasure {
    private final Levels levels;
    private final int leaves;
    private final double[] amounts;

    /** For each node, the density at its first level, and the slope of that density. */
    private final double[] densities;

    private final double[] slopes;

    RankMeasure(Levels levels) {
        this.levels = levels;
        this.leaves = Integer.highestOneBit(2 * levels.count() - 1);
        this.amounts = new double[levels.positions()];
        this.densities = new double[2 * leaves];
        this.slopes = new double[2 * leaves];
    }

    void addAt(int position, double amount) {
        amounts[position] += amount;
    }

    /** Adds a density between two levels, which starts at {@code density} and is linear in the rank. */
    void addBetween(int from, int to, double density, double slope) {
        for (int left = from + leaves, right = to + leaves, height = 0;
                left < right;
                left = (left + 1) / 2, right /= 2, height++) {
            if (left % 2 == 1) {
                addToNode(left, height, from, density, slope);
            }
            if (right % 2 == 1) {
                addToNode(right - 1, height, from, density, slope);
            }
        }
    }

    private void addToNode(int node, int height, int from, double density, double slope) {
        densities[node] += density;
        if (slope != 0) {
            densities[node] += slope * levels.distance(from, (node << height) - leaves);
            slopes[node] += slope;
        }
    }

    /** The amount at each position. Nothing can be added afterwards. */
    double[] finish() {
        for (int node = 1; node < leaves; node++) {
            int height = Integer.numberOfLeadingZeros(node) - Integer.numberOfLeadingZeros(leaves);
            int first = (node << height) - leaves;
            addToNode(2 * node, height - 1, first, densities[node], slopes[node]);
            addToNode(2 * node + 1, height - 1, first, densities[node], slopes[node]);
        }
        for (int level = 0; level + 1 < levels.count(); level++) {
            double width = levels.distance(level, level + 1);
            amounts[Levels.above(level)] = (densities[leaves + level] + slopes[leaves + level] * width / 2) * width;
        }
        return amounts;
    }
}
