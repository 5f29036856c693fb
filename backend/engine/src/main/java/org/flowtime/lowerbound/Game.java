package org.flowtime.lowerbound;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.exact.ExactRun;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.workload.Draws;
import org.jspecify.annotations.Nullable;

/** The adversary's side of one play: it releases jobs, lets time pass, looks at the service given, and fixes sizes. */
final class Game {
    private static final MathContext SHOWN_DIGITS = new MathContext(4);

    final Rational alpha;
    final Draws draws;
    final List<Rational> releases = new ArrayList<>();
    final List<Step> steps = new ArrayList<>();
    private final Map<Integer, Rational> sizes = new HashMap<>();
    /** Null in a random construction, which does not watch its opponent. */
    private final @Nullable ExactRun opponent;

    private final Limits limits;
    private Rational now = Rational.ZERO;

    Game(Rational alpha, @Nullable ExactRun opponent, Draws draws, Limits limits) {
        this.alpha = alpha;
        this.opponent = opponent;
        this.draws = draws;
        this.limits = limits;
    }

    boolean isWatching() {
        return opponent != null;
    }

    Rational now() {
        return now;
    }

    /** Releases jobs now, with their sizes left open. */
    List<Integer> release(long count) {
        if (count > limits.exactJobs() - releases.size()) {
            throw new LimitExceededException(
                    "k",
                    String.format(
                            Locale.ROOT,
                            "The play would release more than %,d jobs, the limit of exact arithmetic. Choose a smaller k or alpha.",
                            limits.exactJobs()));
        }
        List<Integer> jobs = IntStream.range(releases.size(), releases.size() + (int) count)
                .boxed()
                .toList();
        for (int left = jobs.size(); left > 0; left--) {
            releases.add(now);
            if (opponent != null) {
                opponent.addOpen(now);
            }
        }
        return jobs;
    }

    void waitFor(Rational duration) {
        now = checked(now.add(duration));
        if (opponent != null) {
            opponent.runUntil(now);
        }
    }

    Rational served(int job) {
        return requireNonNull(opponent, "A random construction does not watch").served(job);
    }

    Rational size(int job) {
        return requireNonNull(sizes.get(job), "The size is still open");
    }

    Rational remaining(int job) {
        return size(job).subtract(served(job));
    }

    Rational leastRemaining() {
        return IntStream.range(0, releases.size())
                .mapToObj(this::remaining)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    void fixSize(int job, Rational size) {
        sizes.put(job, checked(size));
        if (opponent != null) {
            opponent.fixSize(job, size);
        }
    }

    /** Records a step. Each {@code %s} takes a value; a long fraction is shown rounded. */
    void tell(List<Integer> jobs, String text, Object... values) {
        Object[] shown = Arrays.stream(values)
                .map(value -> value instanceof Rational number ? shown(number) : value)
                .toArray();
        steps.add(new Step(now, text.formatted(shown), jobs));
    }

    static String shown(Rational number) {
        String exact = NumberText.format(number);
        return exact.length() <= 9
                ? exact
                : "about "
                        + new BigDecimal(number.doubleValue())
                                .round(SHOWN_DIGITS)
                                .stripTrailingZeros()
                                .toString()
                                .replace("E+", "e")
                                .replace('E', 'e');
    }

    /** The stored instance must export and import like any other, so its numbers stay within the usual length. */
    Rational checked(Rational number) {
        if (number.bitLength() > 100
                && (number.bitLength() > 4 * limits.numberLength()
                        || number.toString().length() > limits.numberLength())) {
            throw numbersTooLong(limits);
        }
        return number;
    }

    static LimitExceededException numbersTooLong(Limits limits) {
        return new LimitExceededException(
                "k",
                "The play's numbers would grow past the limit of " + limits.numberLength()
                        + " characters. Choose a smaller k, or an alpha with fewer digits.");
    }
}
