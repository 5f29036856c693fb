package org.flowtime.policy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Range;
import org.flowtime.model.Rational;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;

/** The settings of one run. A policy ignores those that it does not use. Each {@code with} method returns a copy. */
public final class Options {
    /** An option that is declared here is read from requests, stored, listed in the API and shown in the dashboard. */
    private static final List<Option<?>> DECLARED = new ArrayList<>();

    public static final Option<Rational> ALPHA = declare(
            Option.exact("alpha", "α", Range.from("0", "1"), null, "The fraction of its size at which a job signals."));
    public static final Option<Rational> SPEED = declare(Option.exact(
            "speed",
            "Speed",
            Range.atLeast("1").atMost("1e9"),
            Rational.ONE,
            "How much faster the policy's machines are than SRPT's."));

    public static final Option<Long> MACHINES = declare(Option.whole(
            "machines",
            "Machines",
            Range.from("1", "100000"),
            1,
            "Identical machines. A job uses one at a time, unless the run is wide. A load is per machine."));

    public static final Option<Long> WARM_UP = declare(Option.whole(
            "warmUp",
            "Warm-up",
            Range.from("0", "1000000000"),
            0,
            "How many of the earliest jobs to leave out of the statistics. Totals and ratios keep them."));
    public static final Option<Long> SEED = declare(Option.whole(
            "seed",
            "Seed",
            Range.from("0", Long.toString(Draws.LARGEST_SEED)),
            1,
            "Fixes all random numbers. A workload's own seed takes the place of the default."));
    public static final Option<Rational> QUANTUM = declare(Option.exact(
            "quantum",
            "Quantum",
            Range.above("0"),
            Rational.ONE,
            "The service in one turn of rr, or in the lowest level of mlf."));
    public static final Option<Double> SIGNAL_NOISE = declare(Option.real(
            "signalNoise",
            "Signal noise",
            Range.from("0", "10"),
            0,
            "With noise s, a job without its own signalAt signals at min(1, α·exp(sZ))."));
    public static final Option<PredictionModel> PREDICTIONS = declare(PredictionsForm.option());

    public static final Option<Boolean> OVERRIDE = declare(
            Option.flag(
                    "override",
                    "Override",
                    "Whether a given model of predictions or signal noise replaces the predictions or signals that jobs bring."));
    public static final Option<Boolean> WIDE = declare(Option.flag(
            "wide",
            "Wide jobs",
            "Whether each job needs as many machines at once as its width says. Otherwise every width is 1."));
    public static final Option<Rational> SLICE = declare(Option.exact(
            "slice",
            "Slice",
            Range.above("0"),
            null,
            "The time between two ticks, counted from the first release. Jobs are then preempted only at ticks."));
    public static final Option<Rational> SWITCH_COST = declare(Option.exact(
            "switchCost",
            "Switch cost",
            Range.atLeast("0"),
            Rational.ZERO,
            "The time without service whenever a job is given machines, at its first start too."));
    public static final Option<Rational> RESUME_COST = declare(Option.exact(
            "resumeCost",
            "Resume cost",
            Range.atLeast("0"),
            Rational.ZERO,
            "Further time without service when a job that has had service is given machines again."));
    public static final Option<Long> RESERVATIONS = declare(Option.whole(
            "reservations",
            "Reservations",
            Range.from("1", "1000000000"),
            1,
            "How many blocked jobs backfilling protects. With 1 it is EASY backfilling."));
    public static final Option<Rational> SLOWDOWN_FLOOR = declare(
            Option.exact(
                    "slowdownFloor",
                    "Slowdown floor",
                    Range.above("0"),
                    null,
                    "Makes each slowdown the bounded one: max(1, flow time / max(size, floor)). Studies of logs mostly use 10 s."));

    /** The options that restrict preemption or put a price on it. */
    private static final List<Option<Rational>> OF_PREEMPTION = List.of(SLICE, SWITCH_COST, RESUME_COST);

    public static final Options DEFAULT = new Options(Map.of());

    private final Map<Option<?>, Object> given;

    private Options(Map<Option<?>, Object> given) {
        this.given = given;
    }

    private static <T> Option<T> declare(Option<T> option) {
        DECLARED.add(option);
        return option;
    }

    public static List<Option<?>> declared() {
        return List.copyOf(DECLARED);
    }

    /** Reads and checks the declared options from the text of their {@link Option#fields() fields}. */
    public static Options fromFields(Map<String, String> fields, Limits limits) {
        Set<String> unread = new TreeSet<>(fields.keySet());
        Options options = DEFAULT;
        for (Option<?> option : DECLARED) {
            boolean partsAreMissing = unread.remove(option.name());
            if (unread.removeAll(
                            option.fields().stream().map(Option.Field::name).toList())
                    || partsAreMissing) {
                options = options.withText(option, fields, limits);
            }
        }
        if (!unread.isEmpty()) {
            throw new InvalidInputException(
                    unread.iterator().next(), "This option is not known. The options are: " + DECLARED + ".");
        }
        return options;
    }

    private <T> Options withText(Option<T> option, Map<String, String> fields, Limits limits) {
        return with(option, option.form.read(fields, limits));
    }

    /** The options that were given, as text that {@link #fromFields} reads back to the same values. */
    public SortedMap<String, String> toFields() {
        SortedMap<String, String> fields = new TreeMap<>();
        given.keySet().forEach(option -> fields.putAll(textOf(option)));
        return fields;
    }

    private <T> Map<String, String> textOf(Option<T> option) {
        return option.form.write(get(option));
    }

    /** The options that were given, as opposed to left at their default. */
    public Set<Option<?>> given() {
        return Collections.unmodifiableSet(given.keySet());
    }

    /** The value, or else the default. Fails where there is neither. */
    @SuppressWarnings("unchecked") // with() pairs an option only with a value of its type.
    public <T> T get(Option<T> option) {
        T value = (T) given.get(option);
        return value != null
                ? value
                : option.defaultValue()
                        .orElseThrow(() -> new InvalidInputException(
                                option.name(),
                                "This policy needs " + option
                                        + option.range()
                                                .map(range -> ", which must be " + range)
                                                .orElse("") + "."));
    }

    /** The value, or else the default; empty where there is neither. */
    public <T> Optional<T> find(Option<T> option) {
        return given.containsKey(option) ? Optional.of(get(option)) : option.defaultValue();
    }

    /** The given options that only the dispatcher can honour: {@code wide}, a slice, and a cost above 0. */
    public List<Option<?>> needingDispatcher() {
        return Stream.<Option<?>>concat(
                        Stream.of(WIDE).filter(this::get),
                        OF_PREEMPTION.stream()
                                .filter(option ->
                                        find(option).orElse(Rational.ZERO).signum() > 0))
                .toList();
    }

    /** Without a slice and without costs. */
    public Options withFreePreemption() {
        return keeping(option -> !OF_PREEMPTION.contains(option));
    }

    /** Whether there is neither a slice nor a cost above 0. */
    public boolean hasFreePreemption() {
        return needingDispatcher().stream().allMatch(WIDE::equals);
    }

    /** Fails if the value is out of the option's range. */
    public <T> Options with(Option<T> option, T value) {
        option.form.check(value);
        Map<Option<?>, Object> changed = new LinkedHashMap<>(given);
        changed.put(option, requireNonNull(value));
        return new Options(changed);
    }

    /** These options and those that the others were given, whose values win. */
    public Options overriddenBy(Options others) {
        Map<Option<?>, Object> both = new LinkedHashMap<>(given);
        both.putAll(others.given);
        return new Options(both);
    }

    /** Only the options that pass the test; the others go back to their default. */
    public Options keeping(Predicate<Option<?>> test) {
        Map<Option<?>, Object> kept = new LinkedHashMap<>(given);
        kept.keySet().removeIf(test.negate());
        return new Options(kept);
    }

    /** The fraction of its size at which a job signals. It has no default. */
    public Rational alpha() {
        return get(ALPHA);
    }

    /** The speed of the policy's machine; the optimum's is 1. */
    public Rational speed() {
        return get(SPEED);
    }

    public int machines() {
        return get(MACHINES).intValue();
    }

    /** How many of the earliest jobs the statistics leave out. */
    public int warmUp() {
        return get(WARM_UP).intValue();
    }

    /** The service in one turn of round robin, or in the lowest level of a multi-level policy. */
    public Rational quantum() {
        return get(QUANTUM);
    }

    public long seed() {
        return get(SEED);
    }

    /** Where the predictions come from for jobs that bring none. */
    public @Nullable PredictionModel predictions() {
        return given.containsKey(PREDICTIONS) ? get(PREDICTIONS) : null;
    }

    /** With noise s, a job without its own {@code signalAt} signals at min(1, α·exp(sZ)). */
    public double signalNoise() {
        return get(SIGNAL_NOISE);
    }

    /** Whether the jobs' widths count. */
    public boolean isWide() {
        return get(WIDE);
    }

    public Options withAlpha(Rational value) {
        return with(ALPHA, value);
    }

    public Options withSpeed(Rational value) {
        return with(SPEED, value);
    }

    public Options withMachines(int value) {
        return with(MACHINES, (long) value);
    }

    public Options withWarmUp(int value) {
        return with(WARM_UP, (long) value);
    }

    public Options withQuantum(Rational value) {
        return with(QUANTUM, value);
    }

    public Options withSeed(long value) {
        return with(SEED, value);
    }

    public Options withPredictions(@Nullable PredictionModel value) {
        return value == null ? keeping(option -> !option.equals(PREDICTIONS)) : with(PREDICTIONS, value);
    }

    public Options withSignalNoise(double value) {
        return with(SIGNAL_NOISE, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && given.equals(that.given);
    }

    @Override
    public int hashCode() {
        return given.hashCode();
    }

    @Override
    public String toString() {
        return given.toString();
    }
}
