package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Times the packaged jar from outside. It runs only when named: see docs/performance.md. */
class ServiceBenchmark extends ServiceUnderLoad {

    @Test
    void largeInstances() {
        byte[] file = ImportIT.rows(1_000_000).getBytes(StandardCharsets.UTF_8);
        Stopwatch.time("import of 10^6 rows", 6, round -> api.upload("", file).expect(201));
        String stored = Api.id(api.upload("", file).expect(201));
        Stopwatch.time(
                "new alpha on 10^6 stored jobs",
                20,
                round -> api.create("/simulations", "{'instanceId': '" + stored + "', 'alpha': 0.5" + round + "}"));
    }

    @Test
    void batchesBesidePoissonJobs() {
        for (String arrivals : List.of("poisson", "batch")) {
            for (int jobs : List.of(1_000_000, 10_000_000)) {
                String request = "{'workload': {'jobCount': %d, 'arrivals': '%s', 'seed': %d}, 'alpha': 0.5}";
                Stopwatch.time(
                        jobs + " drawn jobs, " + arrivals,
                        jobs > 1_000_000 ? 6 : 12,
                        round -> api.create("/simulations", request.formatted(jobs, arrivals, round)));
            }
        }
    }

    @Test
    void smallSimulations() {
        int each = 500;
        int clients = 8;
        for (int round = 0; round < 4; round++) {
            Queue<Double> replies = new ConcurrentLinkedQueue<>();
            ExecutorService threads = Executors.newFixedThreadPool(clients);
            double millis = Stopwatch.millis(() -> IntStream.range(0, clients * each)
                    .mapToObj(request -> CompletableFuture.runAsync(
                            () -> replies.add(Stopwatch.millis(this::simulateThreeJobs)), threads))
                    .toList()
                    .forEach(CompletableFuture::join));
            threads.shutdown();
            System.out.printf(
                    "small simulations from 8 clients: %.0f a second, p99 %.0f ms%n",
                    1000 * clients * each / millis,
                    replies.stream().sorted().toList().get(clients * each * 99 / 100));
        }
        Stopwatch.time("a small simulation from one client", 2000, round -> simulateThreeJobs());
    }

    private void simulateThreeJobs() {
        api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}");
    }

    @Test
    void besideSlowClients() throws IOException {
        IntConsumer million = round -> api.create("/simulations", "{'workload': {'jobCount': 1000000}, 'alpha': 0.5}");
        Stopwatch.time("10^6 drawn jobs", 10, million);
        try (SlowClient first = SlowClient.uploading(api, 30_000);
                SlowClient second = SlowClient.uploading(api, 30_000);
                SlowClient third = SlowClient.uploading(api, 30_000)) {
            Stopwatch.time("the same beside three paused uploads", 10, million);
            for (SlowClient client : List.of(first, second, third)) {
                client.finishUpload();
            }
        }
        String run = Api.id(api.create("/simulations", "{'workload': {'jobCount': 10000000}, 'alpha': 0.5}"));
        for (String table : List.of("jobs.csv", "schedule.csv")) {
            try (SlowClient client = SlowClient.downloading(api, "/simulations/" + run + "/" + table)) {
                assertThat(client.status()).isEqualTo(200);
                Stopwatch.time("the same beside an unread " + table + " of 10^7 jobs", 10, million);
            }
        }
    }

    @Test
    void lowerBoundDefaults() {
        for (JsonNode construction : api.read("/lower-bounds/constructions").get("items")) {
            String name = construction.get("name").asString();
            double slowest = IntStream.range(1, 20)
                    .filter(step -> step / 20.0 > construction.get("alphaAbove").asDouble())
                    .mapToDouble(step -> Stopwatch.millis(() -> api.create(
                            "/lower-bounds", "{'construction': '" + name + "', 'alpha': '" + step + "/20'}")))
                    .max()
                    .orElseThrow();
            System.out.printf("%s with its defaults: slowest %.0f ms%n", name, slowest);
        }
    }

    @Test
    void oversizedFiles() throws IOException {
        byte[] line = ("release,size\n0," + "1".repeat(100_000_000)).getBytes(StandardCharsets.UTF_8);
        Stopwatch.time(
                "refusal of a line of 100 MB",
                2,
                round -> assertThat(api.upload("", line).status()).isIn(413, 422));
        for (String row : List.of("0,1\n", "0,1" + " ".repeat(996) + "\n")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            byte[] megabyte = row.repeat(1_000_000 / row.length()).getBytes(StandardCharsets.UTF_8);
            try (OutputStream out = new GZIPOutputStream(packed)) {
                for (int written = 0; written < 3000; written++) {
                    out.write(megabyte);
                }
            }
            Stopwatch.time(
                    "refusal of a gzip of 3 GB in rows of " + row.length() + " bytes",
                    2,
                    round -> assertThat(api.upload("", packed.toByteArray()).status())
                            .isIn(413, 422));
        }
    }

    @Test
    void firstVisits() {
        // The browser's own first start is no cost of the service.
        firstCurve(api, 1);
        Stopwatch.report("the whole first curve on a fresh service", 10, round -> {
            try (Service fresh = Service.forBenchmark()) {
                return firstCurve(fresh.api(), 1);
            }
        });
    }

    private static double firstCurve(Api service, int seed) {
        try (Tab tab = new Tab(service)) {
            // A new window keeps the cores busy for a while, which is no cost of the page.
            Await.pause(2500);
            tab.open("compare?seed=" + seed);
            return inBrowser(
                    tab,
                    "async () => { while (!document.querySelector('circle.dot') || document.querySelector('[aria-busy=true]')) await new Promise(requestAnimationFrame); return performance.now(); }");
        }
    }

    @Test
    void dashboard() {
        // A seed of its own makes each visit run its sweep anew.
        Stopwatch.report("the whole first curve", 8, round -> firstCurve(api, round + 2));
        try (Tab tab = new Tab(api)) {
            tab.open("schedule");
            tab.shown("a:text-is('Fifty jobs')").click();
            tab.shown("[aria-label='Size of job 50']");
            Stopwatch.report("the slider on 50 jobs", 60, round -> inBrowser(tab, """
                async () => {
                  const drawn = () => document.querySelector("[data-side=policy]").innerHTML;
                  const [before, start, slider] = [drawn(), performance.now(), document.querySelector("[type=range]")];
                  slider.value = %d / 100;
                  slider.dispatchEvent(new Event("input"));
                  while (drawn() === before) await new Promise(requestAnimationFrame);
                  await new Promise((painted) => setTimeout(painted));
                  return performance.now() - start;
                }""".formatted(20 + round)));
        }
    }

    private static double inBrowser(Tab tab, String script) {
        return ((Number) tab.page.evaluate(script)).doubleValue();
    }
}
