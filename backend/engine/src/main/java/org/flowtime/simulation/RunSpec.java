package org.flowtime.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.Internal;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.policy.internal.option.ClassPredictions;
import org.flowtime.policy.internal.option.LognormalPredictions;
import org.jspecify.annotations.Nullable;

/**
 * All that describes a run but its jobs: the policy, its options, the machines, the arithmetic, the baseline that it is
 * set beside, and what to measure. Immutable: each {@code with} method returns a copy.
 */
public final class RunSpec {
    /** SRPT, which is optimal on one machine. */
    public static final Policy<?> DEFAULT_BASELINE = Policies.SRPT;

    /** Stands for SRPT where that is a rival who pays for preemption, as {@link #DEFAULT_BASELINE} never does. */
    private static final Policy<?> PAYING_SRPT = Policies.named("rank(remaining)");

    private final Policy<?> policy;
    private final Options options;
    private final Arithmetic arithmetic;

    /** The baseline that was asked for by name; null for the default. */
    private final @Nullable Policy<?> rival;

    private final Policy<?> baseline;
    private final List<Measure> measures;

    private RunSpec(
            Policy<?> policy,
            Options options,
            Arithmetic arithmetic,
            @Nullable Policy<?> rival,
            List<Measure> measures) {
        this.policy = requireNonNull(policy);
        this.options = requireNonNull(options);
        this.arithmetic = requireNonNull(arithmetic);
        this.rival = rival;
        this.baseline = DEFAULT_BASELINE.equals(rival) && !options.hasFreePreemption()
                ? PAYING_SRPT
                : requireNonNullElse(rival, DEFAULT_BASELINE);
        this.measures = List.copyOf(measures);
    }

    /** In {@link Arithmetic#AUTO} arithmetic, beside SRPT, with every measure. */
    public static RunSpec of(Policy<?> policy, Options options) {
        return new RunSpec(policy, options, Arithmetic.AUTO, null, Measure.declared());
    }

    /** Reads what {@link #toFields} wrote. Only the policy is needed. A field that is not known is refused. */
    public static RunSpec fromFields(Map<String, String> fields) {
        Map<String, String> rest = Parameters.without(fields);
        Parameters parameters = Parameters.fromFields(fields, Limits.FOR_STORED_TEXT);
        Policy<?> policy = Policies.named(requireNonNullElse(rest.remove("policy"), ""), parameters);
        Policy<?> baseline =
                Policies.named(requireNonNullElse(rest.remove("baseline"), DEFAULT_BASELINE.name()), parameters);
        Arithmetic arithmetic = Arithmetic.withKey(requireNonNullElse(rest.remove("arithmetic"), "auto"));
        String measures = rest.remove("measures");
        rest.remove(Options.MACHINES.name(), "1");
        return new RunSpec(
                policy,
                Options.fromFields(rest, Limits.FOR_STORED_TEXT),
                arithmetic,
                baseline.equals(DEFAULT_BASELINE) ? null : baseline,
                measures == null
                        ? Measure.declared()
                        : Arrays.stream(measures.split(" "))
                                .filter(name -> !name.isEmpty())
                                .map(Measure::named)
                                .toList());
    }

    /**
     * The run as text, to be stored or hashed. Options that do not {@link #dependsOn bear on it} are left out, and so are
     * the measures where all are taken.
     */
    public SortedMap<String, String> toFields() {
        SortedMap<String, String> fields = options.keeping(this::dependsOn).toFields();
        fields.putAll(parameters().toFields());
        fields.put("policy", policy.name());
        fields.put("machines", Integer.toString(machines()));
        fields.put("arithmetic", arithmetic.key());
        fields.put("baseline", baseline.name());
        if (!measures.equals(Measure.declared())) {
            fields.put("measures", measures.stream().map(Measure::name).collect(Collectors.joining(" ")));
        }
        return fields;
    }

    public Policy<?> policy() {
        return policy;
    }

    public Options options() {
        return options;
    }

    /** Those that the policy or the baseline reads. */
    public Parameters parameters() {
        return baseline.parameters().overriddenBy(policy.parameters());
    }

    /** The machines that the policy and the baseline each have. */
    public int machines() {
        return options.machines();
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** The policy in the denominator of the ratios. */
    public Policy<?> baseline() {
        return baseline;
    }

    public List<Measure> measures() {
        return measures;
    }

    public RunSpec withOptions(Options value) {
        return new RunSpec(policy, value, arithmetic, rival, measures);
    }

    public RunSpec withArithmetic(Arithmetic value) {
        return new RunSpec(policy, options, value, rival, measures);
    }

    /** A baseline that is named here has the run's slice and costs, even SRPT. The default one preempts for free. */
    public RunSpec withBaseline(Policy<?> value) {
        return new RunSpec(policy, options, arithmetic, requireNonNull(value), measures);
    }

    public RunSpec withMeasures(List<Measure> value) {
        return new RunSpec(policy, options, arithmetic, rival, value);
    }

    /** The baseline as a run of its own: at speed 1, and with free preemption unless it was {@link #withBaseline named}. */
    public RunSpec baselineRun() {
        Options atSpeedOne = options.keeping(option -> !option.equals(Options.SPEED));
        return new RunSpec(
                baseline, rival == null ? atSpeedOne.withFreePreemption() : atSpeedOne, arithmetic, rival, measures);
    }

    /** Whether the policy runs on the dispatcher, where jobs hold whole machines, and not in the fluid model. */
    public boolean usesDispatcher() {
        return policy.usesDispatcher(options);
    }

    /** Whether the policy or its baseline does. */
    @Internal
    public boolean involvesDispatcher() {
        return usesDispatcher() || baselineRun().usesDispatcher();
    }

    /** The same run with the policy as it is {@link Policy#knowing for these sizes}. */
    RunSpec knowing(Column sizes) {
        return new RunSpec(policy.knowing(sizes), options, arithmetic, rival, measures);
    }

    /** Whether the policy cannot have a lower total than the baseline, on any jobs. */
    boolean baselineIsUnbeatable() {
        return baseline.equals(DEFAULT_BASELINE)
                && machines() == 1
                && options.speed().equals(Rational.ONE);
    }

    /** Whether the option can change this run. The seed cannot unless something is drawn. */
    public boolean dependsOn(Option<?> option) {
        if (options.needingDispatcher().contains(option)) {
            return true;
        }
        return Stream.of(policy, baseline)
                .anyMatch(side -> option.equals(Options.SEED)
                        ? draws(side)
                        : side.options().contains(option.name()));
    }

    private boolean draws(Policy<?> side) {
        PredictionModel model = options.predictions();
        boolean fixedPredictions = model == null
                || model instanceof ClassPredictions
                || (model instanceof LognormalPredictions lognormal && lognormal.sigma() == 0);
        return side.isRandom()
                || (side.knowsPredictions() && !fixedPredictions)
                || (side.knowsSignals() && options.signalNoise() > 0);
    }

    /** The side that can run in exact arithmetic alone, if there is one. */
    Optional<Policy<?>> withoutKernel() {
        return Stream.<Policy<?>>of(policy, baseline)
                .filter(side -> !side.usesDispatcher(options)
                        && side.onMachines(machines()).kernel(options).isEmpty())
                .findFirst();
    }

    /** Whether a run of this many jobs starts out in exact arithmetic. */
    public boolean startsExact(int jobCount) {
        return mustBeExact() || (arithmetic == Arithmetic.AUTO && jobCount <= Arithmetic.MOST_JOBS_AUTO_EXACT);
    }

    boolean mustBeExact() {
        return arithmetic == Arithmetic.EXACT || withoutKernel().isPresent();
    }

    /** Fails if an option that is needed is missing, or if this many jobs are too many. It needs no jobs yet. */
    public void check(int jobCount, Limits limits) {
        policy.check(options);
        InvalidInputException.at(field -> field.equals("policy") ? "against" : field, () -> {
            baseline.check(baselineRun().options());
            return baseline;
        });
        if (options.warmUp() >= jobCount) {
            throw new InvalidInputException(
                    Options.WARM_UP.name(),
                    String.format(
                            Locale.ROOT,
                            "warmUp must leave a job for the statistics, so it must be below %,d.",
                            jobCount));
        }
        if (mustBeExact() && jobCount > limits.exactJobs()) {
            throw new LimitExceededException(
                    "arithmetic",
                    String.format(
                            Locale.ROOT,
                            "Exact arithmetic takes at most %,d jobs, and here are %,d. %s",
                            limits.exactJobs(),
                            jobCount,
                            withoutKernel()
                                    .map(side -> side + " has no fast kernel.")
                                    .orElse("Use \"arithmetic\": \"fast\".")));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RunSpec that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    private List<Object> parts() {
        return List.of(policy, options, arithmetic, baseline, measures);
    }
}
