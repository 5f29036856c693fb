package org.flowtime.exact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.model.Range;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One policy, in rational arithmetic, from event to event.
 *
 * <p>At one instant, completions and signals come first, then all releases, and then the policy decides. The run can be
 * paused at any time, given later jobs, and told a size that was left open, which is all that an adversary needs.
 * Each event takes time linear in the number of unfinished jobs.
 */
public final class ExactRun {
    private static final Range ALPHAS = Range.from("0", "1");
    private static final Range SPEEDS = Range.above("0");

    private final Unfinished<?> unfinished;
    private final @Nullable Rational alpha;
    private final Rational speed;
    private final WorkBudget budget;
    private final ServiceClock clock;
    private final Machine machine;
    private final List<JobState> jobs = new ArrayList<>();
    private @Nullable Predicate<ExactPiece> listener;
    private boolean abandoned;
    private boolean timeToLookAhead;
    private @Nullable Rational now;
    private int released;

    /**
     * Starts a run without jobs.
     *
     * @param alpha the fraction at which jobs signal; null where the policy does not listen
     */
    public <J extends JobView> ExactRun(
            Knowledge<J> knowledge, Scheduler<J> scheduler, @Nullable Rational alpha, Rational speed, Limits limits) {
        this.unfinished = new Unfinished<>(knowledge, scheduler);
        this.alpha = alpha == null ? null : ALPHAS.checked("alpha", alpha);
        this.speed = SPEEDS.checked("speed", speed);
        this.budget = new WorkBudget(limits.exactWork(), () -> {
            timeToLookAhead = true;
            limits.reportLongWork(jobs.size());
        });
        this.clock = new ServiceClock(budget);
        this.machine = new Machine(clock);
    }

    /**
     * Reports each stretch between two events from now on; neighbours with the same jobs are not joined. Once the consumer
     * answers false, the run goes no further.
     */
    public void onPiece(Predicate<ExactPiece> consumer) {
        listener = consumer;
    }

    /** Adds a job, released no earlier than any before it or than the present, and returns its index. */
    public int add(Job job) {
        JobState state = newJob(job.release(), job.prediction());
        setSize(state, job.size(), job.signalAt());
        return state.index;
    }

    /** Like {@link #add(Job)}, for the job at a position of an instance, with all its attributes. */
    public int add(Instance instance, int position) {
        int index = add(instance.job(position));
        Map<JobAttribute, Rational> attributes = new EnumMap<>(JobAttribute.class);
        for (JobAttribute attribute : JobAttribute.values()) {
            if (attribute.knowledge().equals(Knowledge.NOTHING.name())) {
                attributes.compute(attribute, (key, none) -> instance.attribute(attribute, position));
            }
        }
        jobs.get(index).attributes = attributes;
        return index;
    }

    /** Adds a job that neither signals nor completes until {@link #fixSize} is called. */
    public int addOpen(Rational release) {
        return newJob(release, null).index;
    }

    private JobState newJob(Rational release, @Nullable Rational prediction) {
        if ((now != null && release.isLessThan(now))
                || (!jobs.isEmpty() && release.isLessThan(jobs.get(jobs.size() - 1).release))) {
            throw new IllegalArgumentException("Jobs must be added in order of release, and not in the past");
        }
        JobState state = new JobState(jobs.size(), release, prediction, clock);
        state.listens = alpha != null;
        jobs.add(state);
        return state;
    }

    /** Sets an open size. It must agree with what the policy has seen: the job cannot have signalled or ended before now. */
    public void fixSize(int job, Rational size) {
        JobState state = jobs.get(job);
        Rational milestone = alpha == null ? size : alpha.multiply(size);
        int order = state.served().compareTo(milestone);
        boolean reachedJustNow = order == 0 && state.isRunning();
        if (state.size != null || size.signum() <= 0 || (order >= 0 && !reachedJustNow)) {
            throw new IllegalArgumentException(
                    "The size " + size + " contradicts what the policy has seen of job " + job);
        }
        setSize(state, size, null);
        if (reachedJustNow) {
            reachMilestones(List.of(state));
        }
    }

    private void setSize(JobState state, Rational size, @Nullable Rational signalAt) {
        state.size = size;
        state.signalLevel =
                alpha == null ? null : requireNonNullElse(signalAt, alpha).multiply(size);
        state.milestoneChanged();
    }

    /** Runs through the completions, signals and releases at {@code time}, and pauses before the policy decides. */
    public void runUntil(Rational time) {
        if (now != null && time.isLessThan(now)) {
            throw new IllegalArgumentException("The run is already past " + time);
        }
        advance(time);
    }

    /** Runs until every job is complete. */
    public void runToEnd() {
        advance(null);
    }

    private void advance(@Nullable Rational pause) {
        while (!abandoned) {
            admitReleases();
            Rational nextRelease = released < jobs.size() ? jobs.get(released).release : null;
            Rational horizon =
                    nextRelease == null || (pause != null && pause.isLessThan(nextRelease)) ? pause : nextRelease;
            if (horizon == null ? unfinished.isEmpty() : horizon.equals(now)) {
                return;
            }
            if (unfinished.isEmpty()) {
                now = horizon;
            } else {
                step(requireNonNull(now), horizon);
            }
        }
    }

    private void admitReleases() {
        while (released < jobs.size() && jobs.get(released).release.equals(now)) {
            JobState job = jobs.get(released++);
            unfinished.add(job);
            if (Rational.ZERO.equals(job.signalLevel)) {
                signal(job);
            }
        }
    }

    private void step(Rational start, @Nullable Rational horizon) {
        Cancellation.check();
        long stepsOfDecision = 200 + unfinished.stepsOfOneLook();
        budget.spend(stepsOfDecision);
        if (timeToLookAhead) {
            timeToLookAhead = false;
            Rational work = horizon == null ? null : horizon.subtract(start).multiply(speed);
            budget.require((double) stepsOfDecision * unfinished.fewestDecisions(work));
        }
        Decision decision = unfinished.decide();
        machine.assign(decision);
        List<JobState> due = machine.nextDue();
        Rational reading = clock.reading();
        Rational target = due.isEmpty() ? null : due.get(0).due();
        if (decision.allowance != null) {
            Rational allowed = budget.charged(reading.add(decision.allowance));
            target = target == null ? allowed : target.min(allowed);
        }
        Rational totalWeight = decision.weights.isEmpty()
                ? Rational.of(machine.running().size())
                : Rational.sum(decision.weights, budget::sumTerm);
        Rational weightPerMachine = decision.machines == 1 ? totalWeight : perMachine(decision, totalWeight);
        Rational rate = speed.divide(weightPerMachine);
        Rational end = target == null
                ? null
                : budget.charged(start.add(clock.difference(target, reading).divide(rate)));
        if (horizon != null && (end == null || horizon.isLessThan(end))) {
            end = horizon;
            target = budget.charged(reading.add(horizon.subtract(start).multiply(rate)));
        }
        if (end == null || target == null) {
            throw new IllegalStateException("The run cannot end while the size of a running job is open");
        }
        clock.set(target);
        now = end;
        machine.markStarts(start);
        if (listener != null) {
            abandoned = !listener.test(new ExactPiece(
                    start,
                    end,
                    machine.running().stream().map(job -> job.index).toList(),
                    decision.reason,
                    ratesOf(decision, weightPerMachine),
                    decision.rank));
        }
        if (!due.isEmpty() && due.get(0).due().equals(target)) {
            reachMilestones(due);
        }
    }

    private static Rational perMachine(Decision decision, Rational totalWeight) {
        Rational weight = totalWeight.divide(decision.machines);
        if (decision.weights.stream().anyMatch(weight::isLessThan)) {
            throw new IllegalStateException("The policy gave a job more than one machine");
        }
        return weight;
    }

    private static List<Rational> ratesOf(Decision decision, Rational weightPerMachine) {
        return decision.machines == 1 && decision.weights.stream().distinct().count() < 2
                ? List.of()
                : IntStream.range(0, decision.jobs.size())
                        .mapToObj(place -> decision.weightAt(place).divide(weightPerMachine))
                        .toList();
    }

    private void reachMilestones(List<JobState> due) {
        boolean anyCompleted = false;
        for (JobState job : due) {
            boolean completes = Objects.equals(job.milestone(), job.size);
            if (job.signalLevel != null) {
                signal(job);
            }
            if (completes) {
                job.complete(requireNonNull(now));
                anyCompleted = true;
            }
        }
        if (anyCompleted) {
            unfinished.dropCompleted();
        }
    }

    /** The scheduler believes α, so it takes a signal at service y to mean the size y/α. */
    private void signal(JobState job) {
        Rational believed = requireNonNull(alpha);
        job.believedSize = believed.signum() == 0
                ? job.size
                : requireNonNull(job.signalLevel).divide(believed);
        job.signalTime = now;
        job.signalLevel = null;
        job.milestoneChanged();
    }

    public Rational served(int job) {
        return jobs.get(job).served();
    }

    /** When the job was first served, or null if it has not been. */
    public @Nullable Rational startTime(int job) {
        return jobs.get(job).startTime;
    }

    /** When the job signalled, or null if it has not. */
    public @Nullable Rational signalTime(int job) {
        return jobs.get(job).signalTime;
    }

    /** When the job completed, or null if it has not. */
    public @Nullable Rational completion(int job) {
        return jobs.get(job).completion;
    }

    /** The total flow time of a run that has ended. */
    public Rational totalFlowTime() {
        return Rational.sum(
                jobs.stream()
                        .map(job -> requireNonNull(job.completion).subtract(job.release))
                        .toList(),
                budget::sumTerm);
    }
}
