package org.flowtime.queueing.internal.soap;

import java.util.Arrays;
import java.util.BitSet;
import org.flowtime.model.Cancellation;

/** The linear pieces of some jobs' ranks, job after job. A rank that holds at a single age is a piece of length 0. */
public final class Pieces {
    /** The parts of all ranks together. It bounds a solution to about 200 MB and half a second. */
    public static final int MOST_NUMBERS = 1_000_000;

    final int parts;
    private final int mostNumbers;

    /** The ranks at the pieces' ends, part after part, each with a bound on its rounding. */
    double[] values = new double[256];

    double[] errors = new double[256];
    int rankCount;

    /** A flat piece has one rank and any other has two, so each piece ends at the rank before the next one's first. */
    private int[] firstRanks = new int[256];

    private double[] lengths = new double[256];
    private int count;
    private int[] firstPieces = new int[256];
    private int jobCount;
    private final BitSet imprecise = new BitSet();

    Pieces(int parts) {
        this(parts, MOST_NUMBERS);
    }

    Pieces(int parts, int mostNumbers) {
        this.mostNumbers = mostNumbers;
        this.parts = parts;
    }

    /** Starts a piece at this rank. It is flat unless {@link #slopeTo} follows. */
    public void add(double length, double[] rank, double[] rankErrors) {
        Cancellation.checkAt(count);
        if (count + 1 == lengths.length) {
            lengths = Arrays.copyOf(lengths, 2 * count);
            firstRanks = Arrays.copyOf(firstRanks, 2 * count);
        }
        lengths[count++] = length;
        addRank(rank, rankErrors);
    }

    /** The rank that the last piece approaches. */
    public void slopeTo(double[] rank, double[] rankErrors) {
        addRank(rank, rankErrors);
    }

    /** Notes that the current job's rank is a sum whose smaller term has lost most of its digits. */
    public void markImprecise() {
        imprecise.set(jobCount);
    }

    private void addRank(double[] rank, double[] rankErrors) {
        int start = numbers();
        if (start + parts > mostNumbers) {
            throw NoValueException.tooManyPieces();
        }
        if (start + parts > values.length) {
            values = Arrays.copyOf(values, Math.min(mostNumbers, 2 * (start + parts)));
            errors = Arrays.copyOf(errors, values.length);
        }
        for (int part = 0; part < parts; part++) {
            values[start + part] = rank[part];
            errors[start + part] = rankErrors[part];
        }
        firstRanks[count] = ++rankCount;
    }

    void endJob() {
        if (++jobCount == firstPieces.length) {
            firstPieces = Arrays.copyOf(firstPieces, 2 * jobCount);
        }
        firstPieces[jobCount] = count;
    }

    int numbers() {
        return rankCount * parts;
    }

    int firstPiece(int job) {
        return firstPieces[job];
    }

    boolean isImprecise(int job) {
        return imprecise.get(job);
    }

    double length(int piece) {
        return lengths[piece];
    }

    int startRank(int piece) {
        return firstRanks[piece];
    }

    int endRank(int piece) {
        return firstRanks[piece + 1] - 1;
    }
}
