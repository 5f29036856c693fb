package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import org.flowtime.policy.internal.parallel.Seats;

/**
 * Finds the highest of the {@link Runners}, whose ranks move along lines of any slope. It is a kinetic tournament: each match
 * knows its winner and until when that surely stands. Matches are played again only when someone asks, so while no job waits
 * they cost next to nothing. Rising jobs play in a half of their own, so where a formula has one slope each way, only the final can
 * ever turn.
 */
final class RunnerTournament {
    private static final int NOBODY = -1;
    private static final int RISING_HALF = 3;
    private static final double STALE = Double.NEGATIVE_INFINITY;

    /** A result lapses well before the two ranks meet, as it is their tie that may turn it. */
    private static final double BEFORE_MEETING = 0.99;

    private final Runners runners;
    private final Seats seats;
    private final Entries entries;
    private final int leaves;
    private final int[] winner;

    /** Until when all results in the subtree stand. */
    private final double[] lapse;

    RunnerTournament(Runners runners, Seats seats, Entries entries) {
        this.runners = runners;
        this.seats = seats;
        this.entries = entries;
        leaves = Integer.highestOneBit(seats.capacity() - 1) * 4;
        winner = new int[2 * leaves];
        lapse = new double[2 * leaves];
        Arrays.fill(winner, NOBODY);
        Arrays.fill(lapse, Double.POSITIVE_INFINITY);
    }

    void enter(int seat) {
        set(seat, seat);
    }

    void withdraw(int seat) {
        set(seat, NOBODY);
    }

    private void set(int seat, int player) {
        int leaf = leaves + seat + (runners.slope[seat] > 0 ? leaves / 2 : 0);
        winner[leaf] = player;
        for (int match = leaf / 2; match > 0 && lapse[match] != STALE; match /= 2) {
            lapse[match] = STALE;
        }
    }

    /** The seat of the job that is last by rank, then by being rising, then by being later. There must be one. */
    int highest() {
        replay(1);
        return winner[1];
    }

    /** Only where one is rising. */
    int highestRising() {
        replay(RISING_HALF);
        return winner[RISING_HALF];
    }

    private void replay(int match) {
        if (lapse[match] <= seats.now()) {
            playAgain(match);
        }
    }

    private void playAgain(int match) {
        replay(2 * match);
        replay(2 * match + 1);
        int left = winner[2 * match];
        int right = winner[2 * match + 1];
        lapse[match] = Math.min(lapse[2 * match], lapse[2 * match + 1]);
        if (left == NOBODY || right == NOBODY) {
            winner[match] = Math.max(left, right);
        } else if (runners.keepApart(left, right)) {
            winner[match] = runners.higherOfParallel(left, right);
        } else {
            play(match, left, right);
        }
    }

    private void play(int match, int left, int right) {
        int leading = entries.compareLeading(runners.leadingPartsOf(left), 0, runners.leadingPartsOf(right), 0);
        double lead = runners.roughLevel(left) - runners.roughLevel(right);
        double errors = runners.roughError(left) + runners.roughError(right);
        if (leading == 0 && Math.abs(lead) <= errors) {
            long[] first = runners.entryOf(left);
            long[] second = runners.entryOf(right);
            lead = Entries.get(first, Entries.LEVEL) - Entries.get(second, Entries.LEVEL);
            errors = Entries.error(first, 0) + Entries.error(second, 0);
        }
        double gain = runners.slope[left] - runners.slope[right];
        boolean leftWins = leading != 0 ? leading > 0 : Math.abs(lead) > errors ? lead > 0 : winsTie(left, right);
        winner[match] = leftWins ? left : right;
        if (leading == 0 && (leftWins ? gain < 0 : gain > 0)) {
            double uncertainty =
                    errors + runners.errorOfTime * (Math.abs(runners.slope[left]) + Math.abs(runners.slope[right]));
            double time = Math.max(0, Math.abs(lead) - uncertainty) / Math.abs(gain);
            lapse[match] = Math.min(lapse[match], seats.now() + BEFORE_MEETING * time);
        }
    }

    private boolean winsTie(int left, int right) {
        double first = Math.max(0, runners.slope[left]);
        double second = Math.max(0, runners.slope[right]);
        return first != second ? first > second : seats.jobIn(left) > seats.jobIn(right);
    }

    /** The time until any runner reaches a rank above them all that itself rises by {@code climb}, or else {@code horizon}. */
    double timeToReach(long[] rank, double climb, double horizon) {
        replay(RISING_HALF);
        return timeToReach(RISING_HALF, rank, climb, horizon);
    }

    private double timeToReach(int match, long[] rank, double climb, double horizon) {
        int seat = winner[match];
        if (seat == NOBODY) {
            return horizon;
        }
        long[] entry = runners.entryOf(seat);
        if (entries.compareLeading(entry, 0, rank, 0) != 0) {
            return horizon;
        }
        double time = horizon;
        if (runners.slope[seat] > climb * ParallelRankKernel.ONE_PLUS_TEN_EPSILONS) {
            // Never less than the errors, so that time passes whatever the roundings say.
            double gap = Math.max(
                    Entries.get(rank, Entries.LEVEL) - Entries.get(entry, Entries.LEVEL),
                    Entries.error(rank, 0) + Entries.error(entry, 0));
            time = Math.min(time, gap / (runners.slope[seat] - climb));
        }
        return time <= lapse[match] - seats.now()
                ? time
                : timeToReach(2 * match + 1, rank, climb, timeToReach(2 * match, rank, climb, time));
    }
}
