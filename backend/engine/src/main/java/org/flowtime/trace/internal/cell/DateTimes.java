package org.flowtime.trace.internal.cell;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a date, with or without a time, as seconds since 1970. It is in UTC unless it says otherwise. */
public final class DateTimes {
    private static final String TIME =
            "(?:(?:T|,? +|_|:)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)? ?(?<half>[AP]M)? ?(?:Z|UTC|GMT)?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?(?: UTC)?)?";
    private static final Pattern YEAR_FIRST = pattern("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)");
    private static final Pattern YEAR_LAST =
            pattern("(?<day>\\d\\d?)(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<year>\\d{4}|(?<!-)\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            pattern("(?:[a-z]{3},? )?(?<day>\\d\\d?)[ /-](?<month>[a-z]{3,9})\\.?[ /-](?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY = pattern("(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");

    private DateTimes() {}

    private static Pattern pattern(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }

    /** Null for text that is no date. */
    public static @Nullable Quantity read(String text, Spelling dayFirst) {
        try {
            Matcher match = YEAR_FIRST.matcher(text);
            if (match.matches()) {
                return moment(match, number(match, "month"), number(match, "day"));
            }
            if (match.usePattern(YEAR_LAST).matches()) {
                return yearLast(match, text, dayFirst);
            }
            if (match.usePattern(DAY_THEN_NAME).matches()
                    || match.usePattern(NAME_THEN_DAY).matches()) {
                String name = match.group("month").toLowerCase(Locale.ROOT);
                return moment(
                        match,
                        1
                                + IntStream.range(0, 12)
                                        .filter(month -> MONTHS.get(month).startsWith(name))
                                        .findFirst()
                                        .orElse(-1),
                        number(match, "day"));
            }
            return null;
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    private static @Nullable Quantity yearLast(Matcher match, String text, Spelling dayFirst) {
        int first = number(match, "day");
        int second = number(match, "month");
        if (first > 12 || second > 12) {
            Quantity moment = moment(match, Math.min(first, second), Math.max(first, second));
            return dayFirst.saw(first > 12) ? moment : null;
        }
        // Nobody who writes dates with points puts the month first.
        boolean inOrder =
                first == second || dayFirst.guess(text, !match.group("mark").equals("."));
        return inOrder ? moment(match, second, first) : moment(match, first, second);
    }

    private static Quantity moment(Matcher match, int month, int day) {
        int year = number(match, "year");
        if (match.group("year").length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        int hour = number(match, "hour");
        String half = match.group("half");
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        String offset = match.group("offset");
        ZoneOffset zone =
                offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset.replaceFirst("^([+-])(\\d:)", "$10$2"));
        long seconds = LocalDateTime.of(year, month, day, hour, number(match, "minute"), number(match, "second"))
                .toEpochSecond(zone);
        return Quantity.seconds(seconds, requireNonNullElse(match.group("fraction"), ""), true);
    }

    private static int number(Matcher match, String group) {
        String digits = match.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
