package org.flowtime.policy.internal.rank.fast;

import org.flowtime.policy.internal.parallel.Seats;

/** The jobs that have a machine to themselves, by seat. Each follows its line to the end of its piece. */
final class Runners {
    final double[] intercept;
    final double[] slope;

    /** The age at which the piece ends. */
    final double[] end;

    /** How far the present time may be off. */
    double errorOfTime;

    private final Seats seats;
    private final int width;
    private final long[][] entries;
    private final double[] firstAge;
    private final double[] firstError;
    private int rising;

    Runners(Seats seats, int width) {
        this.seats = seats;
        this.width = width;
        intercept = new double[seats.capacity()];
        slope = new double[seats.capacity()];
        end = new double[seats.capacity()];
        firstAge = new double[seats.capacity()];
        firstError = new double[seats.capacity()];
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
        rising += lineSlope > 0 ? 1 : 0;
        return seat;
    }

    /** What the seat held stays there until it is taken again. Returns its entry, as it was last {@link #entryOf asked for}. */
    long[] remove(int seat) {
        rising -= slope[seat] > 0 ? 1 : 0;
        seats.vacate(seat);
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
