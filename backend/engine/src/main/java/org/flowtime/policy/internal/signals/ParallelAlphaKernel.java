package org.flowtime.policy.internal.signals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.parallel.ParallelKernel;
import org.flowtime.policy.internal.parallel.SeatOrder;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.rank.exact.RankScheduler;

/**
 * The paper's rule for α above 0, and so SETF, on several machines, for drawn jobs with true signals. Ties among such jobs are
 * exact or mere chance, so ranks need no error bounds.
 *
 * <p>A job's rank rises at one slope until it signals, and then falls with its remaining work. So seated jobs of either kind
 * keep their order. Of the others, the signalled wait in a queue and the unsignalled in {@link TiedGroups}, the lowest of which
 * shares the machines that the seated jobs leave.
 */
final class ParallelAlphaKernel extends ParallelKernel {
    private final double alpha;
    /** 1 − α, subtracted before rounding. */
    private final double rest;

    private final double slope;
    private final double signalRankPerSize;

    /** The seats of unsignalled jobs, from the lowest rank to the highest. */
    private final SeatList rising;
    /** The seats of signalled jobs, with the highest rank first. */
    private final SeatOrder falling;
    /** By seat: the rank that an unsignalled job had when it was seated. */
    private final double[] firstRanks;

    private final JobQueue waiting = new JobQueue(size.length, this::prefetch);
    private final TiedGroups groups = new TiedGroups(size.length, this::prefetch);

    /** The latest {@code newJobs} jobs before {@code admitted} have neither a seat nor a group yet. */
    private int newJobs;

    private int admitted;

    ParallelAlphaKernel(Timeline timeline, Rational alpha, int machines) {
        super(timeline, machines);
        this.alpha = alpha.doubleValue();
        rest = Rational.ONE.subtract(alpha).doubleValue();
        signalRankPerSize = rest > 0 ? rest : 1;
        slope = signalRankPerSize / this.alpha;
        rising = new SeatList(seats.capacity());
        falling = new SeatOrder(seats.capacity(), /* reversed= */ true);
        firstRanks = new double[seats.capacity()];
    }

    @Override
    protected void admit(int job) {
        admitted = job + 1;
        newJobs++;
        markStartAtRelease(job);
    }

    @Override
    protected boolean assign() {
        if (newJobs > 0) {
            placeNewJobs();
        }
        while (freeMachines() > 0) {
            if (!waiting.isEmpty() && waiting.minKey() <= groups.rank()) {
                seats.putByDue(seats.seat(waiting.minJob(), waiting.minKey()), falling);
                waiting.pop();
            } else if (groups.count() > 0 && groups.count() <= freeMachines()) {
                double rank = groups.rank();
                for (int left = groups.count(); left > 0; left--) {
                    rising.addLast(seatUnsignalled(groups.removeAny(), rank));
                }
            } else {
                break;
            }
        }
        return seats.taken() > 0 || groups.count() > 0;
    }

    private int freeMachines() {
        return machines - seats.taken();
    }

    /** They have the lowest rank of all. */
    private void placeNewJobs() {
        while (freeMachines() < newJobs && seats.taken() > 0) {
            preemptHighest();
        }
        boolean fit = newJobs <= freeMachines();
        for (int job = admitted - newJobs; job < admitted; job++) {
            if (fit) {
                rising.addFirst(seatUnsignalled(job, 0));
            } else {
                addToGroup(job, 0);
            }
        }
        newJobs = 0;
    }

    /** The seat is due at the job's signal. */
    private int seatUnsignalled(int job, double rank) {
        int seat = seats.seat(job, Math.max(0, alpha * size[job] - rank / slope));
        firstRanks[seat] = rank;
        return seat;
    }

    private double signalRank(int job) {
        return signalRankPerSize * size[job];
    }

    /** Only where an unsignalled job is seated. */
    private double highestRisingRank() {
        return firstRanks[rising.last()] + slope * seats.timeSinceSeated(rising.last());
    }

    private void preemptHighest() {
        int seat = falling.first();
        if (falling.isEmpty() || (!rising.isEmpty() && highestRisingRank() >= seats.timeUntilDue(seat))) {
            preemptHighestRising(highestRisingRank());
        } else {
            falling.remove(seat);
            waiting.push(seats.timeUntilDue(seat), seats.vacate(seat));
        }
    }

    /** Moves all the jobs that tie for the highest rising rank to a group of this rank, which is theirs but for rounding. */
    private void preemptHighestRising(double rank) {
        double highest = highestRisingRank();
        do {
            int seat = rising.last();
            rising.remove(seat);
            addToGroup(seats.vacate(seat), Math.min(rank, groups.rank()));
        } while (!rising.isEmpty() && highestRisingRank() >= highest);
    }

    private void addToGroup(int job, double rank) {
        if (signalRank(job) > rank) {
            groups.add(job, rank, signalRank(job));
        } else {
            signalWithoutSeat(job);
        }
    }

    private void signalWithoutSeat(int job) {
        signal(job);
        if (rest > 0) {
            waiting.push(signalRank(job), job);
        } else {
            complete(job);
        }
    }

    private double lowestRankWithoutSeat() {
        return Math.min(groups.rank(), waiting.minKey());
    }

    private double rateInGroup() {
        return (double) freeMachines() / groups.count();
    }

    private boolean groupShares() {
        return groups.count() > 0 && freeMachines() > 0;
    }

    @Override
    protected void step() {
        if (groupShares()) {
            raiseGroup();
            return;
        }
        double above = lowestRankWithoutSeat();
        double untilMeeting = timeToReach(above, slope);
        double duration = Math.min(untilMeeting, seats.timeUntilFirstDue());
        if (!pass(duration, RankScheduler.LOWEST) && duration == untilMeeting) {
            preemptHighestRising(above);
        }
    }

    /** Until the highest seated job that is unsignalled has closed the gap to a rank; infinite if it must signal first. */
    private double timeToReach(double rank, double closingSpeed) {
        return rank == Double.POSITIVE_INFINITY || rising.isEmpty() || signalRank(seats.jobIn(rising.last())) <= rank
                ? Double.POSITIVE_INFINITY
                : Math.max(0, rank - highestRisingRank()) / closingSpeed;
    }

    /** Until the group reaches another rank or a signal, a seated job catches up with it, or a seat is due. */
    private void raiseGroup() {
        double rank = groups.rank();
        double climb = slope * rateInGroup();
        double target = Math.min(groups.nextStop(), waiting.minKey());
        double untilTarget = (target - rank) / climb;
        double untilMeeting = timeToReach(rank, slope - climb);
        double duration = Math.min(Math.min(untilTarget, untilMeeting), seats.timeUntilFirstDue());
        double left = timeLeft();
        double passed = pass(duration, RankScheduler.SHARED) ? left : duration;
        double reached = passed == untilTarget ? target : Math.min(target, rank + passed * climb);
        groups.raiseTo(reached);
        while (groups.firstSignal() <= reached) {
            signalWithoutSeat(groups.removeFirstToSignal());
        }
        if (passed == untilMeeting) {
            preemptHighestRising(reached);
        }
    }

    @Override
    protected void reachDue(int seat) {
        if (falling.contains(seat)) {
            falling.remove(seat);
            complete(seats.vacate(seat));
            return;
        }
        rising.remove(seat);
        int job = seats.jobIn(seat);
        if (signalRank(job) >= lowestRankWithoutSeat()) {
            // It ties with that rank, or has passed it in less time than the clock can show.
            addToGroup(seats.vacate(seat), lowestRankWithoutSeat());
        } else if (rest > 0) {
            signal(job);
            seats.reschedule(seat, size[job] - firstRanks[seat] / slope);
            seats.putByDue(seat, falling);
        } else {
            signalWithoutSeat(seats.vacate(seat));
        }
    }

    @Override
    protected int[] sharingJobs() {
        return groupShares()
                ? IntStream.concat(Arrays.stream(super.sharingJobs()), Arrays.stream(groups.lowestGroup()))
                        .toArray()
                : super.sharingJobs();
    }

    @Override
    protected double weightInShare(int job) {
        return groups.contains(job) ? rateInGroup() : 1;
    }
}
