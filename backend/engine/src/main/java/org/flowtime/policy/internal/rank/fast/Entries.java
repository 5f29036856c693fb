package org.flowtime.policy.internal.rank.fast;

/**
 * All that is kept of an unfinished job, packed into a few longs so that ten million fit in memory: the last part of its
 * rank, a word of small fields, its age, each leading part with its error, and what the formula works out once for it.
 */
final class Entries {
    /** In a slot that is yet to be worked out. No double that is kept has these bits. */
    static final long UNKNOWN = -1;

    static final int LEVEL = 0;
    static final int AGE = 2;
    static final int FIRST_LEADING = 3;

    /** The job, the leading bits of the level's error, and four flags. */
    private static final int SMALL = 1;

    /** The rank is the one just after the age. */
    static final long TAKEN = 1;

    /** The level was set by the passing of time, and not by the formula alone. */
    static final long TIMED = 2;

    /** The level was read from a table, which gives all jobs of one age the same. */
    static final long TABULATED = 4;

    /** The rank and the age are those at which the piece of a group's member ends. */
    static final long PIECE_END = 8;

    private static final long ERROR_BITS = 0xffff_fff0L;

    /** The slot after the leading parts. */
    final int endOfRank;

    private final Ties ties;

    Entries(int parts, Ties ties) {
        this.endOfRank = FIRST_LEADING + 2 * (parts - 1);
        this.ties = ties;
    }

    static double get(long[] entry, int slot) {
        return Double.longBitsToDouble(entry[slot]);
    }

    static void put(long[] entry, int slot, double value) {
        entry[slot] = Double.doubleToRawLongBits(value);
    }

    static void setLevel(long[] entry, int job, double level, double error, long flags) {
        put(entry, LEVEL, level);
        entry[SMALL] = (long) job << 32 | (Double.doubleToRawLongBits(error) >>> 32 & ERROR_BITS) | flags;
    }

    /** The widths that most formulas have need no loop. */
    static void copy(long[] from, int at, long[] to, int toAt, int width) {
        to[toAt] = from[at];
        to[toAt + 1] = from[at + 1];
        to[toAt + 2] = from[at + 2];
        to[toAt + width - 1] = from[at + width - 1];
        for (int slot = width - 2; slot > 2; slot--) {
            to[toAt + slot] = from[at + slot];
        }
    }

    static void copyLevel(long[] from, long[] to) {
        to[LEVEL] = from[LEVEL];
        to[SMALL] = from[SMALL];
    }

    static int job(long[] entries, int at) {
        return (int) (entries[at + SMALL] >>> 32);
    }

    static double error(long[] entries, int at) {
        return Double.longBitsToDouble((entries[at + SMALL] & ERROR_BITS) << 32);
    }

    static boolean has(long[] entries, int at, long flag) {
        return (entries[at + SMALL] & flag) != 0;
    }

    /** Compares all parts but the last. Parts that differ by no more than their errors are equal. */
    int compareLeading(long[] first, int at, long[] second, int secondAt) {
        for (int slot = FIRST_LEADING; slot < endOfRank; slot += 2) {
            double difference = get(first, at + slot) - get(second, secondAt + slot);
            double slack = get(first, at + slot + 1) + get(second, secondAt + slot + 1);
            if (Math.abs(difference) > slack) {
                return difference < 0 ? -1 : 1;
            }
            ties.report(slack, false);
        }
        return 0;
    }

    /** Compares whole ranks. A tie in the last part is not reported, since a group is often made to meet a rank. */
    int compareRanks(long[] first, int at, long[] second, int secondAt) {
        int order = endOfRank == FIRST_LEADING ? 0 : compareLeading(first, at, second, secondAt);
        double difference = get(first, at) - get(second, secondAt);
        if (order != 0 || Math.abs(difference) <= error(first, at) + error(second, secondAt)) {
            return order;
        }
        return difference < 0 ? -1 : 1;
    }

    /** By rank, and then the earlier job first. Pieces that end together are left to {@link Ties#endPiece}. */
    boolean precedes(long[] first, int at, long[] second, int secondAt) {
        int order = compareRanks(first, at, second, secondAt);
        if (order != 0) {
            return order < 0;
        }
        if (!has(first, at, PIECE_END)) {
            reportTie(first, at, second, secondAt);
        }
        return first[at + SMALL] < second[secondAt + SMALL];
    }

    void reportTie(long[] first, int at, long[] second, int secondAt) {
        if (has(first, at, TABULATED)
                && has(second, secondAt, TABULATED)
                && first[at + AGE] == second[secondAt + AGE]) {
            return;
        }
        ties.report(error(first, at) + error(second, secondAt), has(first, at, TIMED) || has(second, secondAt, TIMED));
    }
}
