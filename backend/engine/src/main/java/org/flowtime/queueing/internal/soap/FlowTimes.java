package org.flowtime.queueing.internal.soap;

import java.util.List;

/**
 * The SOAP theorem for finitely many types of job, exactly, in O(n log n) for n pieces. With w(a) for the highest rank that a
 * job has from age a on, and w = w(0), its mean flow time is
 *
 * <pre>λ·Σᵢ E[Oᵢ(w)²] / (2·(1 − λ·E[O₀(w)])·(1 − λ·E[N(w)])) + ∫ da / (1 − λ·E[N(w(a))])</pre>
 *
 * <p>N(r) is a job's service until its rank is first r or higher, and O₀(r) until it is first higher. So both follow from one
 * measure: the service, by the highest rank that the job has had so far.
 */
final class FlowTimes {
    private final Pieces pieces;
    private final Levels levels;
    private final double rate;
    private final double[] squares;

    /** 1 − λ·E[N(r)] at each position, which is 1 − λ·E[O₀(r)] at the position before. */
    private final double[] spare;

    /** A segment tree of ∫ dr / (1 − λ·E[N(r)]) from each level to the next. */
    private final double[] integrals;

    /** The types' probabilities need not add up to 1: they are scaled to give the load. */
    FlowTimes(List<JobType> types, Pieces pieces, Levels levels, double load) {
        this.pieces = pieces;
        this.levels = levels;
        RankMeasure service = new RankMeasure(levels);
        SquaredStretches stretches = new SquaredStretches(pieces, levels);
        double work = 0;
        for (int job = 0; job < types.size(); job++) {
            double probability = types.get(job).competing();
            if (probability > 0) {
                work += probability * types.get(job).size();
                addService(job, probability, service);
                stretches.add(job, probability);
            }
        }
        this.rate = load / work;
        this.squares = stretches.finish();
        double[] amounts = service.finish();
        // Summed from the top, it keeps its digits at a load near 1.
        this.spare = new double[amounts.length + 1];
        spare[amounts.length] = 1 - load;
        for (int position = amounts.length - 1; position >= 0; position--) {
            spare[position] = spare[position + 1] + rate * amounts[position];
        }
        this.integrals = integrals(amounts);
    }

    private void addService(int job, double probability, RankMeasure service) {
        int highest = -1;
        for (int piece = pieces.firstPiece(job); piece < pieces.firstPiece(job + 1); piece++) {
            int peak = levels.peak(piece);
            double rest = pieces.length(piece);
            if (peak > highest && levels.start(piece) < levels.end(piece)) {
                int from = Math.max(levels.start(piece), Levels.levelAt(highest));
                service.addBetween(from, levels.end(piece), probability * levels.density(piece), 0);
                rest = levels.density(piece) * levels.distance(levels.start(piece), from);
            } else {
                highest = Math.max(highest, peak);
            }
            if (rest > 0) {
                service.addAt(highest, probability * rest);
            }
            highest = Math.max(highest, peak);
        }
    }

    private double[] integrals(double[] amounts) {
        int count = levels.count();
        double[] tree = new double[2 * count];
        for (int level = 0; level + 1 < count; level++) {
            double least = spare[Levels.justBelow(level + 1)];
            double fall = rate * amounts[Levels.above(level)] / least;
            double meanOfInverse = (fall < 1e-5 ? 1 - fall / 2 : StrictMath.log1p(fall) / fall) / least;
            tree[count + level] = levels.distance(level, level + 1) * meanOfInverse;
        }
        for (int node = count - 1; node > 0; node--) {
            tree[node] = tree[2 * node] + tree[2 * node + 1];
        }
        return tree;
    }

    /** The mean flow time of the jobs of one type. */
    double of(int job) {
        int highest = -1;
        double time = 0;
        for (int piece = pieces.firstPiece(job + 1) - 1; piece >= pieces.firstPiece(job); piece--) {
            int peak = levels.peak(piece);
            double rest = pieces.length(piece);
            if (peak > highest && levels.start(piece) > levels.end(piece)) {
                int from = Math.max(levels.end(piece), Levels.levelAt(highest));
                time += levels.density(piece) * integralBetween(from, levels.start(piece));
                rest = levels.density(piece) * levels.distance(levels.end(piece), from);
            } else {
                highest = Math.max(highest, peak);
            }
            if (rest > 0) {
                time += rest / spare[highest];
            }
            highest = Math.max(highest, peak);
        }
        return time + rate * squares[highest] / (2 * spare[highest] * spare[highest + 1]);
    }

    private double integralBetween(int from, int to) {
        double sum = 0;
        for (int left = from + levels.count(), right = to + levels.count();
                left < right;
                left = (left + 1) / 2, right /= 2) {
            sum += (left % 2 == 1 ? integrals[left] : 0) + (right % 2 == 1 ? integrals[right - 1] : 0);
        }
        return sum;
    }
}
