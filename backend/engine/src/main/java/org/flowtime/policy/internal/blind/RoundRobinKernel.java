package org.flowtime.policy.internal.blind;

import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.parallel.ParallelKernel;
import org.flowtime.policy.internal.parallel.SeatOrder;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobRing;

/**
 * {@link RoundRobin} on any number of machines. A job that is seated while nobody waits is due at its completion, and its
 * quanta are counted only if someone comes to wait. Service is a count of quanta, so no rounding adds up.
 */
final class RoundRobinKernel extends ParallelKernel {
    private static final double TO_THE_END = Double.POSITIVE_INFINITY;

    private final double quantum;

    /** With the quanta that each job has had. */
    private final JobRing queue = new JobRing();

    /** By seat: the quanta that its job had before, and those that it gets there. */
    private final double[] quantaBefore;

    private final double[] quanta;

    /** By seat. Of jobs whose quanta end together, the lower goes back first: see {@link RoundRobinScheduler}. */
    private final double[] precedence;

    /** The seats of the jobs that run unwatched. */
    private final SeatOrder unwatched;

    /** The jobs whose turn has ended at this instant, and their numbers there by precedence. */
    private final JobQueue endedOrder = new JobQueue();

    private final int[] endedJobs;
    private final double[] endedQuanta;
    private double turns;

    /** The count of turns when a job last came or went, or when rounds were last looked for to skip. */
    private double turnsAtChange;

    RoundRobinKernel(Timeline timeline, Rational quantum, int machines) {
        super(timeline, machines);
        this.quantum = timeline.inUnits(quantum);
        quantaBefore = new double[seats.capacity()];
        quanta = new double[seats.capacity()];
        precedence = new double[seats.capacity()];
        unwatched = new SeatOrder(seats.capacity(), /* reversed= */ false);
        endedJobs = new int[seats.capacity()];
        endedQuanta = new double[seats.capacity()];
    }

    @Override
    protected void admit(int job) {
        queue.add(job, 0);
        turnsAtChange = turns;
    }

    @Override
    protected boolean assign() {
        boolean crowded = queue.size() + endedOrder.size() + seats.taken() > machines;
        if (crowded) {
            watchQuanta();
        }
        for (; !endedOrder.isEmpty(); endedOrder.pop()) {
            queue.add(endedJobs[endedOrder.minJob()], endedQuanta[endedOrder.minJob()]);
        }
        int taking = Math.min(queue.size(), machines - seats.taken());
        turns += taking;
        if (turns > 2 * RoundRobin.MOST_TURNS) {
            throw RoundRobin.tooManyTurns();
        }
        for (int place = 0; place < taking; place++) {
            takeHead(4 * RoundRobin.MOST_TURNS - turns + place, crowded);
        }
        return seats.taken() > 0;
    }

    private void takeHead(double order, boolean crowded) {
        int job = queue.jobAt(0);
        double before = queue.valueAt(0);
        queue.removeFirst();
        markStart(job);
        boolean ends = !crowded || completesWithin(job, before + 1);
        int seat = seats.seat(job, ends ? size[job] - before * quantum : quantum);
        quantaBefore[seat] = before;
        quanta[seat] = ends ? TO_THE_END : 1;
        precedence[seat] = order;
        if (!crowded) {
            unwatched.put(seat, seat, 0, 0);
        }
    }

    private boolean completesWithin(int job, double count) {
        closeCalls.weighGiven(size[job], count * quantum);
        return size[job] <= count * quantum * (1 + Timeline.TOLERANCE);
    }

    /** Makes each unwatched job due at the end of its present quantum, which may be now. */
    private void watchQuanta() {
        while (!unwatched.isEmpty()) {
            int seat = unwatched.first();
            unwatched.remove(seat);
            double served = seats.timeSinceSeated(seat);
            closeCalls.weigh(served, Math.max(1, Math.rint(served / quantum)) * quantum);
            double count = Math.max(1, Math.ceil((served - Math.min(slack(), 1e-3 * quantum)) / quantum));
            if (!completesWithin(seats.jobIn(seat), quantaBefore[seat] + count)) {
                quanta[seat] = count;
                seats.reschedule(seat, count * quantum);
            }
        }
        endWhatIsDue();
    }

    @Override
    protected void step() {
        if (queue.size() > 0 && turns - turnsAtChange > 2.0 * (queue.size() + machines)) {
            turnsAtChange = turns;
            skipRounds();
        }
        pass(seats.timeUntilFirstDue(), RoundRobin.REASON);
    }

    /** While no job comes or goes, all is as before after each round of n·quantum, in which each of the n jobs has m turns. */
    private void skipRounds() {
        double round = (queue.size() + machines) * quantum;
        double fewestTurnsLeft = Double.POSITIVE_INFINITY;
        for (int place = 0; place < queue.size(); place++) {
            fewestTurnsLeft = Math.min(fewestTurnsLeft, size[queue.jobAt(place)] / quantum - queue.valueAt(place));
        }
        for (int seat = 0; seat < machines; seat++) {
            fewestTurnsLeft = Math.min(fewestTurnsLeft, size[seats.jobIn(seat)] / quantum - quantaBefore[seat]);
        }
        // Two quanta short of any event, so that every close call is still met turn by turn.
        double rounds = Math.floor(Math.min((fewestTurnsLeft - 2) / machines, (timeUnseen() - 2 * quantum) / round));
        if (rounds < 1) {
            return;
        }
        queue.addToAll(rounds * machines);
        for (int seat = 0; seat < machines; seat++) {
            quantaBefore[seat] += rounds * machines;
            seats.postpone(seat, rounds * round);
            seats.reschedule(seat, quantum);
        }
        pass(rounds * round, RoundRobin.REASON);
    }

    @Override
    protected void reachDue(int seat) {
        if (unwatched.contains(seat)) {
            unwatched.remove(seat);
        }
        int job = seats.vacate(seat);
        if (quanta[seat] == TO_THE_END) {
            turnsAtChange = turns;
            complete(job);
            return;
        }
        if (closeCalls.isWatching()) {
            // Which of two turns ends first settles their order in the queue for good.
            closeCalls.weigh(timeSinceLastRelease(), timeSinceLastRelease() + seats.timeUntilFirstDue());
        }
        endedJobs[endedOrder.size()] = job;
        endedQuanta[endedOrder.size()] = quantaBefore[seat] + quanta[seat];
        endedOrder.push(precedence[seat], endedOrder.size());
    }
}
