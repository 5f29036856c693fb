package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.junit.jupiter.api.Test;

/** Writes the jobs of a queue with more columns than they need, under names that may mislead, and in mixed units. */
class RedundantColumnsTest extends TraceFiles {
    private static final int FILES = Integer.getInteger("files", 200);
    private static final long FIRST_RELEASE = 1_714_986_000;

    private final Random random = new Random(Long.getLong("seed", 27));
    private final List<Map.Entry<String, List<String>>> columns = new ArrayList<>();
    private final Map<String, String> truth = new HashMap<>();
    private long[] releases = {};
    private long[] starts = {};
    private long[] sizes = {};

    @Test
    void eachComesBackRightOrWithAdviceThatMakesItRight() throws IOException {
        int unaided = 0;
        for (int file = 0; file < FILES; file++) {
            drawJobs(4 + random.nextInt(25));
            drawColumns();
            Collections.shuffle(columns, random);
            Map<String, List<String>> table = new LinkedHashMap<>();
            columns.forEach(column -> table.putIfAbsent(column.getKey(), column.getValue()));
            byte[] bytes = Syntax.valueOf(Samples.pick(random, "CSV", "JSON_LIST", "JSON_LINES"))
                    .write(table, folder);

            unaided += followAdvice(bytes, truth, releases, sizes, table.toString())
                            .isEmpty()
                    ? 1
                    : 0;
        }
        assertThat(unaided).isGreaterThan(FILES / 2);
    }

    private void drawJobs(int count) {
        releases = new long[count];
        starts = new long[count];
        sizes = new long[count];
        for (int job = 0; job < count; job++) {
            releases[job] = job == 0 ? 0 : releases[job - 1] + 30L * (1 + random.nextInt(40));
            starts[job] = releases[job] + (job > 1 && random.nextInt(3) == 0 ? 0 : 30L * (1 + random.nextInt(30)));
            sizes[job] = 30L * (1 + random.nextInt(40));
        }
    }

    private void drawColumns() {
        columns.clear();
        truth.clear();
        String clock = Samples.pick(random, "date", "s", "ms", "s from 0");
        LongFunction<String> stamp = time -> switch (clock) {
            case "date" -> Instant.ofEpochSecond(FIRST_RELEASE + time).toString();
            case "s" -> String.valueOf(FIRST_RELEASE + time);
            case "ms" -> String.valueOf(1000 * (FIRST_RELEASE + time));
            default -> String.valueOf(time);
        };
        // A call starts when it arrives, and is answered when its service starts.
        boolean isCall = random.nextInt(5) == 0;
        truth.put(
                "release",
                add(
                        isCall
                                ? "call_started"
                                : Samples.pick(random, "arrival", "submit_time", "created_at", "queued_ts", "eingang"),
                        job -> stamp.apply(releases[job])));
        String start = add(
                isCall ? "answered_at" : Samples.pick(random, "start", "started_at", "job_begin_ts", "beginn"),
                job -> stamp.apply(starts[job]));
        String end = add(
                Samples.pick(random, "end_time", "completed_at", "ende", "timestamp"),
                job -> stamp.apply(starts[job] + sizes[job]));
        truth.put("releaseUnit", clock.equals("ms") ? "ms" : "s");
        String unit = Samples.pick(random, "s", "ms", "min");
        if (random.nextInt(4) == 0) {
            truth.putAll(Map.of("start", start, "end", end));
        } else {
            String suffix = Samples.pick(random, "", "", "_" + unit, clock.equals("s from 0") ? "" : "_us");
            truth.put(
                    "size",
                    add(
                            Samples.pick(random, "run_time", "service_length", "handling", "dauer") + suffix,
                            job -> inUnit(sizes[job], unit)));
            truth.put("sizeUnit", unit);
        }
        if (isCall || random.nextBoolean()) {
            add(Samples.pick(random, "wait", "queue_time"), job -> inUnit(starts[job] - releases[job], unit));
        }
        for (int decoy = random.nextInt(3); decoy > 0; decoy--) {
            switch (random.nextInt(4)) {
                case 0 ->
                    add(
                            Samples.pick(random, "duration", "latency"),
                            job -> inUnit(starts[job] + sizes[job] - releases[job], unit));
                case 1 -> add("service", job -> Samples.pick(random, "billing", "sales"));
                case 2 -> add("size", job -> String.valueOf(1 + random.nextInt(50_000)));
                default -> add("ticket", job -> String.valueOf(7000 + job));
            }
        }
    }

    private String add(String name, IntFunction<String> cell) {
        columns.add(
                Map.entry(name, IntStream.range(0, sizes.length).mapToObj(cell).toList()));
        return name;
    }

    private static String inUnit(long seconds, String unit) {
        return switch (unit) {
            case "ms" -> String.valueOf(1000 * seconds);
            case "min" -> BigDecimal.valueOf(seconds / 6, 1).toPlainString();
            default -> String.valueOf(seconds);
        };
    }
}
