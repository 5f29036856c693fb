package org.flowtime.trace.internal.name;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.cell.Durations;
import org.flowtime.trace.internal.cell.Unit;
import org.jspecify.annotations.Nullable;

/** What a column's name says of its unit and its clock. */
public final class UnitNames {
    /** Elsewhere than at the end of a name, these are likelier to mean something else. */
    private static final List<String> ONLY_AT_END = Words.list("s h us min second minute hour day");

    private static final int LONGEST_JOINED = 50;
    private static final Pattern LETTER_IN_BRACKETS = Pattern.compile("[(\\[]([dm])[)\\]]\\s*$");
    private static final Pattern JOINED = Pattern.compile(
            "(.*(?:time|timestamp|duration|latency|elapsed))([num]s|m?secs?|mins?|(?:milli|micro|nano)?seconds|minutes|hours|millis)");
    private static final Pattern HOURS_FIRST =
            Pattern.compile("(?i)(?<![a-z:])hh?: ?mm?(?![a-z:])|time.of.day|\\bclock\\b");
    private static final Pattern MINUTES_FIRST = Pattern.compile("(?i)(?<![a-z:])(mm?: ?ss?|min: ?sec)(?![a-z:])");

    private static final Pattern COMPACT_CLOCK = Pattern.compile("(?i)(?<![a-z.])hh\\.?mm(?![a-z.])");

    private UnitNames() {}

    /** The unit of a name's last word. A lone d is too often an index. */
    static @Nullable Unit ending(String word) {
        return word.equals("d") ? null : Unit.spelled(word);
    }

    /** "duration" for durationms, and any other name as it is. */
    static String withoutJoinedUnit(String name) {
        Matcher joined = JOINED.matcher(name);
        return name.length() < LONGEST_JOINED && joined.matches() ? joined.group(1) : name;
    }

    /** Null where the name has none. */
    public static @Nullable Unit of(String name) {
        List<String> words = Words.of(name);
        String whole = String.join("", words);
        // sacct's raw columns do not say that they are in seconds and in minutes.
        if (whole.equals("elapsedraw") || whole.equals("timelimitraw")) {
            return whole.equals("elapsedraw") ? Unit.SECONDS : Unit.MINUTES;
        }
        Matcher letter = LETTER_IN_BRACKETS.matcher(name);
        if (!words.isEmpty() && letter.find()) {
            return Durations.unit(letter.group(1));
        }
        Matcher joined = JOINED.matcher(whole);
        Unit last = words.size() > 1 ? ending(words.get(words.size() - 1)) : null;
        if (last != null || joined.matches()) {
            return last != null ? last : Unit.spelled(joined.group(2));
        }
        return words.stream()
                .filter(word -> !ONLY_AT_END.contains(word))
                .map(UnitNames::ending)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Whether the name says that 0904 or 9.04 stands for 9:04. */
    public static boolean hasCompactClock(String name) {
        return COMPACT_CLOCK.matcher(name).find();
    }

    /** The unit that a cell such as 9:04 starts with, where the name spells it out as in (hh:mm). */
    public static @Nullable Unit clockOf(String name) {
        if (MINUTES_FIRST.matcher(name).find()) {
            return Unit.MINUTES;
        }
        boolean wallClock = Words.normalised(name).contains("wallclock");
        return !wallClock && HOURS_FIRST.matcher(name).find() ? Unit.HOURS : null;
    }
}
