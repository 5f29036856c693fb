package org.flowtime.policy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowtime.exact.ExactRun;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Column;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.model.internal.Internal;
import org.flowtime.policy.internal.rank.RankPolicy;
import org.flowtime.queueing.Mg1Queue;

/** A scheduling policy. Instances hold no state of a run, and are shared. */
public abstract class Policy<J extends JobView> {
    private final String name;
    private final String summary;
    private final Knowledge<J> knowledge;
    private final List<Reason> reasons;

    /**
     * Describes the policy.
     *
     * @param reasons every reason that its decisions give on one machine
     */
    protected Policy(String name, String summary, Knowledge<J> knowledge, Reason... reasons) {
        this.name = name;
        this.summary = summary;
        this.knowledge = knowledge;
        this.reasons = List.of(reasons);
    }

    /** The rule for one exact run. */
    protected abstract Scheduler<J> scheduler(Options options);

    /**
     * Makes the kernel for one fast run; empty where the policy has none, and so runs in exact arithmetic alone. For several
     * machines, ask the policy that {@link #onMachines} gives.
     */
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.empty();
    }

    /** The options that this policy reads, besides those that come with its knowledge. */
    protected List<String> ownOptions() {
        return List.of();
    }

    /** Whether a policy that knows sizes or predictions reads signals, or predictions, as well. */
    protected boolean alsoKnows(Knowledge<?> lesser) {
        return false;
    }

    /** Whether it is told the sizes of all jobs beforehand, as a whole and not job by job. See {@link #knowing}. */
    protected boolean needsAllSizes() {
        return false;
    }

    /** The policy for one instance, given all its sizes. It is this one, unless that uses their distribution. */
    public Policy<J> knowing(Column allSizes) {
        return this;
    }

    /** A rank formula that runs as this policy does; empty where there is none. */
    public Optional<String> formula() {
        return Optional.empty();
    }

    /**
     * Roughly how many events a run has besides those that each job brings, where that can be told beforehand; else 0. It fails
     * for a run that is too long for any arithmetic.
     */
    @Internal
    public double extraEvents(Supplier<Timeline> jobs, Options options) {
        return 0;
    }

    /** The numbers that it computes with, besides the jobs and the options. They bear on when rounding matters. */
    public List<Rational> constants() {
        return List.of();
    }

    /** What this policy supports, besides what follows from its kernel and its knowledge. */
    protected Set<Feature> ownFeatures() {
        return Set.of();
    }

    public final boolean supports(Feature feature) {
        return switch (feature) {
            case FAST_ARITHMETIC ->
                kernel(Options.DEFAULT.withAlpha(Rational.of(1, 2))).isPresent();
            case LOWER_BOUNDS ->
                !needsAllSizes() && (knowledge.equals(Knowledge.SIGNALS) || knowledge.equals(Knowledge.NOTHING));
            case SEVERAL_MACHINES ->
                ownFeatures().contains(feature) || formula().isPresent();
            default -> ownFeatures().contains(feature);
        };
    }

    /** The policy whose rule and kernel run in this one's place on this many machines. Fails where there is none. */
    public final Policy<?> onMachines(int machines) {
        if (machines == 1 || ownFeatures().contains(Feature.SEVERAL_MACHINES)) {
            return this;
        }
        return RankPolicy.named(
                name,
                summary,
                formula()
                        .orElseThrow(() -> new InvalidInputException(
                                Options.MACHINES.name(),
                                name
                                        + " runs on one machine only. Leave machines out, or choose a policy that supports "
                                        + Feature.SEVERAL_MACHINES.key() + ".")));
    }

    /** Whether the rule itself draws random numbers. */
    public final boolean isRandom() {
        return ownOptions().contains("seed");
    }

    /** The proven competitive ratio on one machine, where signals are true; empty where there is none. */
    public Optional<Rational> guarantee(Options options) {
        return Optional.empty();
    }

    /**
     * The highest moment of the sizes on which the mean flow time depends. It is 2 where a large job can hold up all
     * others for a good part of its size, and a sweep then needs more jobs before its intervals can be trusted.
     */
    public int highestMoment(Options options) {
        return 1;
    }

    /** Why this policy should not be used any more, and what takes its place; empty for one in good standing. */
    public Optional<String> deprecation() {
        return Optional.empty();
    }

    /** The steady-state mean flow time on one machine at speed 1 with true signals; empty where no formula applies. */
    public OptionalDouble meanFlowTime(Mg1Queue queue, Options options) {
        return OptionalDouble.empty();
    }

    public final String name() {
        return name;
    }

    public final String summary() {
        return summary;
    }

    public final Knowledge<J> knowledge() {
        return knowledge;
    }

    public final boolean knowsSignals() {
        return knowledge.equals(Knowledge.SIGNALS) || alsoKnows(Knowledge.SIGNALS);
    }

    public final boolean knowsPredictions() {
        return knowledge.equals(Knowledge.PREDICTIONS) || alsoKnows(Knowledge.PREDICTIONS);
    }

    public final List<Reason> reasons() {
        return reasons;
    }

    /** The names of all the {@link Options} that bear on this policy. */
    public final List<String> options() {
        Set<String> names = new LinkedHashSet<>(ownOptions());
        names.addAll(knowsSignals() ? List.of("alpha", "signalNoise", "seed") : List.of());
        names.addAll(knowsPredictions() ? List.of("predictions", "seed") : List.of());
        names.add("speed");
        names.addAll(supports(Feature.SEVERAL_MACHINES) ? List.of("machines", "warmUp") : List.of("warmUp"));
        return List.copyOf(names);
    }

    /** An exact run of this policy, with no jobs yet. */
    public final ExactRun start(Options options, Limits limits) {
        Policy<?> running = onMachines(options.machines());
        return running.startAsItIs(options, limits);
    }

    private ExactRun startAsItIs(Options options, Limits limits) {
        return new ExactRun(
                knowledge, scheduler(options), knowsSignals() ? options.alpha() : null, options.speed(), limits);
    }

    @Override
    public final String toString() {
        return name;
    }
}
