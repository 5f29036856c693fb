package org.flowtime.policy.internal.rank;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.exact.RankScheduler;
import org.flowtime.policy.internal.rank.fast.ParallelRankKernel;
import org.flowtime.policy.internal.rank.fast.RankKernel;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/** A policy that is a formula. Unless it has been given a name, the formula's text is its name. */
public class RankPolicy<J extends JobView> extends Policy<J> {
    private static final List<Knowledge<?>> BY_RISING_KNOWLEDGE =
            List.of(Knowledge.NOTHING, Knowledge.SIGNALS, Knowledge.PREDICTIONS, Knowledge.SIZES);

    private final @Nullable String text;
    private final Formula formula;
    private final Formula onDispatcher;
    private final Set<Variable> variables;
    private final Parameters parameters;

    /** {@code text} is null for a formula that was computed. */
    protected RankPolicy(String name, String summary, Knowledge<J> knowledge, @Nullable String text, Formula formula) {
        this(name, summary, knowledge, text, formula, formula, Parameters.NONE);
    }

    private RankPolicy(
            String name,
            String summary,
            Knowledge<J> knowledge,
            @Nullable String text,
            Formula formula,
            Formula onDispatcher,
            Parameters parameters) {
        super(
                name,
                summary,
                knowledge,
                (formula.discipline() == Discipline.RANK
                                ? List.of(RankScheduler.LOWEST, RankScheduler.RISING, RankScheduler.SHARED)
                                : formula.discipline().reasons())
                        .toArray(Reason[]::new));
        this.onDispatcher = onDispatcher;
        this.parameters = parameters;
        this.text = text;
        this.formula = formula;
        this.variables = formula.variables();
    }

    public static RankPolicy<?> of(String text) {
        return of(text, Parameters.NONE);
    }

    public static RankPolicy<?> of(String text, Parameters parameters) {
        Set<String> read = new HashSet<>();
        Formula formula = Formula.parse(text, name -> {
            read.add(name);
            return parameters.values().get(name);
        });
        String summary = switch (formula.discipline()) {
            case QUEUE -> "Starts jobs strictly in this order, and never preempts them.";
            case BACKFILL ->
                "Starts jobs in this order, and lets later ones fill gaps if their estimates delay no reservation.";
            default -> "Runs the job of the lowest rank.";
        };
        return new RankPolicy<>(
                text.strip(),
                summary,
                knowledgeOf(formula),
                text.strip(),
                formula,
                formula,
                parameters.keeping(read::contains));
    }

    public static RankPolicy<?> named(String name, String summary, String text) {
        Formula formula = Formula.parse(text);
        return new RankPolicy<>(name, summary, knowledgeOf(formula), text.strip(), formula);
    }

    private static Knowledge<?> knowledgeOf(Formula formula) {
        return BY_RISING_KNOWLEDGE.stream()
                .filter(knowledge -> needs(formula.variables(), knowledge))
                .reduce(Knowledge.NOTHING, (less, more) -> more);
    }

    /** The same policy, which the dispatcher runs by another formula of the same variables. */
    public final RankPolicy<J> dispatchedAs(String other) {
        return new RankPolicy<>(name(), summary(), knowledge(), text, formula, Formula.parse(other), parameters);
    }

    private static boolean needs(Set<Variable> variables, Knowledge<?> knowledge) {
        return variables.stream().anyMatch(variable -> variable.knowledge.equals(knowledge.name()));
    }

    public final Formula parsed() {
        return formula;
    }

    /** The formula that a fluid run with these options follows. */
    final Formula formulaFor(Options options) {
        formula.requireLinear();
        if (isDispatcherOnly()) {
            throw new InvalidInputException("policy", name() + " runs only on the dispatcher.");
        }
        return withOptions(formula, options);
    }

    @Override
    protected final Optional<Formula> dispatcherFormula() {
        return Optional.of(onDispatcher);
    }

    @Override
    protected final boolean isDispatcherOnly() {
        return formula.discipline() != Discipline.RANK;
    }

    @Override
    protected final Scheduler<J> scheduler(Options options) {
        return new RankScheduler<>(formulaFor(options), options.machines());
    }

    @Override
    public Optional<Function<Timeline, Kernel>> kernel(Options options) {
        Rational alpha = knowsSignals() ? options.alpha() : null;
        int machines = options.machines();
        return Optional.of(timeline -> machines == 1
                ? RankKernel.of(timeline, formulaFor(options), alpha)
                : new ParallelRankKernel(timeline, formulaFor(options), alpha, machines));
    }

    @Override
    protected final Set<Feature> ownFeatures() {
        return Set.of(Feature.SEVERAL_MACHINES);
    }

    @Override
    protected final boolean alsoKnows(Knowledge<?> lesser) {
        return needs(variables, lesser);
    }

    @Override
    protected final List<String> ownOptions() {
        return Stream.concat(
                        Stream.of(Options.QUANTUM.name()).filter(name -> variables.contains(Variable.QUANTUM)),
                        Stream.of(Options.SEED.name()).filter(name -> variables.contains(Variable.RANDOM)))
                .toList();
    }

    @Override
    public final Optional<String> formula() {
        return Optional.ofNullable(text);
    }

    @Override
    public final Parameters parameters() {
        return parameters;
    }

    @Override
    public final List<Rational> constants() {
        return formula.constants();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RankPolicy<?> that && name().equals(that.name()) && parameters.equals(that.parameters);
    }

    @Override
    public final int hashCode() {
        return 31 * name().hashCode() + parameters.hashCode();
    }
}
