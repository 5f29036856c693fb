package org.flowtime.queueing.internal.soap;

import java.util.Arrays;

/**
 * Σᵢ E[Oᵢ(r)²] for every rank r, where the Oᵢ(r) are a job's unbroken stretches of service at the rank r or lower. As r rises,
 * a stretch grows along the sloped pieces at its two ends, and joins the next one once the piece between them is covered.
 */
final class SquaredStretches {
    private final Pieces pieces;
    private final Levels levels;
    private final RankMeasure increases;

    /** One for each boundary of the job's pieces. A stretch is found at its first and at its last boundary. */
    private Stretch[] stretches = {};

    private double probability;

    private static final class Stretch {
        int last;

        /** The level at which it has this length. */
        int level;

        double length;
        double growthAtStart;
        double growthAtEnd;
    }

    SquaredStretches(Pieces pieces, Levels levels) {
        this.pieces = pieces;
        this.levels = levels;
        this.increases = new RankMeasure(levels);
    }

    void add(int job, double jobProbability) {
        probability = jobProbability;
        int firstPiece = pieces.firstPiece(job);
        int count = pieces.firstPiece(job + 1) - firstPiece;
        stretches = new Stretch[count + 1];
        for (int boundary = 0; boundary <= count; boundary++) {
            Stretch empty = new Stretch();
            empty.last = boundary;
            stretches[boundary] = empty;
        }
        for (long event : events(firstPiece, count)) {
            int position = (int) (event >>> 32);
            int index = (int) event;
            if (position == levels.peak(firstPiece + index)) {
                cover(index, firstPiece + index, position);
            } else {
                enter(index, firstPiece + index);
            }
        }
    }

    /** The positions at which r first reaches a sloped piece, and at which it covers any piece, each with the piece's index. */
    private long[] events(int firstPiece, int count) {
        long[] events = new long[2 * count];
        int filled = 0;
        for (int index = 0; index < count; index++) {
            int piece = firstPiece + index;
            events[filled++] = (long) levels.peak(piece) << 32 | index;
            if (levels.start(piece) != levels.end(piece)) {
                events[filled++] = (long) Levels.at(levels.lowest(piece)) << 32 | index;
            }
        }
        Arrays.sort(events, 0, filled);
        return Arrays.copyOf(events, filled);
    }

    private void enter(int index, int piece) {
        if (levels.start(piece) < levels.end(piece)) {
            grownTo(stretches[index], levels.start(piece)).growthAtEnd = levels.density(piece);
        } else {
            grownTo(stretches[index + 1], levels.end(piece)).growthAtStart = levels.density(piece);
        }
    }

    private void cover(int index, int piece, int position) {
        Stretch before = grownTo(stretches[index], Levels.levelAt(position));
        Stretch after = grownTo(stretches[index + 1], Levels.levelAt(position));
        double flat = levels.start(piece) == levels.end(piece) ? pieces.length(piece) : 0;
        double sides = before.length + after.length;
        increases.addAt(position, probability * (2 * before.length * after.length + flat * (flat + 2 * sides)));
        before.length = sides + flat;
        before.growthAtEnd = after.growthAtEnd;
        before.last = after.last;
        stretches[after.last] = before;
    }

    private Stretch grownTo(Stretch stretch, int level) {
        double growth = stretch.growthAtStart + stretch.growthAtEnd;
        if (growth > 0 && level > stretch.level) {
            double scale = 2 * probability * growth;
            increases.addBetween(stretch.level, level, scale * stretch.length, scale * growth);
            stretch.length += growth * levels.distance(stretch.level, level);
        }
        stretch.level = level;
        return stretch;
    }

    /** The sum at each position. */
    double[] finish() {
        double[] sums = increases.finish();
        for (int position = 1; position < sums.length; position++) {
            sums[position] += sums[position - 1];
        }
        return sums;
    }
}
