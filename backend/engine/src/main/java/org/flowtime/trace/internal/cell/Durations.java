package org.flowtime.trace.internal.cell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time on a clock, or a length of time that is written with its units. */
public final class Durations {
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,9})(?:-|(?: days?|d),? ?))?(?:(\\d{1,9}):)?(\\d{1,9}):([0-5]\\d|(?<=:\\d:|:\\d\\d:)\\d)(?:[.,](\\d+))?");
    /** .NET puts a point after the days. */
    private static final Pattern DAYS_AND_POINT = Pattern.compile("^(\\d{1,9})\\.(?=\\d\\d:\\d\\d:)");

    private static final Pattern HALF_DAY =
            Pattern.compile("(?i)(0?\\d|1[0-2])(?:[:.]([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d+))?)?)? ?([ap])\\.?m\\.?");
    /** A comma before three digits could part thousands, so that is left unread. */
    private static final Pattern TERM =
            Pattern.compile("\\G(\\d+(?:\\.\\d+|,(?!\\d{3}\\D)\\d+)?) ?(\\p{L}+)\\.?(?:,? (?=\\d))?");

    private static final Pattern ISO = Pattern.compile("P(\\d+D)?(?:T((?:[\\d.]+[HMS]){1,3}))?");

    private static final Pattern COMPACT = Pattern.compile("(\\d\\d?)[.,]([0-5]\\d?)|\\d{1,4}");

    private Durations() {}

    /** Hours and minutes without a colon: 0904, 904 or 9.04. A spreadsheet drops the zeros of 0004 and 9.30. */
    public static @Nullable Quantity compact(String text) {
        Matcher time = COMPACT.matcher(text);
        if (!time.matches()) {
            return null;
        }
        if (time.group(1) != null) {
            return clock(time.group(1) + ":" + (time.group(2) + "0").substring(0, 2), true);
        }
        int number = Integer.parseInt(text);
        return number % 100 < 60
                ? Quantity.seconds(3600L * (number / 100) + 60L * (number % 100), "", Quantity.Form.CLOCK)
                : null;
    }

    /**
     * Null for text that is neither.
     *
     * @param hoursFirst whether 9:04 is hours and minutes
     */
    static @Nullable Quantity read(String text, boolean hoursFirst) {
        if (text.isEmpty()) {
            return null;
        }
        char last = text.charAt(text.length() - 1);
        if (Character.isDigit(last)) {
            return text.indexOf(':') < 0 ? null : clock(text, hoursFirst);
        }
        Matcher iso = ISO.matcher(text);
        if (iso.matches()) {
            return worded((requireNonNullElse(iso.group(1), "") + requireNonNullElse(iso.group(2), ""))
                    .toLowerCase(Locale.ROOT));
        }
        Matcher halfDay = HALF_DAY.matcher(text);
        return halfDay.matches() ? timeOfDay(halfDay) : worded(text);
    }

    /** {@code [DD-[HH:]]MM:SS[.mmm]}, and the "3 days 01:02:03" of pandas. */
    private static @Nullable Quantity clock(String text, boolean hoursFirst) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()
                && !clock.reset(DAYS_AND_POINT.matcher(text).replaceFirst("$1-"))
                        .matches()) {
            return null;
        }
        boolean isShort = clock.group(2) == null && clock.group(5) == null;
        long seconds = 3600 * number(clock, 2) + 60 * number(clock, 3) + number(clock, 4);
        Quantity.Form form =
                clock.group(1) == null && clock.group(2) != null ? Quantity.Form.CLOCK : Quantity.Form.DURATION;
        return Quantity.seconds(
                86_400 * number(clock, 1) + (isShort && hoursFirst ? 60 * seconds : seconds),
                requireNonNullElse(clock.group(5), ""),
                isShort ? Quantity.Form.SHORT_CLOCK : form);
    }

    private static Quantity timeOfDay(Matcher time) {
        long hour = number(time, 1) % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        return Quantity.seconds(
                3600 * hour + 60 * number(time, 2) + number(time, 3),
                requireNonNullElse(time.group(4), ""),
                Quantity.Form.TIME_OF_DAY);
    }

    private static long number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Long.parseLong(match.group(group));
    }

    /** 250ms stays in its unit, and 1h 2m 3s becomes seconds. The units must fall from term to term. */
    private static @Nullable Quantity worded(String text) {
        Matcher term = TERM.matcher(text);
        Quantity sum = null;
        Unit previous = null;
        int end = 0;
        while (term.find()) {
            Unit unit = unit(term.group(2));
            Quantity amount = PlainNumbers.read(term.group(1).replace(',', '.'));
            if (unit == null || amount == null || (previous != null && unit.compareTo(previous) >= 0)) {
                return null;
            }
            sum = sum == null
                    ? amount.as(Quantity.Form.DURATION, unit)
                    : sum.converted(requireNonNull(sum.unit()), Unit.SECONDS)
                            .plus(amount.converted(unit, Unit.SECONDS));
            previous = unit;
            end = term.end();
        }
        return end == text.length() ? sum : null;
    }

    /** The unit that follows a number. A capital M is more often mega than minutes. */
    public static @Nullable Unit unit(String word) {
        return word.equals("m") ? Unit.MINUTES : Unit.spelled(word.toLowerCase(Locale.ROOT));
    }
}
