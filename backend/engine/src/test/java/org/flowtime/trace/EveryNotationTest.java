package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Writes one instance with every mix of units, clocks and gaps, in files and containers drawn at random. Its author
 * gives an option only after a message has named it.
 */
class EveryNotationTest extends TraceFiles {
    private static final int JOBS = 12;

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
                Container container = anyOf(Container.values());
                byte[] plain = syntax.write(columns, folder);
                boolean compressed = random.nextInt(8) > 0;
                kindsOfFile.add(List.of(syntax, compressed ? container : "plain"));

                String query = followAdvice(
                        compressed ? container.pack(plain) : plain,
                        truth,
                        releases,
                        sizes,
                        syntax + " " + container + " " + columns);

                assertThat(truth.isEmpty() ? query : "")
                        .as("Nothing is open in %s", columns)
                        .isEmpty();
                unaided += query.isEmpty() ? 1 : 0;
                advised += query.isEmpty() ? 0 : 1;
            }
        }
        assertThat(kindsOfFile).hasSize(Syntax.values().length * (Container.values().length + 1));
        assertThat(List.of(unaided, advised)).allMatch(count -> count > 300);
    }

    private <T> T anyOf(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
