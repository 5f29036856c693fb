package org.flowtime.policy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.flowtime.policy.internal.rank.RankTheory;
import org.flowtime.policy.internal.rank.exact.Folding;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.queueing.Mg1Queue;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.jspecify.annotations.Nullable;

/** A scheduling policy. Instances hold no state of a run, and are shared. */
public abstract class Policy<J extends JobView> {

    private final String name;
    private final String summary;
    private final Knowledge<J> knowledge;
    private final List<Reason> reasons;

    @SuppressWarnings("NullableOptional") // Null until it is first needed.
    private volatile @Nullable Optional<Formula> dispatched;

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

    /** The formula that the dispatcher follows for it; empty where there is none. */
    @Internal
    protected Optional<Formula> dispatcherFormula() {
        return formula().map(Formula::parse);
    }

    /** {@link #dispatcherFormula()}, parsed once. */
    private Optional<Formula> dispatched() {
        Optional<Formula> known = dispatched;
        if (known == null) {
            known = dispatcherFormula();
            dispatched = known;
        }
        return known;
    }

    /** How the dispatcher runs it; empty where it cannot. */
    public final Optional<Discipline> discipline() {
        return dispatched().map(Formula::discipline);
    }

    /** Whether its rank may rise as a job runs, so that the dispatcher can follow it only with a slice. */
    public final boolean needsSlice() {
        return dispatched().filter(DispatcherConditions::needsSlice).isPresent();
    }

    /** Whether a run with these options takes place on the dispatcher, and not in the fluid model. */
    public final boolean usesDispatcher(Options options) {
        return !supports(Feature.FLUID_MODEL) || !options.needingDispatcher().isEmpty();
    }

    /** Fails where it cannot run with these options, and says what would work. */
    public final void check(Options options) {
        if (knowsSignals()) {
            options.alpha();
        }
        if (usesDispatcher(options)) {
            (needsAllSizes() ? knowing(Column.repeating(Rational.ONE, 1)) : this).onDispatcher(options);
        } else {
            onMachines(options.machines());
            dispatched().ifPresent(Formula::requireLinear);
        }
    }

    /** The formula that the dispatcher follows, with these options put in. Fails where they do not suit it. */
    @Internal
    public final Formula onDispatcher(Options options) {
        Formula formula = dispatched()
                .map(found -> withOptions(found, options))
                .orElseThrow(() -> new InvalidInputException(
                        "policy",
                        name + " cannot run with " + options.needingDispatcher().get(0)
                                + ", as the dispatcher has no rule for it. " + insteadOnDispatcher()));
        DispatcherConditions.check(name, formula, options);
        return formula;
    }

    /** Puts a run's options into its formula. */
    @Internal
    protected Formula withOptions(Formula formula, Options options) {
        return Folding.withOptions(formula, options);
    }

    /** Advice for a policy that the dispatcher cannot run. */
    protected String insteadOnDispatcher() {
        return "Choose a policy that supports " + Feature.DISPATCHER.key() + ", or write it as a formula.";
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

    /** The parameters that its formula reads, with their values. */
    public Parameters parameters() {
        return Parameters.NONE;
    }

    /** What this policy supports, besides what follows from its kernel and its knowledge. */
    protected Set<Feature> ownFeatures() {
        return Set.of();
    }

    /** Whether it is a {@code queue} or a {@code backfill} that the fluid engine has no rule for. */
    @Internal
    protected boolean isDispatcherOnly() {
        return false;
    }

    public final boolean supports(Feature feature) {
        return switch (feature) {
            case FAST_ARITHMETIC ->
                kernel(Options.DEFAULT.withAlpha(Rational.of(1, 2))).isPresent();
            case FLUID_MODEL -> !isDispatcherOnly();
            case DISPATCHER -> discipline().isPresent();
            case WIDE_JOBS ->
                discipline().filter(found -> found != Discipline.ROUND_ROBIN).isPresent();
            case LOWER_BOUNDS ->
                !needsAllSizes()
                        && !isDispatcherOnly()
                        && (knowledge.equals(Knowledge.SIGNALS) || knowledge.equals(Knowledge.NOTHING));
            case SEVERAL_MACHINES ->
                ownFeatures().contains(feature) || formula().isPresent();
            case QUEUEING_THEORY ->
                ownFeatures().contains(feature) || RankTheory.formulaOf(this).isPresent();
            default -> ownFeatures().contains(feature);
        };
    }

    /** The policy whose rule and kernel run in this one's place on this many machines. Fails where there is none. */
    public final Policy<?> onMachines(int machines) {
        if (machines == 1 || ownFeatures().contains(Feature.SEVERAL_MACHINES)) {
            return this;
        }
        return asFormula(formula()
                .orElseThrow(() -> new InvalidInputException(
                        Options.MACHINES.name(),
                        name
                                + " runs on one machine only. Leave machines out, or choose a policy that supports "
                                + Feature.SEVERAL_MACHINES.key() + ".")));
    }

    /** The policy that runs this one's formula on several machines. */
    @Internal
    protected Policy<?> asFormula(String formula) {
        return RankPolicy.named(name, summary, formula);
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
     * The highest moment of the sizes on which the mean flow time depends, as queueing theory finds it on one heavy tail. It
     * is 2 where a large job can hold up all others, or where the theory cannot tell.
     *
     * @deprecated Warnings ask the theory about the workload's own sizes, so overriding this has no effect.
     */
    @Deprecated
    public int highestMoment(Options options) {
        SizeDistribution heavy = SizeDistributions.named("lognormal", Map.of("sigma", 2.0));
        Options withAlpha = options.given().contains(Options.ALPHA) ? options : options.withAlpha(Rational.of(1, 2));
        return new RankTheory(this, withAlpha, heavy, 0.5).sampleSize(1e9).squareWeight() > 0.01 ? 2 : 1;
    }

    /** Why this policy should not be used any more, and what takes its place; empty for one in good standing. */
    public Optional<String> deprecation() {
        return Optional.empty();
    }

    /**
     * The steady-state mean flow time in closed form, on one machine at speed 1 with true signals. Where it is empty,
     * {@code Theory} works the mean out from the {@link #formula}.
     */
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

    /** Whether it is told all sizes beforehand, and so is {@link #knowing another policy} on each instance. */
    public final boolean knowsAllSizes() {
        return needsAllSizes();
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
        names.addAll(knowsSignals() ? List.of("alpha", "signalNoise", "override", "seed") : List.of());
        names.addAll(knowsPredictions() ? List.of("predictions", "override", "seed") : List.of());
        names.add("speed");
        names.addAll(supports(Feature.SEVERAL_MACHINES) ? List.of("machines", "warmUp") : List.of("warmUp"));
        discipline().ifPresent(found -> names.addAll(DispatcherConditions.optionsOf(found)));
        names.add("slowdownFloor");
        return List.copyOf(names);
    }

    /** An exact run of this policy in the fluid model, with no jobs yet. */
    public final ExactRun start(Options options, Limits limits) {
        if (usesDispatcher(options)) {
            throw new InvalidInputException(
                    "policy",
                    "This run of " + name + " needs the dispatcher, and only the fluid model is available here.");
        }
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
