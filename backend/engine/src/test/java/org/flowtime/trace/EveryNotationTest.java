package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;

/**
 * Writes one instance with every mix of units, clocks and gaps, in files and containers drawn at random. Its author
 * gives an option only after a message has named it.
 */
class EveryNotationTest extends TraceFiles {
    private static final int JOBS = 12;
    private static final int MOST_ATTEMPTS = 4;

    private final Random random = new Random(Long.getLong("seed", 15));
    private final long[] releases = new long[JOBS];
    private final long[] sizes = new long[JOBS];

    /** At a load near 1: two bare columns in different units show only in a load that is absurd. */
    private void drawJobs() {
        long release = 9 * 3600;
        for (int job = 0; job < JOBS; job++) {
            releases[job] = release;
            sizes[job] = 60L * (10 + random.nextInt(50));
            release += sizes[job] + 60L * (random.nextInt(9) - 4);
        }
    }

    @Test
    void comesBackRightOrWithAdviceThatMakesItRight() throws IOException {
        drawJobs();
        int unaided = 0;
        int advised = 0;
        Set<List<Object>> kindsOfFile = new HashSet<>();
        for (Notation release : Notation.ofReleases(releases, sizes)) {
            for (Notation size : Notation.ofSizes(sizes)) {
                Map<String, List<String>> columns = new LinkedHashMap<>(release.columns());
                columns.putAll(size.columns());
                Map<String, String> truth = new HashMap<>(size.truth());
                truth.putAll(release.truth());
                Syntax syntax = anyOf(Syntax.values());
                Packing packing = anyOf(Packing.values());
                byte[] plain = syntax.write(columns, folder);
                boolean packed = random.nextInt(8) > 0;
                kindsOfFile.add(List.of(syntax, packed ? packing : "plain"));

                String query = followAdvice(
                        packed ? packing.pack(plain) : plain, truth, syntax + " " + packing + " " + columns);

                assertThat(truth.isEmpty() ? query : "")
                        .as("Nothing is open in %s", columns)
                        .isEmpty();
                unaided += query.isEmpty() ? 1 : 0;
                advised += query.isEmpty() ? 0 : 1;
            }
        }
        assertThat(kindsOfFile).hasSize(Syntax.values().length * (Packing.values().length + 1));
        assertThat(List.of(unaided, advised)).allMatch(count -> count > 300);
    }

    private <T> T anyOf(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns the query that gave the right jobs. */
    private String followAdvice(byte[] file, Map<String, String> truth, String description) {
        Map<String, String> given = new TreeMap<>();
        List<String> messages = new ArrayList<>();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            String query = given.entrySet().stream().map(Object::toString).collect(Collectors.joining("&"));
            String said;
            try {
                Trace trace = read(file, query, Limits.DEFAULT);
                if (isRight(trace)) {
                    return query;
                }
                said = String.join(" ", trace.notes());
            } catch (UnreadableTraceException refusal) {
                said = refusal.getMessage();
            }
            messages.add(query + ": " + said);
            for (Map.Entry<String, String> option : truth.entrySet()) {
                if (namesOption(said, option.getKey())) {
                    given.put(option.getKey(), option.getValue());
                }
            }
        }
        throw new AssertionError("Misread: " + description + "\n" + String.join("\n", messages));
    }

    /** Jobs of an unknown unit are right in any one unit, and the others only in theirs. */
    private boolean isRight(Trace trace) {
        Rational seconds = trace.timeUnit() != null
                ? Notation.SECONDS.get(trace.timeUnit())
                : Rational.of(sizes[0]).divide(trace.instance().sizes().get(0));
        return pairs(trace)
                .equals(IntStream.range(0, JOBS)
                        .mapToObj(job -> List.of(
                                Rational.of(releases[job] - releases[0]).divide(seconds),
                                Rational.of(sizes[job]).divide(seconds)))
                        .toList());
    }
}
