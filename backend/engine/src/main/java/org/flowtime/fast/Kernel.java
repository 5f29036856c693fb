package org.flowtime.fast;

import java.util.Arrays;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Reason;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.JobFault;
import org.jspecify.annotations.Nullable;

/**
 * A policy in double arithmetic, good for one run unless it can {@link #rewind}. This class walks through the releases; a subclass keeps its waiting
 * jobs, and spends the time from each release to the next through the methods here, which settle ties and keep the
 * records. Jobs are numbered from earlier to later.
 */
public abstract class Kernel {
    private static final double[] NOT_KEPT = {};
    private static final int STEPS_BETWEEN_CHECKS = 2048;

    /** Each job's size. Shared between runs: never write to it. */
    protected final double[] size;

    /** Is told of comparisons between ranks, which rounding could decide. */
    protected final CloseCalls closeCalls;

    final Timeline timeline;
    final int machineCount;
    private final double[] release;

    /** By job. */
    double[] flowTimes = NOT_KEPT;
    /** By job, measured from its release. */
    double[] signalDelays = NOT_KEPT;
    /** By job, measured from its release, and negated: the sign bit marks a job that has started. */
    double[] startDelays = NOT_KEPT;

    /** In order of completion, measured from the start of the busy period. */
    double[] finishTimes = NOT_KEPT;

    @Nullable
    StepListener listener;

    boolean used;
    private int completed;
    private int stepsSinceCheck;

    /** How many released jobs have not been marked as started. */
    private int unstarted;

    private boolean findsStarts;

    private final Tally tally = new Tally();
    private double lastRelease;
    private int firstAtLastRelease;
    private double elapsed;
    private double gap;
    private double pastTolerance;
    private double latestFit;
    private double timeUp;

    /** Something that ends less than this from the next release is a close call. */
    private double closeMargin;

    /** A flow time below this may have lost digits. */
    private double shortFlow = Double.NEGATIVE_INFINITY;

    private int completedByLastRelease;

    /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
    @SuppressWarnings("unused")
    private double prefetched;

    protected Kernel(Timeline timeline) {
        this(timeline, 1);
    }

    /**
     * A kernel for several machines {@link #share shares} them all, and gives no job more than one. It may not idle while a
     * job waits, so that it is empty whenever one machine would be, which is where the timeline's busy periods start.
     */
    protected Kernel(Timeline timeline, int machineCount) {
        this.machineCount = machineCount;
        this.timeline = timeline;
        this.size = timeline.size;
        this.release = timeline.release;
        this.closeCalls = new CloseCalls(timeline, machineCount);
    }

    /** Takes in a released job. */
    protected abstract void admit(int job);

    /**
     * Makes ready, without allocating, to run again on other numbers in the same timeline, after a run that completed all
     * its jobs. If it returns false, {@link Trials} makes a new kernel for each run.
     */
    protected boolean rewind() {
        return false;
    }

    /** Serves jobs while {@link #hasTime()} and there are any. */
    protected abstract void serve();

    /** The jobs among which the machine is being {@link #share shared}, in any order. Called only if {@link #isTraced()}. */
    protected int[] sharingJobs() {
        throw new UnsupportedOperationException("This kernel never shares the machine");
    }

    /** One of the {@link #sharingJobs()} gets a rate in proportion to this. */
    protected double weightInShare(int job) {
        return 1;
    }

    /** The parts of the rank that wins the step about to be taken; none for a policy that shows no rank. */
    protected double[] runningRank() {
        return NOT_KEPT;
    }

    /**
     * Whether this kernel calls {@link #markStart} for a job whose first service is a share, unless that is at its release.
     * Otherwise the starts are found from {@link #sharingJobs()}, which is slow where many jobs share.
     */
    protected boolean marksSharedStarts() {
        return false;
    }

    /** Whether {@link #sharingJobs()} will be called. */
    protected final boolean isTraced() {
        return listener instanceof Tracer || findsStarts;
    }

    /** How much time may now pass in one step that stands for many, without the schedule showing it. */
    @Internal
    protected final double timeUnseen() {
        return listener instanceof Tracer tracer
                ? Math.min(timeLeft(), tracer.timeUnseen(lastRelease + elapsed))
                : timeLeft();
    }

    /** The time from the start of the busy period to the last release. */
    @Internal
    protected final double timeOfLastRelease() {
        return lastRelease;
    }

    @Internal
    protected final double timeSinceLastRelease() {
        return elapsed;
    }

    protected final double timeSinceReleaseOf(int job) {
        // In this order, a tiny job late in a long busy period keeps all its digits.
        return (lastRelease - releaseOf(job)) + elapsed;
    }

    /** The jobs of a batch all read one place, which stays in the cache. */
    private double releaseOf(int job) {
        return release[Math.min(job, firstAtLastRelease)];
    }

    private boolean awaitsStarts() {
        return startDelays.length > 0 && unstarted != 0;
    }

    /** A job is about to be served. Only the first call for each job counts. */
    protected final void markStart(int job) {
        if (awaitsStarts() && Double.doubleToRawLongBits(startDelays[job]) == 0) {
            startDelays[job] = -timeSinceReleaseOf(job);
            unstarted--;
        }
    }

    /** A job that has just been admitted is served at once. */
    @Internal
    protected final void markStartAtRelease(int job) {
        if (startDelays.length > 0) {
            startDelays[job] = -0.0;
            unstarted--;
        }
    }

    /**
     * Brings the records of a job that will soon run into the cache. In a large backlog they lie far apart, and the processor
     * fetches those of many jobs in the time of one. Any other number is ignored.
     */
    @Internal
    protected final void prefetch(int job) {
        if (job >= 0 && job < size.length) {
            prefetched += releaseOf(job)
                    + (flowTimes.length > 0 ? flowTimes[job] + size[job] : 0)
                    + (awaitsStarts() ? startDelays[job] : 0);
        }
    }

    /** Whether any time is left before the next release. */
    protected final boolean hasTime() {
        return elapsed < timeUp;
    }

    /** Whether something that takes this long ends by the next release, a tie included. */
    protected final boolean fits(double duration) {
        weighAgainstRelease(duration);
        return fitsOrNearly(duration);
    }

    /** Like {@link #fits}, for a step that changes nothing by ending within rounding of the release. */
    protected final boolean fitsOrNearly(double duration) {
        return elapsed + duration <= latestFit;
    }

    /** Reports that a choice hangs on whether something that takes this long ends by the next release. */
    protected final void weighAgainstRelease(double duration) {
        double overrun = elapsed + duration - gap;
        if (Math.abs(overrun) < closeMargin) {
            closeCalls.closeBy(overrun, gap);
        }
    }

    /** The time until the next release. It is finite wherever something does not {@link #fits fit}. */
    protected final double timeLeft() {
        return gap - elapsed;
    }

    /** How far apart two times or amounts of work may now be, and still be equal. */
    protected final double tolerance() {
        // Rounding comes from the past. A next release that is far off must not swamp the tiny amounts before it.
        return pastTolerance;
    }

    /** Whether two jobs are released at one instant. */
    protected final boolean releasedTogether(int job, int next) {
        return timeline.releasedTogether(job, next);
    }

    /** Gives the machine to one job. */
    protected final void run(int job, double duration, Reason reason) {
        if (listener != null) {
            listener.ran(job, lastRelease + elapsed, duration, reason);
        }
        if (duration > 0) {
            markStart(job);
        }
        elapsed += duration;
        countStep();
    }

    /** Shares the machine among the {@link #sharingJobs()}. */
    protected final void share(double duration, Reason reason) {
        if (listener != null) {
            listener.shared(lastRelease + elapsed, duration, reason);
        }
        if (findsStarts && unstarted > 0 && duration > 0) {
            Arrays.stream(sharingJobs()).forEach(this::markStart);
        }
        elapsed += duration;
        countStep();
    }

    /** Runs a job until it completes or the next is released, and returns the work that it then has left. */
    protected final double runToCompletion(int job, double remaining, Reason reason) {
        if (fits(remaining)) {
            run(job, remaining, reason);
            complete(job);
            return 0;
        }
        double duration = timeLeft();
        run(job, duration, reason);
        return remaining - duration;
    }

    protected final void signal(int job) {
        if (signalDelays.length > 0) {
            signalDelays[job] = timeSinceReleaseOf(job);
        }
    }

    protected final void complete(int job) {
        double flowTime = timeSinceReleaseOf(job);
        if (flowTime < shortFlow) {
            boolean hadOwnMachine = machineCount > 1 && flowTime <= size[job] * (1 + Timeline.TOLERANCE);
            closeCalls.shortFlow(
                    job,
                    flowTime,
                    hadOwnMachine || (release[job] == lastRelease && completed == completedByLastRelease));
        }
        if (flowTimes.length > 0) {
            // No job is done sooner than its size allows, whatever the roundings say.
            flowTimes[job] = flowTime < size[job] ? size[job] : flowTime;
        }
        if (completed < finishTimes.length) {
            finishTimes[completed] = lastRelease + elapsed;
        }
        tally.add(job, flowTime);
        completed++;
        countStep();
    }

    /** Nearly all checks happen at releases, so the JIT compiler can leave this call out of the hot loops, where it costs 7 %. */
    private void countStep() {
        if (++stepsSinceCheck > 2 * STEPS_BETWEEN_CHECKS) {
            checkCancellation();
        }
    }

    private void checkCancellation() {
        stepsSinceCheck = 0;
        Cancellation.check();
    }

    /** Runs the jobs from the start of a busy period on, and returns their total flow time in the instance's unit. */
    final double runFrom(int first) {
        try {
            return walkReleasesFrom(first);
        } catch (JobFault fault) {
            throw fault.named(timeline.order, timeline.instance.ids());
        }
    }

    /** Of a run that has ended, in the instance's unit. */
    final double makespan() {
        ReleaseOrder order = timeline.order;
        return timeline.instance.releases().difference(order.position(size.length - 1), order.position(0))
                + timeline.duration(elapsed);
    }

    private double walkReleasesFrom(int first) {
        if (used) {
            throw new IllegalStateException("A kernel is good for one run");
        }
        used = true;
        tally.clear();
        completed = first;
        findsStarts = startDelays.length > 0 && !marksSharedStarts();
        boolean watching = closeCalls.isWatching() || closeCalls.watchesDigits();
        for (int job = first; job < size.length; job++) {
            if (listener != null && !listener.goesOnTo(job)) {
                break;
            }
            if (++stepsSinceCheck > STEPS_BETWEEN_CHECKS) {
                checkCancellation();
            }
            unstarted++;
            admit(job);
            firstAtLastRelease = job == first || gap > 0 ? job : firstAtLastRelease;
            lastRelease = release[job];
            double next = release[job + 1];
            boolean endsPeriod = timeline.startsPeriod(job + 1);
            gap = endsPeriod ? Double.POSITIVE_INFINITY : next - lastRelease;
            if (gap > 0) {
                elapsed = 0;
                pastTolerance = Timeline.TOLERANCE * lastRelease;
                double tolerance = endsPeriod ? pastTolerance : Timeline.TOLERANCE * next;
                latestFit = gap + tolerance;
                timeUp = gap > tolerance ? gap - tolerance : gap;
                if (watching) {
                    closeCalls.scale = lastRelease;
                    closeMargin = closeCalls.margin * (endsPeriod ? lastRelease : next);
                    shortFlow = closeCalls.shortFlowAt(lastRelease);
                    completedByLastRelease = completed;
                }
                serve();
            }
        }
        if (!(listener instanceof Tracer)) {
            tally.checkEachOnce(completed, size.length);
        }
        return timeline.duration(tally.total());
    }
}
