package org.flowtime.policy.internal.rank.fast;

import org.flowtime.fast.CloseCalls;
import org.flowtime.policy.internal.parallel.Seats;
import org.flowtime.policy.internal.queue.JobStack;

/**
 * Where each unfinished job of a formula is on several machines. The lowest are {@link Runners}. Above them come the waiting
 * jobs, in a queue, and the {@link GroupStack groups} of rising jobs with equal ranks. The lowest group shares the machines
 * that the runners leave.
 */
final class Assignment {
    /** Making two ranks equal may move this many times the error of the clock in work, before the run is in doubt. */
    private static final int MOST_CLOCK_ERRORS = 100;

    final Runners runners;
    final RunnerTournament tournament;
    final EntryQueue waiting;
    final GroupStack groups;
    final GroupMembers members;

    /** The jobs that have been given a seat at age 0, each with that seat. They may have lost it again. */
    final JobStack newlySeated = new JobStack();

    /** The jobs that have joined a group at age 0, each with that group's height in the stack. */
    final JobStack newlyGrouped = new JobStack();

    /** How far times may be off, because ranks that were large beside the work were rounded. */
    double clockError;

    private final Ranker ranker;
    private final Entries entries;
    private final Seats seats;
    private final int machines;
    private final CloseCalls closeCalls;
    private final Ties ties;
    private final long[] entry;

    /** No more waiting jobs than this can be lower than a runner that does not rise: only a new rank can be. */
    private int newRanks;

    Assignment(Ranker ranker, Seats seats, int machines, CloseCalls closeCalls, Ties ties) {
        this.ties = ties;
        this.ranker = ranker;
        this.entries = ranker.entries;
        this.seats = seats;
        this.machines = machines;
        this.closeCalls = closeCalls;
        runners = new Runners(seats, ranker.width, entries.endOfRank == Entries.FIRST_LEADING);
        tournament = new RunnerTournament(runners, seats, entries);
        waiting = new EntryQueue(entries, ranker.width);
        groups = new GroupStack(entries.endOfRank);
        members = new GroupMembers(entries, ranker.width);
        entry = new long[ranker.width];
    }

    /** Takes in a job that has just been ranked. */
    void enter(long[] job) {
        newRanks++;
        waiting.push(job);
    }

    /** Whether any job is without a machine of its own. */
    boolean isCrowded() {
        return !waiting.isEmpty() || groups.size() > 0;
    }

    /** The machines that the lowest group has; 0 where there is no group. */
    int sharedMachines() {
        return groups.size() == 0 ? 0 : machines - seats.taken();
    }

    /** The lowest rank that is not a runner's. Only where the machines are {@link #isCrowded crowded}. */
    long[] rankAboveRunners() {
        return waitingJobIsNext() ? waiting.least : groups.top().rank;
    }

    /** On equal ranks a job that is not known to be rising goes first. */
    private boolean waitingJobIsNext() {
        return !waiting.isEmpty()
                && (groups.size() == 0 || entries.compareRanks(waiting.least, 0, groups.top().rank, 0) <= 0);
    }

    /** Moves jobs until the lowest have the machines. */
    void settle() {
        while (isCrowded() && movesAJob()) {
            // Each turn seats a job, or breaks up a group.
        }
        newRanks = 0;
    }

    private boolean movesAJob() {
        if (!waitingJobIsNext()) {
            boolean brokenUp = !balance(groups.top());
            if (brokenUp) {
                groups.pop();
            }
            return brokenUp;
        }
        boolean getsSeat = seats.taken() < machines || beatsARunner(waiting.least);
        if (getsSeat) {
            takeFirstWaiting();
        }
        return getsSeat;
    }

    private boolean beatsARunner(long[] job) {
        if (newRanks <= 0 && !runners.anyRising()) {
            return false;
        }
        int seat = newRanks > 0 ? tournament.highest() : tournament.highestRising();
        return runners.slope[seat] > 0
                ? entries.compareRanks(job, 0, runners.entryOf(seat), 0) <= 0
                : entries.precedes(job, 0, runners.entryOf(seat), 0);
    }

    private void takeFirstWaiting() {
        waiting.popInto(entry);
        boolean keepsItsRank = Entries.has(entry, 0, Entries.TAKEN);
        ranker.take(entry);
        if (!keepsItsRank) {
            waiting.push(entry);
            return;
        }
        newRanks--;
        ranker.checkRise(entry, runners.errorOfTime);
        seat(ranker.intercept, ranker.slope, ranker.end);
        if (seats.taken() > machines) {
            unseat(tournament.highest());
        }
    }

    private void seat(double intercept, double slope, double end) {
        int seat = runners.add(entry, intercept, slope, end);
        tournament.enter(seat);
        if (Entries.get(entry, Entries.AGE) == 0) {
            newlySeated.push(Entries.job(entry, 0), seat);
        }
    }

    /** Returns the job's entry. */
    long[] vacate(int seat) {
        tournament.withdraw(seat);
        return runners.remove(seat);
    }

    private void unseat(int seat) {
        long[] job = runners.entryOf(seat);
        vacate(seat);
        if (runners.slope[seat] > 0) {
            join(job, runners.intercept[seat], runners.slope[seat], runners.end[seat]);
        } else {
            waiting.push(job);
        }
    }

    private void join(long[] job, double intercept, double slope, double end) {
        if (groups.size() == 0 || entries.compareRanks(job, 0, groups.top().rank, 0) < 0) {
            groups.push(job).firstMember = members.size();
        }
        if (Entries.get(job, Entries.AGE) == 0) {
            newlyGrouped.push(Entries.job(job, 0), groups.size());
        }
        GroupStack.Group group = groups.top();
        double apart = Math.abs(Entries.get(job, Entries.LEVEL) - group.level());
        clockError = Math.max(clockError, Frame.ROUNDING * Math.abs(group.level()) / slope);
        // The sharper rank counts: the error of a steep one would be a great deal of work for one that is nearly flat.
        boolean sharper = Entries.error(job, 0) < Entries.error(group.rank, 0);
        if (apart * (sharper ? group.workPerLevel() : 1 / slope)
                > MOST_CLOCK_ERRORS * machines * (runners.errorOfTime + clockError)) {
            ties.reportLostOrder();
        }
        if (sharper) {
            Entries.copyLevel(job, group.rank);
        }
        group.count++;
        group.addWork(1 / slope);
        closeCalls.weighDigits(Entries.job(job, 0), Math.abs(intercept) / slope);
        members.add(job, intercept, slope, end);
    }

    /**
     * Takes the rising runners of its rank into the group, and seats each member whose share would be a whole machine or more.
     * Returns whether any member is left.
     */
    private boolean balance(GroupStack.Group group) {
        while (runners.anyRising()) {
            int seat = tournament.highestRising();
            if (entries.compareRanks(runners.entryOf(seat), 0, group.rank, 0) < 0) {
                break;
            }
            unseat(seat);
        }
        while (group.count > 0 && seats.taken() < machines) {
            int place = members.slowestFrom(group.firstMember);
            double slope = members.slopeAt(place);
            int shared = machines - seats.taken();
            // However little the others need, they must keep a machine.
            if (slope * group.workPerLevel() > shared * ParallelRankKernel.ONE_PLUS_EPSILON
                    || (shared == 1 && group.count > 1)) {
                break;
            }
            double intercept = members.interceptAt(place);
            double end = Entries.get(leave(place), Entries.AGE);
            int job = Entries.job(entry, 0);
            Entries.put(
                    entry, Entries.AGE, Math.max(0, Math.min(Math.nextDown(end), (group.level() - intercept) / slope)));
            Entries.setLevel(entry, job, group.level(), Entries.error(group.rank, 0), Entries.TAKEN | Entries.TIMED);
            seat(intercept, slope, end);
        }
        return group.count > 0;
    }

    /** Takes a member out of the top group. Its entry has the age at which its piece ends. */
    long[] leave(int place) {
        groups.top().count--;
        groups.top().addWork(-1 / members.slopeAt(place));
        members.removeInto(place, entry);
        return entry;
    }
}
