package org.flowtime.policy.internal.rank.fast;

import org.flowtime.policy.internal.parallel.Seats;

/** The jobs that have a machine to themselves, by seat. Each follows its line to the end of its piece. */
final class Runners {
    private static final double ROUGH = 1e-13;

    final double[] intercept;
    final double[] slope;

    /** The age at which the piece ends. */
    final double[] end;

    /** How far the present time may be off. */
    double errorOfTime;

    private final Seats seats;
    private final int width;
    private final boolean onePart;
    private final long[][] entries;
    private final double[] firstAge;
    private final double[] firstError;

    /** The level that the line has at the start of the busy period, and a generous bound on the rounding in that. */
    private final double[] origin;

    private final double[] errorOfOrigin;
    private int rising;

    Runners(Seats seats, int width, boolean onePart) {
        this.onePart = onePart;
        this.seats = seats;
        this.width = width;
        intercept = new double[seats.capacity()];
        slope = new double[seats.capacity()];
        end = new double[seats.capacity()];
        firstAge = new double[seats.capacity()];
        firstError = new double[seats.capacity()];
        origin = new double[seats.capacity()];
        errorOfOrigin = new double[seats.capacity()];
        entries = new long[seats.capacity()][width];
    }

    boolean anyRising() {
        return rising > 0;
    }

    /** Returns the seat. */
    int add(long[] entry, double lineIntercept, double lineSlope, double endAge) {
        double age = Entries.get(entry, Entries.AGE);
        int seat = seats.seat(Entries.job(entry, 0), Math.max(0, endAge - age));
        System.arraycopy(entry, 0, entries[seat], 0, width);
        intercept[seat] = lineIntercept;
        slope[seat] = lineSlope;
        end[seat] = endAge;
        firstAge[seat] = age;
        firstError[seat] = Entries.error(entry, 0);
        origin[seat] = lineIntercept + lineSlope * (age - seats.now());
        errorOfOrigin[seat] = firstError[seat] + ROUGH * (Math.abs(lineIntercept) + Math.abs(lineSlope) * endAge);
        rising += lineSlope > 0 ? 1 : 0;
        return seat;
    }

    /** What the seat held stays there until it is taken again. Returns its entry, as it was last {@link #entryOf asked for}. */
    long[] remove(int seat) {
        rising -= slope[seat] > 0 ? 1 : 0;
        seats.vacate(seat);
        return entries[seat];
    }

    /** Whether two ranks of one part move side by side, and plainly differ. */
    boolean keepApart(int seat, int other) {
        return onePart
                && slope[seat] == slope[other]
                && Math.abs(origin[seat] - origin[other]) > roughError(seat) + roughError(other);
    }

    /** Without a branch, which the processor would guess wrong half the time. */
    int higherOfParallel(int seat, int other) {
        return seat ^ ((seat ^ other) & (int) (Double.doubleToRawLongBits(origin[seat] - origin[other]) >> 63));
    }

    /** The level now, which is quicker to get than the {@link #entryOf entry}'s. */
    double roughLevel(int seat) {
        return origin[seat] + slope[seat] * seats.now();
    }

    /** It covers both the rough level's error and the entry's. */
    double roughError(int seat) {
        return errorOfOrigin[seat] + 2 * Math.abs(slope[seat]) * errorOfTime;
    }

    /** An entry that is right in all but its age and its level. */
    long[] leadingPartsOf(int seat) {
        return entries[seat];
    }

    /** With the job's age and rank as they are now. */
    long[] entryOf(int seat) {
        long[] entry = entries[seat];
        double since = seats.timeSinceSeated(seat);
        if (since > 0) {
            double age = firstAge[seat] + since;
            Entries.put(entry, Entries.AGE, age < end[seat] ? age : Math.nextDown(end[seat]));
            if (slope[seat] != 0) {
                double pace = Math.abs(slope[seat]);
                Entries.setLevel(
                        entry,
                        seats.jobIn(seat),
                        intercept[seat] + slope[seat] * age,
                        Math.max(firstError[seat] + pace * Frame.ROUNDING * since, pace * errorOfTime),
                        Entries.TAKEN | Entries.TIMED);
            }
        }
        return entry;
    }
}
