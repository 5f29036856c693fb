package org.flowtime.trace;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;

/**
 * One way to write the releases or the sizes of some jobs.
 *
 * @param columns the cells under each name
 * @param truth the options that the file's author would give, if a message asked for them
 */
record Notation(Map<String, List<String>> columns, Map<String, String> truth) {
    static final Map<String, Rational> SECONDS = new TreeMap<>(Map.of(
            "ns", Rational.parse("1e-9"),
            "us", Rational.parse("1e-6"),
            "ms", Rational.parse("1e-3"),
            "s", Rational.ONE,
            "min", Rational.of(60),
            "h", Rational.of(3600),
            "d", Rational.of(86_400)));

    private static final long FIRST_OF_MARCH = 1_709_251_200;

    /** In seconds: whole minutes of one day. */
    static List<Notation> ofReleases(long[] releases, long[] sizes) {
        long[] gaps = IntStream.range(0, releases.length)
                .mapToLong(job -> job == 0 ? 0 : releases[job] - releases[job - 1])
                .toArray();
        long[] ends = IntStream.range(0, releases.length)
                .mapToLong(job -> releases[job] + sizes[job])
                .toArray();
        List<Notation> all = new ArrayList<>(lengths("arrival", releases, "releaseUnit"));
        all.addAll(lengths("Interarrival", gaps, "releaseUnit"));
        all.addAll(moments("submitted", releases));
        all.addAll(moments("finished", ends));
        all.add(of("arrival", releases, time -> at(time, "h:mm a"), Map.of()));
        // The same day's times, moved so that they pass midnight.
        long[] late = LongStream.of(releases).map(time -> time + 14 * 3600).toArray();
        for (String clock : List.of("H:mm", "HH:mm:ss", "h:mm a")) {
            Notation dated = of("Date", late, time -> at(time, "yyyy-MM-dd"), Map.of());
            dated.columns.putAll(of("Arrival Time", late, time -> at(time, clock), Map.of()).columns);
            all.add(dated);
        }
        return all;
    }

    static List<Notation> ofSizes(long[] sizes) {
        List<Notation> all = new ArrayList<>(lengths("duration", sizes, "sizeUnit"));
        all.add(of("duration", sizes, size -> size / 3600 + "h " + size / 60 % 60 + "m", Map.of()));
        all.add(of("duration", sizes, size -> 1000 * size + "ms", Map.of()));
        all.add(of("duration", sizes, size -> Duration.ofSeconds(size).toString(), Map.of()));
        return all;
    }

    private static List<Notation> lengths(String name, long[] times, String option) {
        List<Notation> all = new ArrayList<>();
        for (String unit : SECONDS.keySet()) {
            all.add(of(name, times, time -> in(unit, time), Map.of(option, unit)));
            all.add(of(name + " (" + unit + ")", times, time -> in(unit, time), Map.of()));
        }
        LongFunction<String> hoursFirst = time -> String.format(Locale.ROOT, "%d:%02d", time / 3600, time / 60 % 60);
        LongFunction<String> minutesFirst = time -> time / 60 + ":00";
        all.add(of(name, times, hoursFirst, Map.of("clock", "hh:mm", option, "h")));
        all.add(of(name, times, minutesFirst, Map.of("clock", "mm:ss", option, "min")));
        all.add(of(name + " (hh:mm)", times, hoursFirst, Map.of()));
        all.add(of(name + " (mm:ss)", times, minutesFirst, Map.of()));
        all.add(of(name, times, time -> hoursFirst.apply(time) + ":00", Map.of()));
        return all;
    }

    private static List<Notation> moments(String name, long[] times) {
        List<Notation> all = new ArrayList<>();
        for (String unit : List.of("s", "ms", "us", "ns")) {
            all.add(of(name, times, time -> in(unit, FIRST_OF_MARCH + time), Map.of()));
        }
        for (String pattern :
                List.of("yyyy-MM-dd'T'HH:mm:ss", "EEE MMM dd HH:mm:ss yyyy", "'['dd/MMM/yyyy:HH:mm:ss '+0000]'")) {
            all.add(of(name, times, time -> at(time, pattern), Map.of()));
        }
        all.add(of(name, times, time -> in("d", 45_352 * 86_400L + time), Map.of("releaseUnit", "d")));
        return all;
    }

    private static Notation of(String name, long[] times, LongFunction<String> cell, Map<String, String> truth) {
        return new Notation(
                new LinkedHashMap<>(
                        Map.of(name, LongStream.of(times).mapToObj(cell).toList())),
                truth);
    }

    private static String in(String unit, long seconds) {
        return NumberText.format(Rational.of(seconds).divide(SECONDS.get(unit)));
    }

    private static String at(long seconds, String pattern) {
        return LocalDateTime.ofEpochSecond(FIRST_OF_MARCH + seconds, 0, ZoneOffset.UTC)
                .format(DateTimeFormatter.ofPattern(pattern, Locale.US));
    }
}
