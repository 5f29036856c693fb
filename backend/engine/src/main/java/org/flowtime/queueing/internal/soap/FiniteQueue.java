package org.flowtime.queueing.internal.soap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An M/G/1 queue with finitely many types of job, whose ranks have been traced and put in order. */
final class FiniteQueue {
    /** The share of the work whose ranks may be imprecise. */
    private static final double MOST_IMPRECISE = 1e-5;

    /** The share of the work below which a common jump is an effect of rounding among tiny jobs. */
    private static final double LEAST_JUMPING = 1e-12;

    private final List<JobType> types;
    private final Pieces pieces;
    private final Levels levels;
    private final double load;
    private final double work;

    /** The mean flow time of all jobs, and that of the jobs of each size that is tagged. */
    record Means(double overall, Map<Double, Double> bySize) {}

    FiniteQueue(List<JobType> types, Pieces pieces, double load) {
        this.types = types;
        this.load = load;
        this.pieces = pieces;
        this.levels = new Levels(pieces);
        this.work = workOf(types);
    }

    static double workOf(List<JobType> types) {
        return types.stream()
                .mapToDouble(type -> type.competing() * type.size())
                .sum();
    }

    int numbers() {
        return pieces.numbers();
    }

    Means means() {
        return means(types);
    }

    /** The mean flow time if the jobs above a size were never released. */
    double meanUpTo(double largest) {
        return means(types.stream()
                        .map(type -> type.size() <= largest ? type : new JobType(type.size(), 0, 0))
                        .toList())
                .overall();
    }

    private Means means(List<JobType> weighted) {
        FlowTimes times = new FlowTimes(weighted, pieces, levels, load * (workOf(weighted) / work));
        Map<Double, Double> bySize = new HashMap<>();
        double total = 0;
        double weight = 0;
        for (int job = 0; job < weighted.size(); ) {
            double size = weighted.get(job).size();
            double sizeTotal = 0;
            double sizeWeight = 0;
            for (; job < weighted.size() && weighted.get(job).size() == size; job++) {
                double tagged = weighted.get(job).tagged();
                sizeTotal += tagged > 0 ? tagged * times.of(job) : 0;
                sizeWeight += tagged;
            }
            if (sizeWeight > 0) {
                bySize.put(size, sizeTotal / sizeWeight);
            }
            total += sizeTotal;
            weight += sizeWeight;
        }
        return new Means(total / weight, bySize);
    }

    /** Fails if rounding has hidden the order of more than a trace of the work. */
    void checkPrecision() {
        double imprecise = 0;
        for (int job = 0; job < types.size(); job++) {
            for (int piece = pieces.firstPiece(job); piece < pieces.firstPiece(job + 1); piece++) {
                if (pieces.isImprecise(job) || levels.isFlattened(piece)) {
                    imprecise += types.get(job).competing() * pieces.length(piece);
                }
            }
        }
        if (imprecise > MOST_IMPRECISE * work) {
            throw NoValueException.lostDigits();
        }
    }

    /**
     * Fails if jobs can share the machine up to a level at which their rank jumps down. They pass the jump together, while the
     * theorem lets them through one at a time.
     *
     * @param fewestTypes how many types must jump at one level to show that real jobs do
     */
    void checkJumps(int fewestTypes) {
        int[] lastJob = new int[levels.count()];
        int[] jumpingTypes = new int[levels.count()];
        double[] jumpingWork = new double[levels.count()];
        for (int job = 0; job < types.size(); job++) {
            JobType type = types.get(job);
            for (int piece = pieces.firstPiece(job); piece + 1 < pieces.firstPiece(job + 1); piece++) {
                int level = levels.end(piece);
                if (type.competing() > 0 && lastJob[level] <= job && jumpsDownAfter(piece)) {
                    lastJob[level] = job + 1;
                    jumpingWork[level] += type.competing() * type.size();
                    if (++jumpingTypes[level] >= fewestTypes && jumpingWork[level] > LEAST_JUMPING * work) {
                        throw new NoValueException(
                                "The rank rises and then jumps down at a level that several jobs reach together, which the theory does not cover.");
                    }
                }
            }
        }
    }

    /** A higher rank at a single age, between the two, lets the jobs through one at a time. */
    private boolean jumpsDownAfter(int piece) {
        int level = levels.end(piece);
        int next = pieces.length(piece + 1) == 0 && levels.start(piece + 1) <= level ? piece + 2 : piece + 1;
        return levels.start(piece) < level && levels.start(next) < level;
    }
}
