package org.flowtime.trace.internal.cell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a date, with or without a time, as seconds since 1970. It is in UTC unless it says otherwise. */
public final class DateTimes {
    /** Zones with one meaning, by their hours from UTC. CST and IST have several. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7));

    private static final String CLOCK =
            "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)? ?(?<half>[AP]M)? ?(?<zone>"
                    + String.join("|", ZONES.keySet()) + ")?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?";
    private static final String TIME = "(?:(?:T|,? +|_|:)" + CLOCK + "(?: UTC|(?<=\\d) [a-z]{3,4}(?<=T))?)?";
    private static final Pattern YEAR_FIRST =
            pattern("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)" + TIME);
    private static final Pattern YEAR_LAST =
            pattern("(?<day>\\d\\d?)(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<year>\\d{4}|(?<!-)\\d\\d)" + TIME);
    private static final List<Pattern> WITH_MONTH_NAME = List.of(
            pattern("(?:[a-z]{3},? )?(?<day>\\d\\d?)[ /-](?<month>[a-z]{3,9})\\.?[ /-](?<year>\\d{4}|\\d\\d)" + TIME),
            pattern("(?:[a-z]{3,9},? )?(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})" + TIME),
            pattern("(?:[a-z]{3} )?(?<month>[a-z]{3}) +(?<day>\\d\\d?) " + CLOCK + " (?<year>\\d{4})"));
    private static final Pattern COMPACT =
            Pattern.compile("(199\\d|20[0-4]\\d)(\\d\\d)(\\d\\d)(?:[T_]?(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d+)?)?Z?)?");
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    private static final String ISO_SHAPE = "0000-00-00T00:00:00.000000000";
    private static final int ISO_SECONDS_END = 19;

    private DateTimes() {}

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** The usual case, without a regular expression: 2024-03-01T10:00:00, perhaps with a fraction and a Z. */
    static @Nullable Quantity iso(String text) {
        int length = text.endsWith("Z") ? text.length() - 1 : text.length();
        if (length < ISO_SECONDS_END || length == ISO_SECONDS_END + 1 || length > ISO_SHAPE.length()) {
            return null;
        }
        for (int at = 0; at < length; at++) {
            char wanted = ISO_SHAPE.charAt(at);
            char found = text.charAt(at);
            if (wanted == '0' ? found < '0' || found > '9' : found != wanted && !(wanted == 'T' && found == ' ')) {
                return null;
            }
        }
        try {
            LocalDateTime time = LocalDateTime.of(
                    Integer.parseInt(text, 0, 4, 10),
                    pair(text, 5),
                    pair(text, 8),
                    pair(text, 11),
                    pair(text, 14),
                    pair(text, 17));
            String fraction = length > ISO_SECONDS_END ? text.substring(ISO_SECONDS_END + 1, length) : "";
            return Quantity.seconds(time.toEpochSecond(ZoneOffset.UTC), fraction, Quantity.Form.DATE);
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    private static int pair(String text, int at) {
        return Integer.parseInt(text, at, at + 2, 10);
    }

    /** 20240301 or 20240301100000, which only a whole column can tell from a number. Null for other text. */
    public static @Nullable Quantity compact(String text) {
        Matcher parts = COMPACT.matcher(text);
        return parts.matches()
                ? iso(parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3) + "T"
                        + requireNonNullElse(parts.group(4), "00") + ":" + requireNonNullElse(parts.group(5), "00")
                        + ":" + requireNonNullElse(parts.group(6), "00"))
                : null;
    }

    /** Null for text that is no date. */
    static @Nullable Quantity read(String cell, Spelling dayFirst) {
        String text = cell.startsWith("[") && cell.endsWith("]") ? cell.substring(1, cell.length() - 1) : cell;
        try {
            Matcher match = YEAR_FIRST.matcher(text);
            if (match.matches()) {
                return moment(match, number(match, "month"), number(match, "day"));
            }
            if (match.usePattern(YEAR_LAST).matches()) {
                return yearLast(match, text, dayFirst);
            }
            for (Pattern pattern : WITH_MONTH_NAME) {
                if (match.usePattern(pattern).matches()) {
                    return moment(match, month(match.group("month").toLowerCase(Locale.ROOT)), number(match, "day"));
                }
            }
            return text.indexOf('T') > 0 ? compact(text) : null;
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    /** From 1, or 0 for no month. */
    private static int month(String name) {
        return 1
                + IntStream.range(0, 12)
                        .filter(month -> MONTHS.get(month).startsWith(name))
                        .findFirst()
                        .orElse(-1);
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
        long seconds = LocalDateTime.of(year, month, day, hour, number(match, "minute"), number(match, "second"))
                .toEpochSecond(zone(match));
        return Quantity.seconds(seconds, requireNonNullElse(match.group("fraction"), ""), Quantity.Form.DATE);
    }

    private static ZoneOffset zone(Matcher match) {
        String offset = match.group("offset");
        if (offset != null) {
            return ZoneOffset.of(
                    offset.length() == 5 && offset.charAt(2) == ':'
                            ? offset.charAt(0) + "0" + offset.substring(1)
                            : offset);
        }
        String name = requireNonNullElse(match.group("zone"), "Z");
        return ZoneOffset.ofHours(requireNonNull(ZONES.get(name.toUpperCase(Locale.ROOT))));
    }

    private static int number(Matcher match, String group) {
        String digits = match.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
