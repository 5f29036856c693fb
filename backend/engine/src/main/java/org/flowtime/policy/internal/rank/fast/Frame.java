package org.flowtime.policy.internal.rank.fast;

import org.flowtime.policy.internal.rank.formula.RunFaults;

/**
 * The registers in which {@link Term}s work out one job's rank. A term leaves its line here, with a bound on the rounding
 * in its value, by which ties are told from differences. All amounts are in the instance's own unit.
 */
final class Frame {
    /** The relative error that each inexact number is taken to have. It leaves room for the operations on it. */
    static final double ROUNDING = 4e-15;

    static final double LARGEST_WHOLE = 0x1p53;

    final Roundings ties;

    int job;
    double age;
    double size;

    /** 0 until the job signals. */
    double revealedSize;

    /** The job's {@link Entries entry}, which keeps what does not depend on age. */
    long[] entry = {};

    boolean justAfter;

    double intercept;
    double slope;
    double error;

    /** The least greater age at which any term so far changes its line, and the rounding in that. */
    double end;

    double endError;

    /** Whether that end is a step of a table, which is free of rounding. */
    boolean endsAtTable;

    /** The most steps that any {@code floor} so far takes for each unit of age. */
    double stepsPerAge;

    /** Whether some term jumps at this very age, so that the rank here may differ from the rank just after. */
    boolean jumpsHere;

    Frame(Roundings ties) {
        this.ties = ties;
    }

    void begin(boolean after) {
        justAfter = after;
        end = Double.POSITIVE_INFINITY;
        endError = 0;
        endsAtTable = false;
        stepsPerAge = 0;
        jumpsHere = false;
    }

    void set(double newIntercept, double newSlope, double newError) {
        intercept = newIntercept;
        slope = newSlope;
        error = newError;
    }

    void setInexact(double value) {
        set(value, 0, ROUNDING * Math.abs(value));
    }

    double value() {
        return intercept + slope * age;
    }

    /** The sign of a line here or just after, which ends the piece where it reaches 0. */
    int signOf(double lineIntercept, double lineSlope, double lineError) {
        double value = lineIntercept + lineSlope * age;
        if (Math.abs(value) > lineError) {
            if (value * lineSlope < 0) {
                endsAt(-lineIntercept, lineSlope, lineError);
            }
            return value > 0 ? 1 : -1;
        }
        return isOnEdge(lineSlope, lineError) && justAfter ? (lineSlope > 0 ? 1 : -1) : 0;
    }

    /** A line is taken to be at 0. Returns whether it moves on from there. */
    boolean isOnEdge(double lineSlope, double lineError) {
        ties.report(lineError, false);
        jumpsHere |= lineSlope != 0;
        return lineSlope != 0;
    }

    /** A line has this far to go from its intercept. */
    void endsAt(double distance, double lineSlope, double lineError) {
        double change = distance / lineSlope;
        if (change < end) {
            end = change;
            endError = lineError / Math.abs(lineSlope) + ROUNDING * change;
            endsAtTable = false;
        }
    }

    /** Fails if a product or a quotient of numbers that are not 0 has left the range of doubles. */
    void checkRange(double result) {
        if (!(Math.abs(result) > 1e-280 && Math.abs(result) < 1e280)) {
            throw RunFaults.beyondDoubles(job);
        }
    }
}
