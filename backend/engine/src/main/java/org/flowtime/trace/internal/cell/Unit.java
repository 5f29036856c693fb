package org.flowtime.trace.internal.cell;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** A unit of time: {@code factor}·10^−{@code decimals} seconds. */
public enum Unit {
    NANOSECONDS(1, 9, "ns nsec nsecs nano nanos nanosecond nanoseconds"),
    MICROSECONDS(1, 6, "us μs µs usec usecs micros microsecond microseconds"),
    MILLISECONDS(1, 3, "ms msec msecs millis millisec millisecs millisecond milliseconds"),
    SECONDS(1, 0, "s sec secs second seconds"),
    MINUTES(60, 0, "min mins minute minutes"),
    HOURS(3600, 0, "h hr hrs hour hours"),
    DAYS(86_400, 0, "d day days");

    public static final List<String> KEYS =
            Arrays.stream(values()).map(Unit::key).toList();

    private static final List<Unit> EPOCH_UNITS = List.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS);
    private static final Map<String, Unit> BY_WORD = Arrays.stream(values())
            .flatMap(unit -> Arrays.stream(unit.spellings.split(" ")).map(word -> Map.entry(word, unit)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    final int factor;
    final int decimals;
    private final String spellings;

    Unit(int factor, int decimals, String spellings) {
        this.factor = factor;
        this.decimals = decimals;
        this.spellings = spellings;
    }

    /** The unit that a word in lower case spells. */
    public static @Nullable Unit spelled(String word) {
        return BY_WORD.get(word);
    }

    /** The unit in which a number, counted from 1970, falls between the years 1990 and 2050. */
    public static @Nullable Unit since1970(double number) {
        double seconds = number;
        for (Unit unit : EPOCH_UNITS) {
            if (seconds >= 6.3e8 && seconds <= 2.53e9) {
                return unit;
            }
            seconds /= 1000;
        }
        return null;
    }

    /** Its name in an option and in a reply. */
    public String key() {
        return spellings.substring(0, spellings.indexOf(' '));
    }

    /** Its name in a sentence. */
    public String plural() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double inSeconds() {
        return factor / Math.pow(10, decimals);
    }

    Rational seconds() {
        return Rational.of(BigDecimal.valueOf(factor, decimals));
    }
}
