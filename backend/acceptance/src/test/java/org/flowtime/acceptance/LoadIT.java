package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** 32 clients mix small runs, runs of a million jobs and bad requests. The full form is {@code -Dseconds=60}. */
class LoadIT {
    private static final int CLIENTS = 32;
    private static final int SECONDS = Integer.getInteger("seconds", 6);
    private static final List<String> KINDS = List.of("small", "large", "bad");

    private final Service service = SECONDS >= 60 ? Service.forBenchmark() : Service.shared();
    private final Api api = service.api();
    private final Queue<Sample> samples = new ConcurrentLinkedQueue<>();

    private record Sample(String kind, int status, long nanos) {}

    @Test
    void everyReplyIsRightOrAsksToRetry() throws Exception {
        List<JsonNode> totals = IntStream.range(0, 8)
                .mapToObj(seed -> api.create("/simulations", large(seed)).get("totalFlowTime"))
                .toList();
        long start = System.nanoTime();
        List<Callable<Object>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(Random::new)
                .map(random -> Executors.callable(() -> {
                    while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(SECONDS)) {
                        sendOne(random, totals);
                    }
                }))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        for (Future<Object> client : threads.invokeAll(clients)) {
            client.get();
        }
        threads.shutdown();

        assertThat(service.log()).doesNotContain("OutOfMemoryError");
        KINDS.forEach(kind -> report(kind, (System.nanoTime() - start) / 1e9));
    }

    private static String large(int seed) {
        return "{'workload': {'jobCount': 1000000, 'seed': " + seed + "}, 'alpha': 0.5}";
    }

    private void sendOne(Random random, List<JsonNode> totals) {
        int choice = random.nextInt(50);
        int seed = random.nextInt(totals.size());
        String kind = KINDS.get(choice == 0 ? 1 : (choice < 10 ? 2 : 0));
        long start = System.nanoTime();
        Api.Reply reply = api.post(
                "/simulations",
                kind.equals("large")
                        ? large(seed)
                        : "{" + Api.THREE_JOBS + ", 'alpha': " + (kind.equals("bad") ? 7 : 0.5) + "}");
        samples.add(new Sample(kind, reply.status(), System.nanoTime() - start));
        if (kind.equals("bad")) {
            reply.refusal(400, "alpha");
        } else if (kind.equals("small")) {
            assertThat(reply.expect(201).get("ratioExact").asString()).isEqualTo("26/23");
        } else if (reply.status() == 429) {
            assertThat(reply.header("Retry-After")).matches("\\d+");
        } else {
            assertThat(reply.expect(201).get("totalFlowTime")).isEqualTo(totals.get(seed));
        }
    }

    private void report(String kind, double seconds) {
        long[] nanos = samples.stream()
                .filter(sample -> sample.kind.equals(kind))
                .mapToLong(Sample::nanos)
                .sorted()
                .toArray();
        assertThat(nanos).isNotEmpty();
        System.out.printf(
                "%s: %.1f a second, p99 %d ms, %d of %d asked to retry%n",
                kind,
                nanos.length / seconds,
                nanos[nanos.length * 99 / 100] / 1_000_000,
                samples.stream()
                        .filter(sample -> sample.kind.equals(kind) && sample.status == 429)
                        .count(),
                nanos.length);
    }
}
