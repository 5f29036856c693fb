package org.flowtime.queueing.internal.soap;

import java.util.Arrays;

/**
 * The distinct ranks at which pieces start or end, numbered from the lowest. Ranks that rounding cannot tell apart are one
 * level. Each level has three positions on the rank axis: just below it, where a rising rank ends without attaining it; the
 * level itself; and the open interval up to the next level.
 */
final class Levels {
    private final Pieces pieces;
    private final int[] levelOfRank;

    /** Each level's last part. */
    private double[] values = {};

    Levels(Pieces pieces) {
        this.pieces = pieces;
        int[] levels = numberPart(0);
        for (int part = 1; part < pieces.parts; part++) {
            levels = numberPairs(levels, numberPart(part));
        }
        this.levelOfRank = levels;
    }

    static int justBelow(int level) {
        return 3 * level;
    }

    static int at(int level) {
        return 3 * level + 1;
    }

    static int above(int level) {
        return 3 * level + 2;
    }

    static int levelAt(int position) {
        return position / 3;
    }

    int count() {
        return values.length;
    }

    int positions() {
        return 3 * values.length;
    }

    /** Only for levels that have the same leading parts. */
    double distance(int from, int to) {
        return values[to] - values[from];
    }

    int start(int piece) {
        return levelOfRank[pieces.startRank(piece)];
    }

    int end(int piece) {
        return levelOfRank[pieces.endRank(piece)];
    }

    int lowest(int piece) {
        return Math.min(start(piece), end(piece));
    }

    /** The position of a piece's highest rank. A falling piece attains its start, and a rising one only approaches its end. */
    int peak(int piece) {
        return start(piece) < end(piece) ? justBelow(end(piece)) : at(start(piece));
    }

    /** The service for each unit of rank, along a piece that is not flat. */
    double density(int piece) {
        return pieces.length(piece) / Math.abs(distance(start(piece), end(piece)));
    }

    /** Whether the piece has a slope that is lost in rounding. */
    boolean isFlattened(int piece) {
        return start(piece) == end(piece) && pieces.startRank(piece) != pieces.endRank(piece);
    }

    /** Numbers one part's values. Those of one number all have a point in common within their errors. */
    private int[] numberPart(int part) {
        long[] keys = new long[pieces.rankCount];
        Arrays.setAll(keys, rank -> RadixSort.keyOf(pieces.values[rank * pieces.parts + part]));
        int[] numbers = new int[keys.length];
        double[] mostPrecise = new double[keys.length];
        int number = -1;
        double ceiling = Double.NEGATIVE_INFINITY;
        double leastError = 0;
        for (int rank : RadixSort.order(keys)) {
            double value = pieces.values[rank * pieces.parts + part];
            double error = pieces.errors[rank * pieces.parts + part];
            if (value - error > ceiling) {
                number++;
                ceiling = Double.POSITIVE_INFINITY;
                leastError = Double.POSITIVE_INFINITY;
            }
            if (error < leastError) {
                leastError = error;
                mostPrecise[number] = value;
            }
            ceiling = Math.min(ceiling, value + error);
            numbers[rank] = number;
        }
        values = Arrays.copyOf(mostPrecise, number + 1);
        return numbers;
    }

    private int[] numberPairs(int[] leading, int[] last) {
        long[] keys = new long[leading.length];
        Arrays.setAll(keys, rank -> (long) leading[rank] * values.length + last[rank]);
        int[] numbers = new int[keys.length];
        double[] lastParts = new double[keys.length];
        int number = -1;
        long previous = -1;
        for (int rank : RadixSort.order(keys)) {
            if (keys[rank] != previous) {
                previous = keys[rank];
                lastParts[++number] = values[last[rank]];
            }
            numbers[rank] = number;
        }
        values = Arrays.copyOf(lastParts, number + 1);
        return numbers;
    }
}
