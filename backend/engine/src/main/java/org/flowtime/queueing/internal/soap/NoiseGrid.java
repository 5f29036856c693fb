package org.flowtime.queueing.internal.soap;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Gives each size evenly spaced draws of a standard normal noise. From one size to the next they are shifted by the golden
 * ratio, as in a lattice rule, so that their errors cancel over the sizes.
 */
final class NoiseGrid {
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    /** The draws of all sizes together, before any refinement. Each refinement has four times as many. */
    private static final int DRAWS = 3000;

    /** A rank of many pieces gets fewer draws, so that two refinements fit. */
    private static final int MOST_NUMBERS_AT_FIRST = Pieces.MOST_NUMBERS / 30;

    /** A jump is located until the jobs on its wrong side are at most this share of all. */
    private static final double MOST_MISPLACED = 3e-7;

    private final RankFunction rank;
    private final Importance importance;
    private final double range;
    private final Set<Double> landmarks;

    /** The noise goes so far that even the largest jobs are negligible beyond it. */
    NoiseGrid(RankFunction rank, Importance importance, double load, List<Double> landmarks) {
        double spread = importance.meanSquare() / (importance.mean() * importance.mean());
        this.rank = rank;
        this.importance = importance;
        this.range = Math.sqrt(2 * StrictMath.log(1e5 * spread / (1 - load)));
        this.landmarks = Set.copyOf(landmarks);
    }

    /** Splits each row, which is all jobs of one size, by the noise. It traces the new types into {@code pieces}, in their order. */
    List<JobType> spread(List<JobType> rows, int refinement, Pieces pieces) {
        List<JobType> types = new ArrayList<>();
        Pieces probes = new Pieces(rank.parts());
        double efforts = rows.stream()
                .mapToDouble(row -> effort(row) * (Math.signum(row.competing()) + Math.signum(row.tagged())))
                .sum();
        double allDraws = Math.min(DRAWS, MOST_NUMBERS_AT_FIRST / numbersOfOneJob());
        int ofLandmark = (int) allDraws / Math.max(30, landmarks.size());
        double shift = GOLDEN_RATIO * GOLDEN_RATIO * refinement;
        for (JobType row : rows) {
            int draws = (int)
                    Math.max(range + 4 * refinement + 1, Math.scalb(allDraws * effort(row) / efforts, 2 * refinement));
            if (row.competing() > 0) {
                shift += GOLDEN_RATIO;
                for (double share : trace(row, draws, shift % 1, pieces, probes)) {
                    types.add(new JobType(row.size(), row.competing() * share, 0));
                }
            }
            if (row.tagged() > 0) {
                // A landmark's own mean is reported, so its errors must be small without the other sizes.
                draws = landmarks.contains(row.size()) ? Math.max(draws, ofLandmark << refinement) : draws;
                for (double share : trace(row, draws, (shift + 0.5) % 1, pieces, probes)) {
                    types.add(new JobType(row.size(), 0, row.tagged() * share));
                }
            }
        }
        return types;
    }

    private double numbersOfOneJob() {
        Pieces pieces = new Pieces(rank.parts());
        landmarks.forEach(size -> rank.trace(size, 0, pieces));
        return (double) pieces.numbers() / landmarks.size();
    }

    private double effort(JobType row) {
        return Math.sqrt(shareOf(row));
    }

    private double shareOf(JobType row) {
        return importance.share(row.size(), Math.max(row.competing(), row.tagged()));
    }

    /** Returns each draw's probability. Where the rank jumps between two draws, they divide the noise at the jump. */
    private double[] trace(JobType row, int draws, double shift, Pieces pieces, Pieces probes) {
        double step = 2 * range / draws;
        double[] shares = new double[draws];
        double sum = 0;
        long branchesBefore = 0;
        double densityBefore = 0;
        for (int draw = 0; draw < draws; draw++) {
            double noise = step * (draw + shift) - range;
            double density = StrictMath.exp(-noise * noise / 2);
            long branches = rank.trace(row.size(), noise, pieces);
            pieces.endJob();
            shares[draw] = density;
            sum += density;
            if (draw > 0 && branches != branchesBefore) {
                double low = 0;
                double width = 1;
                while (width * step * density * shareOf(row) > MOST_MISPLACED
                        && probes.numbers() < Pieces.MOST_NUMBERS / 4) {
                    width /= 2;
                    low += rank.trace(row.size(), noise - step * (1 - low - width), probes) == branchesBefore
                            ? width
                            : 0;
                }
                double beyondMiddle = low + width / 2 - 0.5;
                double moved = beyondMiddle * (beyondMiddle > 0 ? density : densityBefore);
                shares[draw - 1] += moved;
                shares[draw] -= moved;
            }
            branchesBefore = branches;
            densityBefore = density;
        }
        for (int draw = 0; draw < draws; draw++) {
            shares[draw] /= sum;
        }
        return shares;
    }
}
