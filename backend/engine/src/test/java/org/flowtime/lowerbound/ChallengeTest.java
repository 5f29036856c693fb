package org.flowtime.lowerbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.exact.ExactPiece;
import org.flowtime.exact.ExactRun;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.workload.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ChallengeTest {
    private static final Limits LIMITS = Limits.DEFAULT;

    private final Random random = new Random(13);

    static List<JsonNode> cases() {
        return Cases.load("lower-bounds");
    }

    static List<Construction> constructions() {
        return Constructions.all();
    }

    private static Challenge challenge(String construction, String policy, String alpha) {
        return new Challenge(Constructions.named(construction), Policies.named(policy), Samples.alpha(alpha));
    }

    private static Challenge againstTheRule(String construction, String alpha) {
        return challenge(construction, "alpha-clairvoyant", alpha);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheKnownResults(JsonNode example) {
        JsonNode request = example.get("request");
        JsonNode expected = example.get("expect");
        LowerBound bound = challenge(
                        request.get("construction").asString(),
                        request.get("policy").asString(),
                        request.get("alpha").asString())
                .withK(request.get("k").asInt())
                .withFillers(request.get("fillers").asInt())
                .play(LIMITS);
        assertThat(List.of(bound.time(), bound.unit(), bound.provenRatio().exact()))
                .containsExactly(
                        Cases.number(expected.get("time")),
                        Cases.number(expected.get("unit")),
                        Cases.number(expected.get("provenRatio")));
        assertThat(List.of(bound.unfinished().mean(), bound.optimalUnfinished().mean()))
                .containsExactly(
                        expected.get("unfinished").asDouble(),
                        expected.get("optimalUnfinished").asDouble());
        assertThat(bound.ratio().value()).isCloseTo(expected.get("ratio").asDouble(), withinPercentage(1e-7));
    }

    private Options anyAlpha() {
        int denominator = 2 + random.nextInt(11);
        return Options.DEFAULT.withAlpha(Rational.of(1 + random.nextInt(denominator - 1), denominator));
    }

    private Policy<?> anyOpponent(Construction construction) {
        List<Policy<?>> opponents =
                Policies.all().stream().filter(construction::accepts).toList();
        return opponents.get(random.nextInt(opponents.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch", "phases", "ceiling"})
    void aFreshRunGivesTheScheduleThatWasPlayed(String name) {
        Construction construction = Constructions.named(name);
        for (int round = 0; round < 150; round++) {
            Options options = anyAlpha();
            Policy<?> opponent = anyOpponent(construction);
            ExactRun watched = opponent.start(options, LIMITS);
            List<ExactPiece> played = new ArrayList<>();
            watched.onPiece(played::add);
            Play play = new Play(
                    construction,
                    1 + random.nextInt(4),
                    new Game(options.alpha(), watched, new Draws(1, ""), LIMITS),
                    options);
            List<Piece> fresh = Samples.pieces(
                    Samples.exact(play.withFillers(3), opponent.name(), options), new Window(null, play.time));
            assertThat(fresh.get(fresh.size() - 1).end().exact())
                    .isEqualTo(played.get(played.size() - 1).end());
            for (ExactPiece step : played) {
                assertThat(fresh)
                        .anyMatch(piece -> piece.start().exact().isAtMost(step.start())
                                && step.end().isAtMost(piece.end().exact())
                                && piece.jobs().equals(step.jobs())
                                && piece.reason().equals(step.reason()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"phases", "ceiling"})
    void leavesThePromisedBacklogs(String name) {
        Construction construction = Constructions.named(name);
        for (int round = 0; round < 150; round++) {
            Options options = anyAlpha();
            int k = 1 + random.nextInt(4);
            LowerBound bound = new Challenge(construction, anyOpponent(construction), options)
                    .withK(k)
                    .withFillers(2)
                    .play(LIMITS);
            double perRound = name.equals("phases")
                    ? 2
                    : Policies.ALPHA_CLAIRVOYANT
                            .guarantee(options)
                            .orElseThrow()
                            .doubleValue();
            assertThat(List.of(
                            bound.unfinished().mean(), bound.optimalUnfinished().mean()))
                    .containsExactly(perRound * k, (double) k);
        }
    }

    @ParameterizedTest
    @MethodSource("constructions")
    void neverPushesTheRulePastItsGuarantee(Construction construction) {
        for (int round = 0; round < 25; round++) {
            Options options = anyAlpha();
            if (construction.alphaRange().contains(options.alpha())) {
                LowerBound bound = new Challenge(construction, Policies.ALPHA_CLAIRVOYANT, options)
                        .withK(3 + random.nextInt(3))
                        .withFillers(random.nextInt(400))
                        .withSamples(3)
                        .play(LIMITS);
                assertThat(bound.curve())
                        .allMatch(point -> point.ratio().value()
                                <= Policies.ALPHA_CLAIRVOYANT
                                        .guarantee(options)
                                        .orElseThrow()
                                        .doubleValue());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch", "phases", "ceiling"})
    void theRatioInDoublesIsTheExactOne(String name) {
        Construction construction = Constructions.named(name);
        for (int round = 0; round < Integer.getInteger("rounds", 30); round++) {
            Policy<?> opponent = anyOpponent(construction);
            LowerBound bound = new Challenge(construction, opponent, anyAlpha())
                    .withK(1 + random.nextInt(7))
                    .withFillers(220)
                    .play(LIMITS);
            assertThat(bound.ratio().value())
                    .as("%s at %s, k = %s", opponent, bound.options().alpha(), bound.k())
                    .isCloseTo(
                            Samples.exact(bound.instance(), opponent.name(), bound.options())
                                    .metrics()
                                    .ratio()
                                    .value(),
                            withinPercentage(1e-7));
        }
    }

    @Test
    void aBatchComesCloseToTheGuarantee() {
        assertThat(againstTheRule("batch", "0.9")
                        .withK(400)
                        .withFillers(500_000)
                        .play(LIMITS)
                        .ratio()
                        .value())
                .isBetween(9.0, 10.0);
    }

    @Test
    void withoutSignalsTheRatioGrowsInProportionToK() {
        for (int k : List.of(10, 20, 40)) {
            // SETF holds all k jobs through the fillers, and SRPT one: about k³ against 5k²/2.
            double expected = k * (k + 1.0) * (k + 1) / (2.5 * k * k + k + 0.5);
            assertThat(againstTheRule("batch", "1")
                            .withK(k)
                            .withFillers(k * k * k)
                            .play(LIMITS)
                            .ratio()
                            .value())
                    .isCloseTo(expected, withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.9,32,15.8,8.8", "0.95,1024,258,84"})
    void geometricAgreesWithTheKnownMeans(String alpha, int k, double unfinished, double optimal) {
        LowerBound bound = againstTheRule("geometric", alpha).withFillers(10).play(LIMITS);
        assertThat(bound.k()).isEqualTo(k);
        assertThat(unfinished)
                .isBetween(bound.unfinished().low(), bound.unfinished().high());
        assertThat(optimal)
                .isBetween(
                        bound.optimalUnfinished().low(),
                        bound.optimalUnfinished().high());
        assertThat(bound.notes()).anyMatch(note -> note.contains("estimates"));
        assertThat(bound.provenRatio().exact()).isNull();
    }

    @Test
    void randomSamplesRepeatFromTheirSeed() {
        LongFunction<LowerBound> play = seed -> new Challenge(
                        Constructions.named("random-phases"),
                        Policies.named("rmlf"),
                        Samples.alpha("0.5").withSeed(seed))
                .withK(4)
                .withFillers(10)
                .play(LIMITS);
        assertThat(play.apply(1).curve())
                .isEqualTo(play.apply(1).curve())
                .isNotEqualTo(play.apply(2).curve());
        assertThat(play.apply(1).unfinished().high()).isGreaterThanOrEqualTo(6);
        assertThat(play.apply(1).optimalUnfinished().mean()).isEqualTo(4);
    }

    @Test
    void samplesAreCountedAlikeInBothArithmetics() {
        Construction geometric = Constructions.named("geometric");
        for (int seed = 0; seed < 40; seed++) {
            Options options = Samples.alpha(Samples.pick(random, "0.6", "2/3", "0.9", "0.95"));
            Play play = new Play(
                    geometric, 101 + seed, new Game(options.alpha(), null, new Draws(seed, ""), LIMITS), options);
            Policy<?> opponent = anyOpponent(geometric);
            assertThat(play.unfinished(opponent, play.unit, LIMITS))
                    .isEqualTo(play.unfinishedExactly(opponent, play.unit, LIMITS));
            assertThat(play.unfinished(Policies.SRPT, Rational.ZERO, LIMITS))
                    .isEqualTo(play.unfinishedExactly(Policies.SRPT, Rational.ZERO, LIMITS));
        }
    }

    @Test
    void farApartScalesStayExactWithFewerFillers() {
        LowerBound bound =
                againstTheRule("phases", "0.1").withK(10).withFillers(1_000_000).play(LIMITS);
        assertThat(bound.arithmetic()).isEqualTo(Arithmetic.EXACT);
        assertThat(bound.instance().jobCount()).isEqualTo(20 + bound.fillers());
        assertThat(bound.notes()).anyMatch(note -> note.contains("instead of 1,000,000"));
    }

    @Test
    void refusalsGiveTheRangeOrTheReason() {
        assertThatThrownBy(() -> againstTheRule("geometric", "0.5")).hasMessageContaining("(1/2, 1)");
        assertThatThrownBy(() -> challenge("batch", "srpt", "0.5")).hasMessageContaining("knows sizes");
        assertThatThrownBy(() -> challenge("batch", "rmlf", "0.5")).hasMessageContaining("randomised");
        assertThatThrownBy(() -> againstTheRule("geometric", "0.6").withK(2).play(LIMITS))
                .hasMessageContaining("at least 3");
        assertThatThrownBy(() -> againstTheRule("batch", "0.5").withFillers(1_000_001))
                .hasMessageContaining("1,000,000");
        for (Construction construction : constructions()) {
            assertThatThrownBy(() -> againstTheRule(construction.name(), "0.7")
                            .withK(Integer.MAX_VALUE)
                            .play(LIMITS))
                    .isInstanceOf(LimitExceededException.class);
        }
    }
}
