package org.flowtime.lowerbound;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowtime.exact.ExactRun;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;

/** A finished play, before its fillers. */
final class Play {
    /** Past this, counting a random sample's jobs is worth doing in doubles. */
    private static final int MOST_JOBS_COUNTED_EXACTLY = 100;

    final Rational time;
    final Rational unit;
    final Game game;
    /** Those of the opponent, with this sample's seed. */
    final Options options;

    Play(Construction construction, int k, Game game, Options options) {
        this.unit = construction.play(game, k);
        this.time = game.now();
        this.game = game;
        this.options = options;
    }

    int jobCount() {
        return game.releases.size();
    }

    /** The jobs, and then {@code fillers} of size u, released at t, t + u, and so on (Proposition E.1). */
    Instance withFillers(int fillers) {
        ColumnBuilder releases = new ColumnBuilder();
        ColumnBuilder sizes = new ColumnBuilder();
        for (int job = 0; job < jobCount(); job++) {
            releases.add(game.releases.get(job));
            sizes.add(game.size(job));
        }
        releases.addProgression(time, unit, fillers);
        sizes.addProgression(unit, Rational.ZERO, fillers);
        return Instance.of(releases.build(), sizes.build());
    }

    /** The most characters that a filler's release can take. */
    int longestFillerRelease(int fillers) {
        BigInteger denominator = time.gcd(unit).denominator();
        Rational last = time.add(unit.multiply(fillers)).multiply(Rational.of(denominator, BigInteger.ONE));
        return (last + "/" + denominator).length();
    }

    /** How many jobs a fresh run of the policy leaves at the end of the play with some work, and at least {@code least}. */
    int unfinished(Policy<?> policy, Rational least, Limits limits) {
        limits.reportLongWork(0);
        boolean inDoubles = !game.isWatching()
                && jobCount() > MOST_JOBS_COUNTED_EXACTLY
                && time.bitLength() < 20
                && policy.constants().stream().allMatch(value -> value.bitLength() < 20)
                && options.given().stream()
                        .allMatch(option -> !(options.get(option) instanceof Rational value) || value.bitLength() < 20);
        return inDoubles
                ? unfinishedInDoubles(policy, least.doubleValue(), limits)
                : unfinishedExactly(policy, least, limits);
    }

    int unfinishedExactly(Policy<?> policy, Rational least, Limits limits) {
        Instance instance = withFillers(0);
        ExactRun run = policy.start(options, limits);
        IntStream.range(0, jobCount()).forEach(job -> run.add(instance.job(job)));
        run.runUntil(time);
        return (int) IntStream.range(0, jobCount())
                .filter(job -> run.completion(job) == null
                        && least.isAtMost(game.size(job).subtract(run.served(job))))
                .count();
    }

    /** With short numbers, work that differs from the threshold does so by far more than the margin here. */
    private int unfinishedInDoubles(Policy<?> policy, double least, Limits limits) {
        Instance instance = withFillers(0);
        double[] remaining = instance.sizes().toDoubles();
        new Simulator(instance, limits, Runnable::run)
                .simulate(policy, options, Arithmetic.FAST)
                .schedule(new Window(null, time), piece -> {
                    double length = piece.end().value() - piece.start().value();
                    for (int place = 0; place < piece.jobs().size(); place++) {
                        remaining[piece.jobs().get(place)] -= piece.rates().isEmpty()
                                ? length / piece.jobs().size()
                                : length * piece.rates().get(place).value();
                    }
                    return true;
                });
        return (int) Arrays.stream(remaining)
                .filter(work -> work > 1e-10 && work >= least - 1e-10)
                .count();
    }
}
