package org.flowtime.dispatch.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.exact.ExactEvaluation;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/** One run for the dispatcher, before it takes place. Jobs are numbered from earlier to later. */
public final class Dispatch {
    public final Instance jobs;
    public final ReleaseOrder order;
    public final Limits limits;

    /** With the options put in. */
    public final Formula formula;

    public final Discipline discipline;
    public final int machines;
    public final Rational speed;
    public final Rational switchCost;
    public final Rational resumeCost;
    public final Rational quantum;
    public final long reservations;

    /** Null where there is none, and for the disciplines that have no ticks. */
    public final @Nullable Rational slice;

    /** Null where the policy does not listen for signals. */
    public final @Nullable Rational alpha;

    /** Whether a running job's signal brings a decision. */
    public final boolean decidesAtSignals;

    private final boolean wide;

    /** {@code jobs} have the predictions and signals that the policy is to meet. */
    public Dispatch(Instance jobs, ReleaseOrder order, Policy<?> policy, Options options, Limits limits) {
        this.jobs = jobs;
        this.order = order;
        this.limits = limits;
        formula = policy.onDispatcher(options);
        discipline = formula.discipline();
        machines = options.machines();
        speed = options.speed();
        switchCost = options.get(Options.SWITCH_COST);
        resumeCost = discipline.preempts() ? options.get(Options.RESUME_COST) : Rational.ZERO;
        quantum = options.quantum();
        reservations = options.get(Options.RESERVATIONS);
        slice = discipline == Discipline.RANK ? options.find(Options.SLICE).orElse(null) : null;
        alpha = policy.knowsSignals() ? options.alpha() : null;
        decidesAtSignals = discipline == Discipline.BACKFILL && formula.readsSignals();
        wide = options.isWide();
    }

    /** Fails if the run is wide and a job is wider than all its machines. */
    public static void checkWidths(Instance jobs, Options options) {
        Column widths = jobs.attribute(JobAttribute.WIDTH);
        int machines = options.machines();
        if (widths == null || !options.isWide()) {
            return;
        }
        IntSummaryStatistics tooWide = IntStream.range(0, jobs.jobCount())
                .filter(position -> widths.doubleAt(position) > machines)
                .summaryStatistics();
        if (tooWide.getCount() > 0) {
            int first = tooWide.getMin();
            throw new InvalidInputException(
                    Options.MACHINES.name(),
                    String.format(
                            Locale.ROOT,
                            "%,d %s wider than the %,d %s. The first is job number %d (%s), of width %s. The widest needs %,d machines.",
                            tooWide.getCount(),
                            tooWide.getCount() == 1 ? "job is" : "jobs are",
                            machines,
                            machines == 1 ? "machine" : "machines",
                            first + 1,
                            InvalidInputException.quote(jobs.ids().get(first)),
                            widths.get(first),
                            jobs.largestWidth()));
        }
    }

    public int jobCount() {
        return jobs.jobCount();
    }

    public int width(int job) {
        return wide ? jobs.width(order.position(job)) : 1;
    }

    public Rational release(int job) {
        return jobs.releases().get(order.position(job));
    }

    public Rational size(int job) {
        return jobs.sizes().get(order.position(job));
    }

    /** The age at which a job signals; null where the policy does not listen. */
    public @Nullable Rational signalAge(int job) {
        return alpha == null
                ? null
                : attribute(job, JobAttribute.SIGNAL_AT, alpha).multiply(size(job));
    }

    /** The exact value of a part of the formula, for a job in this state. */
    public Rational valueOf(Node part, int job, Rational age, Rational wait, boolean signalled, boolean justAfter) {
        ExactEvaluation.Facts facts = new ExactEvaluation.Facts() {
            @Override
            public int index() {
                return job;
            }

            @Override
            public Rational valueOf(Variable variable) {
                return switch (variable) {
                    case RELEASE -> release(job);
                    case SIZE -> size(job);
                    case WIDTH -> Rational.of(width(job));
                    case WAIT -> wait;
                    case WEIGHT -> attribute(job, JobAttribute.WEIGHT, Rational.ONE);
                    case PRIORITY -> attribute(job, JobAttribute.PRIORITY, Rational.ZERO);
                    case PREDICTION -> requireNonNull(jobs.predictions()).get(order.position(job));
                    case SIGNALLED -> signalled ? Rational.ONE : Rational.ZERO;
                    case REVEALED_SIZE -> signalled ? revealedSize(job) : Rational.ZERO;
                    default -> throw new IllegalArgumentException(variable + " is no fact of a job");
                };
            }
        };
        return ExactEvaluation.valueOf(part, facts, age, justAfter);
    }

    /** The scheduler believes α, so it takes a signal at age y to mean the size y/α. */
    private Rational revealedSize(int job) {
        return jobs.signalFractions() == null
                ? size(job)
                : requireNonNull(signalAge(job)).divide(requireNonNull(alpha));
    }

    private Rational attribute(int job, JobAttribute attribute, Rational ifAbsent) {
        return requireNonNullElse(jobs.attribute(attribute, order.position(job)), ifAbsent);
    }

    /** The most service between two decisions while a job waits; null where that has no bound. */
    public @Nullable Rational turn() {
        return discipline == Discipline.ROUND_ROBIN ? quantum : slice == null ? null : slice.multiply(speed);
    }
}
