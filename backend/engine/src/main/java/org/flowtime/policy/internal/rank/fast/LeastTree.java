package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;

/** A growing list of numbers that finds the least in any range, in O(log n). */
final class LeastTree {
    /** The list is the second half, and each entry before it is the less of its two children. */
    private double[] tree;

    /** Starts with {@code count} times the same value. */
    LeastTree(int count, double value) {
        tree = new double[4 * Integer.highestOneBit(count)];
        Arrays.fill(tree, value);
    }

    /** {@code place} is at most one past the last. */
    void set(int place, double value) {
        if (place == tree.length / 2) {
            grow();
        }
        int node = tree.length / 2 + place;
        tree[node] = value;
        for (node /= 2; node > 0; node /= 2) {
            tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
        }
    }

    private void grow() {
        double[] wider = new double[2 * tree.length];
        System.arraycopy(tree, tree.length / 2, wider, tree.length, tree.length / 2);
        for (int node = tree.length - 1; node > 0; node--) {
            wider[node] = Math.min(wider[2 * node], wider[2 * node + 1]);
        }
        tree = wider;
    }

    /** From {@code from} up to {@code to}. */
    int placeOfLeast(int from, int to) {
        int leaves = tree.length / 2;
        int best = leaves + to - 1;
        for (int low = leaves + from, high = leaves + to; low < high; low = (low + 1) / 2, high /= 2) {
            best = low % 2 == 1 && tree[low] < tree[best] ? low : best;
            best = high % 2 == 1 && tree[high - 1] < tree[best] ? high - 1 : best;
        }
        while (best < leaves) {
            best = tree[2 * best + 1] == tree[best] ? 2 * best + 1 : 2 * best;
        }
        return best - leaves;
    }
}
