package org.flowtime.policy.internal.parallel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The jobs that have a machine to themselves, each until it is due. Many machines are hardly ever all idle, so the clock runs
 * on for a whole trace. Each moment is therefore the sum of two doubles, in which a tiny job keeps its digits.
 */
public final class Seats {
    private final SeatOrder byDue;
    private final double[] dues;
    private final double[] restOfDues;
    private final int[] jobs;
    private final double[] starts;
    private final double[] restOfStarts;

    /** A stack, which is as high as there are seats that are not taken. */
    private final int[] free;

    private int taken;

    /** No seat from this one on has ever been taken. */
    private int used;

    private double now;
    private double restOfNow;

    Seats(int count) {
        byDue = new SeatOrder(count, /* reversed= */ false);
        dues = new double[count];
        restOfDues = new double[count];
        jobs = new int[count];
        starts = new double[count];
        restOfStarts = new double[count];
        free = new int[count];
        Arrays.setAll(free, place -> count - 1 - place);
    }

    /** Seats are numbered below this. */
    public int capacity() {
        return jobs.length;
    }

    public int taken() {
        return taken;
    }

    /** Returns the job's seat. */
    public int seat(int job, double duration) {
        int seat = free[free.length - ++taken];
        used = Math.max(used, taken);
        jobs[seat] = job;
        starts[seat] = now;
        restOfStarts[seat] = restOfNow;
        reschedule(seat, duration);
        return seat;
    }

    /** The job is due this long after it was seated. */
    public void reschedule(int seat, double duration) {
        double sum = starts[seat] + duration;
        double rest = lostInSum(starts[seat], duration, sum) + restOfStarts[seat];
        dues[seat] = sum + rest;
        restOfDues[seat] = rest - (dues[seat] - sum);
        byDue.put(seat, dues[seat], restOfDues[seat], 0);
    }

    /** As if the job had been seated this much later. It must be {@link #reschedule rescheduled}. */
    public void postpone(int seat, double delay) {
        double sum = starts[seat] + delay;
        restOfStarts[seat] += lostInSum(starts[seat], delay, sum);
        starts[seat] = sum;
    }

    private static double lostInSum(double first, double second, double sum) {
        double back = sum - first;
        return (first - (sum - back)) + (second - back);
    }

    /** Returns the job that had it. */
    public int vacate(int seat) {
        int job = jobs[seat];
        jobs[seat] = -1;
        byDue.remove(seat);
        free[free.length - taken--] = seat;
        return job;
    }

    /** −1 once the seat has been vacated. */
    public int jobIn(int seat) {
        return jobs[seat];
    }

    /** The seats that are taken, in no order. */
    public IntStream all() {
        return IntStream.range(0, used).filter(byDue::contains);
    }

    public int firstDue() {
        return byDue.first();
    }

    /** Infinite where no seat is taken. */
    public double timeUntilFirstDue() {
        return taken() == 0 ? Double.POSITIVE_INFINITY : timeUntilDue(firstDue());
    }

    public double timeUntilDue(int seat) {
        return (dues[seat] - now) + (restOfDues[seat] - restOfNow);
    }

    public double timeSinceSeated(int seat) {
        return (now - starts[seat]) + (restOfNow - restOfStarts[seat]);
    }

    /** Puts a seat into an order by when it is due, and then by its job. */
    public void putByDue(int seat, SeatOrder order) {
        order.put(seat, dues[seat], restOfDues[seat], jobs[seat]);
    }

    /** Roughly the time since the busy period began. */
    public double now() {
        return now;
    }

    double timeSince(double moment) {
        return (now - moment) + restOfNow;
    }

    void setClock(double moment) {
        now = moment;
        restOfNow = 0;
    }

    void advance(double duration) {
        double sum = now + duration;
        double rest = lostInSum(now, duration, sum) + restOfNow;
        now = sum + rest;
        restOfNow = rest - (now - sum);
    }

    void advanceToFirstDue() {
        now = dues[firstDue()];
        restOfNow = restOfDues[firstDue()];
    }
}
