package org.flowtime.trace.internal.column;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** The names that people give to columns, in any case and spelling, and perhaps with a unit. */
public final class ColumnNames {
    private static final Map<Role, List<String>> USUAL = Map.of(
            Role.RELEASE,
                    words(
                            "release releasetime releasedate released releasedat r rj arrival arrivaltime arrive arrived arrivedat arrivaltimestamp at submit submittime submitted submittedat submission submissiontime subtime timestamp"),
            Role.SIZE,
                    words(
                            "size jobsize p pj duration runtime runningtime burst bursttime cpuburst cpubursttime bt processing processingtime proctime service servicetime executiontime exectime elapsed elapsedtime elapsedraw"),
            Role.ID, words("id jobid job jobnumber jobno pid processid process taskid task requestid name jobname"),
            Role.PREDICTION,
                    words(
                            "prediction predicted predictedsize estimate estimatedsize estimatedruntime requestedtime timelimit"),
            Role.START, words("start starttime started startedat"),
            Role.END, words("end endtime ended endedat finish finishtime finished finishedat"));

    private static final Map<String, Rational> SECONDS_PER_UNIT = Stream.of(
                    unit("1e-9", "ns nanos nanoseconds"),
                    unit("1e-6", "us μs usec micros microseconds"),
                    unit("1e-3", "ms msec millis milliseconds"),
                    unit("1", "s sec secs second seconds"),
                    unit("60", "min mins minute minutes"),
                    unit("3600", "h hr hrs hour hours"),
                    unit("86400", "day days"))
            .flatMap(spellings -> spellings)
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern REMARK = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]\\s*$");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LONGEST = 200;

    private ColumnNames() {}

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    private static Stream<Map.Entry<String, Rational>> unit(String seconds, String spellings) {
        return words(spellings).stream().map(word -> Map.entry(word, Rational.parse(seconds)));
    }

    public static String normalised(String name) {
        return name.length() > LONGEST
                ? ""
                : NOT_LETTERS
                        .matcher(
                                Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                        .replaceAll("");
    }

    /** The columns with a usual name for this role, the most telling name first. */
    public static List<Integer> usual(List<String> names, Role role) {
        List<String> usual = USUAL.getOrDefault(role, List.of(normalised(role.key())));
        List<Integer> ranks = names.stream()
                .map(name -> Math.max(usual.indexOf(normalised(name)), usual.indexOf(stem(name))))
                .toList();
        return IntStream.range(0, names.size())
                .filter(column -> ranks.get(column) >= 0)
                .boxed()
                .sorted(Comparator.comparing(ranks::get))
                .toList();
    }

    /** The name without a remark in brackets or a unit at its end. */
    private static String stem(String name) {
        if (name.length() > LONGEST) {
            return "";
        }
        String plain = REMARK.matcher(name).replaceFirst("");
        String last = lastWord(plain);
        String whole = normalised(plain);
        return !SECONDS_PER_UNIT.containsKey(last) || !whole.endsWith(last)
                ? whole
                : whole.substring(0, whole.length() - last.length());
    }

    private static String lastWord(String name) {
        List<String> words = WORD_BREAK.splitAsStream(name).toList();
        return words.size() < 2 ? "" : normalised(words.get(words.size() - 1));
    }

    /** The seconds in the unit that a name ends with; null where it names none. */
    public static @Nullable Rational unitOf(String name) {
        return SECONDS_PER_UNIT.get(lastWord(name));
    }

    /** The columns of exactly this name, or failing that, of this name in another case or spelling. */
    public static List<Integer> matching(List<String> names, String wanted) {
        List<Integer> exact = where(names, wanted::equals);
        String plain = normalised(wanted);
        return !exact.isEmpty() || plain.isEmpty()
                ? exact
                : where(names, name -> normalised(name).equals(plain));
    }

    public static List<Integer> byNameOrPosition(List<String> names, String wanted) {
        List<Integer> named = matching(names, wanted);
        int position = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        return (named.isEmpty() || !names.contains(wanted)) && position >= 1 && position <= names.size()
                ? List.of(position - 1)
                : named;
    }

    private static List<Integer> where(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }
}
