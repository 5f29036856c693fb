package org.flowtime.lowerbound;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.flowtime.exact.ExactRun;
import org.flowtime.exact.Knowledge;
import org.flowtime.model.Estimate;
import org.flowtime.model.Figure;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.RunSpec;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;

/** A construction set against an opponent. Each {@code with} method returns a copy; what is left out gets a default. */
public final class Challenge {
    public static final int MOST_FILLERS = 1_000_000;
    public static final int MOST_SAMPLES = 10_000;

    private static final int DEFAULT_SAMPLES = 100;
    private static final long MOST_SAMPLED_JOBS = 50_000_000;
    private static final long MOST_SAMPLED_PLAY_JOBS = 2_000_000;

    private final Construction construction;
    private final Policy<?> opponent;
    private final Options options;
    private @Nullable Integer k;
    private @Nullable Integer fillers;
    private @Nullable Integer samples;

    /**
     * Checks that the two can meet.
     *
     * @param options α, the opponent's own options, and the seed of a random construction
     */
    public Challenge(Construction construction, Policy<?> opponent, Options options) {
        if (!construction.alphaRange().contains(options.alpha())) {
            throw new InvalidInputException(
                    "alpha", construction + " needs an alpha in " + construction.alphaRange() + ".");
        }
        if (options.machines() > 1) {
            throw new InvalidInputException(Options.MACHINES.name(), "The adversaries are for one machine only.");
        }
        if (opponent.usesDispatcher(options)) {
            throw new InvalidInputException(
                    options.needingDispatcher().stream()
                            .map(Option::name)
                            .findFirst()
                            .orElse("policy"),
                    "The adversaries are for the fluid model only, without wide jobs, slices, costs, queue or backfill.");
        }
        opponent.check(options);
        if (!construction.accepts(opponent)) {
            String knows = opponent.knowledge().equals(Knowledge.SIGNALS)
                    ? "all sizes as a whole"
                    : opponent.knowledge().name();
            String reason = opponent.isRandom()
                    ? " is randomised, and an adversary that watches the policy proves nothing against it"
                    : " knows " + knows + ", so an adversary cannot leave sizes open against it";
            throw new InvalidInputException(
                    "policy",
                    opponent + reason + ". Use one of: "
                            + Policies.all().stream()
                                    .filter(construction::accepts)
                                    .map(Policy::name)
                                    .collect(Collectors.joining(", "))
                            + ". A formula that knows at most signals will also do.");
        }
        this.construction = construction;
        this.opponent = opponent;
        this.options = options.keeping(option ->
                !List.of(Options.SPEED, Options.SIGNAL_NOISE, Options.WARM_UP).contains(option));
    }

    public Challenge withK(int value) {
        return copy(challenge -> challenge.k = inRange("k", value, 1, Integer.MAX_VALUE));
    }

    public Challenge withFillers(int value) {
        return copy(challenge -> challenge.fillers = inRange("fillers", value, 0, MOST_FILLERS));
    }

    /** Only a random construction has more than one. */
    public Challenge withSamples(int value) {
        return copy(challenge -> challenge.samples = inRange("samples", value, 1, MOST_SAMPLES));
    }

    private static int inRange(String field, int value, int least, int most) {
        if (value < least) {
            throw new InvalidInputException(field, field + " must be at least " + least + ".");
        }
        if (value > most) {
            throw new LimitExceededException(field, String.format(Locale.ROOT, "%s must be at most %,d.", field, most));
        }
        return value;
    }

    private Challenge copy(Consumer<Challenge> change) {
        Challenge copy = new Challenge(construction, opponent, options);
        copy.k = k;
        copy.fillers = fillers;
        copy.samples = samples;
        change.accept(copy);
        return copy;
    }

    public LowerBound play(Limits limits) {
        try {
            return playWithin(limits);
        } catch (LimitExceededException past) {
            throw past.field().equals("arithmetic")
                    ? new LimitExceededException(
                            "k", "The play needs more work than exact arithmetic may spend. Choose a smaller k.")
                    : past;
        }
    }

    private LowerBound playWithin(Limits limits) {
        int size = requireNonNullElse(k, construction.defaultK(options.alpha()));
        Draws seeds = new Draws(options.seed(), "samples");
        List<Play> plays = new ArrayList<>(List.of(playOnce(size, seeds.seed(), limits)));
        Play first = plays.get(0);
        int wanted = fillers != null ? fillers : defaultFillers(first);
        limits.checkJobCount("fillers", (long) first.jobCount() + wanted);
        if (first.longestFillerRelease(wanted) > limits.numberLength()) {
            throw Game.numbersTooLong(limits);
        }
        for (int left = sampleCount(first, wanted) - 1; left > 0; left--) {
            limits.reportLongWork(0);
            plays.add(playOnce(size, seeds.seed(), limits));
        }
        Limits share = limits.withExactWork(limits.exactWork() / Math.max(1, plays.size() / 10));
        Estimate unfinished = Estimate.of(plays.stream()
                        .mapToDouble(play -> play.unfinished(opponent, play.unit, share))
                        .toArray())
                .within(0, first.jobCount());
        Estimate optimal = Estimate.of(plays.stream()
                        .mapToDouble(play -> play.unfinished(RunSpec.DEFAULT_BASELINE, Rational.ZERO, share))
                        .toArray())
                .within(0, first.jobCount());
        Figure proven = construction.isRandom()
                ? Figure.of((unfinished.mean() + 1) / (optimal.mean() + 1))
                : Figure.of(Rational.of((long) unfinished.mean() + 1, (long) optimal.mean() + 1));
        FillerCurve curve = FillerCurve.of(plays, opponent, wanted, limits);
        int used = curve.last().fillers();
        tellEnding(first, used, limits);
        List<Warning> warnings = warnings(plays.size(), wanted, curve.last(), proven);
        return new LowerBound(
                size,
                used,
                plays.size(),
                first.time,
                first.unit,
                unfinished,
                optimal,
                proven,
                curve.last().ratio(),
                curve.points(),
                List.copyOf(first.game.steps),
                Warning.messages(warnings),
                first.withFillers(used),
                first.options,
                curve.arithmetic(),
                warnings);
    }

    private Play playOnce(int size, long seed, Limits limits) {
        Options own = options.withSeed(seed);
        ExactRun watched = construction.isRandom() ? null : opponent.start(own, limits);
        return new Play(
                construction, size, new Game(options.alpha(), watched, new Draws(seed, "construction"), limits), own);
    }

    /** A power of ten that outlasts the play many times over, as far as that is quick. */
    private int defaultFillers(Play play) {
        double wanted = Math.pow(
                10, Math.ceil(Math.log10(50 * play.time.divide(play.unit).doubleValue())));
        return (int) Math.max(1000, Math.min(wanted, construction.isRandom() ? 10_000 : MOST_FILLERS));
    }

    private int sampleCount(Play play, int fillerCount) {
        if (!construction.isRandom()) {
            return 1;
        }
        long most =
                Math.min(MOST_SAMPLED_JOBS / (play.jobCount() + fillerCount), MOST_SAMPLED_PLAY_JOBS / play.jobCount());
        if (samples != null && samples > most) {
            throw new LimitExceededException(
                    "samples", "With this k and these fillers, samples must be at most " + most + ".");
        }
        return samples != null ? samples : (int) Math.min(DEFAULT_SAMPLES, most / 2);
    }

    private void tellEnding(Play play, int fillerCount, Limits limits) {
        play.game.tell(
                List.of(),
                "The play ends. The policy has %s jobs left that each need at least u = %s, and the optimum has %s left in all.",
                play.unfinished(opponent, play.unit, limits),
                play.unit,
                play.unfinished(RunSpec.DEFAULT_BASELINE, Rational.ZERO, limits));
        if (fillerCount > 0) {
            play.game.tell(
                    List.of(play.jobCount()),
                    "Release %s fillers of size u, one every u, from job %s on. They take the whole machine, so neither side can work off its backlog.",
                    String.format(Locale.ROOT, "%,d", fillerCount),
                    play.jobCount() + 1);
        }
    }

    private List<Warning> warnings(int sampleCount, int wanted, CurvePoint last, Figure proven) {
        List<Warning> warnings = new ArrayList<>();
        if (k == null) {
            construction
                    .noteOnDefaultK(options.alpha())
                    .ifPresent(note -> warnings.add(WarningCode.PARTIAL.of(note).withOption("k")));
        }
        if (construction.isRandom()) {
            warnings.add(WarningCode.ESTIMATE.formatted(
                    "The counts are means over %d samples, and both ratios are estimates: ratios of means. The stored instance, its simulation and the steps are the first sample alone.",
                    sampleCount));
        }
        if (last.fillers() < wanted) {
            warnings.add(WarningCode.ARITHMETIC.formatted(
                    "The play's scales are too far apart for doubles, so it was simulated exactly, with %,d fillers instead of %,d.",
                    last.fillers(), wanted));
        }
        if (last.ratio().value() < 0.9 * proven.value()) {
            warnings.add(WarningCode.ESTIMATE
                    .of(
                            "The ratio is below the proven one because the fillers do not yet outlast the play by far. The proven ratio is the limit as they grow.")
                    .withMeasure("ratio")
                    .withOption("fillers"));
        } else if (last.ratio().value() > 1.1 * proven.value()) {
            warnings.add(WarningCode.ESTIMATE
                    .of(
                            "The ratio is above the proven one, which counts only the backlog that the play leaves: this opponent also does badly on the fillers or before them.")
                    .withMeasure("provenRatio"));
        }
        return warnings;
    }
}
