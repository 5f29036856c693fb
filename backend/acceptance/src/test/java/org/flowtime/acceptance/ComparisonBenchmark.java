package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Times this build beside the jar that {@code -Dearlier} names, with requests that every release takes. The two take turns,
 * so that a busy host slows both alike. It runs only when named: see docs/performance.md.
 */
class ComparisonBenchmark {
    private static final String ROW = "%-42s %10s %10s %7s %10s%n";
    private static final String MILLION = "{'workload': {'jobCount': 1000000, 'seed': %d}, 'alpha': 0.5}";

    private static Path earlierJar;
    private static Service earlier;
    private static Service current;

    private record Cost(double millis, double cpuMillis) {}

    @BeforeAll
    static void start() {
        earlierJar = Project.ROOT.resolve(System.getProperty("earlier", ""));
        assertThat(earlierJar).as("the jar that -Dearlier names").isRegularFile();
        earlier = Service.forBenchmark(earlierJar);
        current = Service.forBenchmark();
        earlier.api();
        current.api();
        System.out.printf(ROW, "", "earlier ms", "this ms", "ratio", "CPU ratio");
    }

    @AfterAll
    static void stop() {
        if (current != null) {
            earlier.close();
            current.close();
        }
    }

    @Test
    void startUp() {
        print("start on an empty folder", 6, round -> startUp(earlierJar), round -> startUp(Project.JAR));
    }

    private static Cost startUp(Path jar) {
        try (Service service = Service.forBenchmark(jar)) {
            return new Cost(Stopwatch.millis(service::api), service.cpuMillis());
        }
    }

    @Test
    void importedJobs() {
        byte[] file = ImportIT.rows(1_000_000).getBytes(StandardCharsets.UTF_8);
        Map<String, String> instanceAt = new HashMap<>();
        compare(
                "import of 10^6 CSV rows",
                8,
                (api, round) ->
                        instanceAt.put(api.url(), Api.id(api.upload("", file).expect(201))));
        compare(
                "new alpha on those jobs",
                40,
                (api, round) -> api.create(
                        "/simulations",
                        "{'instanceId': '" + instanceAt.get(api.url()) + "', 'alpha': 0.5" + round + "}"));
    }

    @Test
    void drawnJobs() {
        compare("10^6 drawn jobs", 20, (api, round) -> api.create("/simulations", MILLION.formatted(round)));
        compare(
                "21 alphas x 10 replications x 10^5 jobs",
                8,
                (api, round) -> api.sweep("{'workload': {'jobCount': 100000}, 'seed': " + round + "}"));
    }

    @Test
    void manyClients() {
        compare(
                "500 small runs from 8 clients",
                16,
                (api, round) -> inParallel(8, 500, number -> small(api, "0.5", 201)));
        compare(
                "500 mixed requests from 32 clients",
                12,
                (api, round) -> inParallel(32, 500, number -> mixed(api, number)));
    }

    private static void small(Api api, String alpha, int status) {
        api.post("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': " + alpha + "}")
                .expect(status);
    }

    /** The shares are those of {@link LoadIT}. A large run is sent until it is admitted, so both jars do the same work. */
    private static void mixed(Api api, int number) {
        if (number % 50 == 0) {
            Await.until(
                    "a large run is admitted",
                    () -> api.post("/simulations", MILLION.formatted(number)).status() == 201);
        } else if (number % 50 < 10) {
            small(api, "7", 400);
        } else {
            small(api, "0.5", 201);
        }
    }

    private static void inParallel(int clients, int requests, IntConsumer request) {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            IntStream.range(0, requests)
                    .mapToObj(number -> CompletableFuture.runAsync(() -> request.accept(number), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdownNow();
        }
    }

    private static void compare(String what, int rounds, ObjIntConsumer<Api> work) {
        print(what, rounds, round -> cost(earlier, work, round), round -> cost(current, work, round));
    }

    private static Cost cost(Service service, ObjIntConsumer<Api> work, int round) {
        Api api = service.api();
        long cpuBefore = service.cpuMillis();
        double millis = Stopwatch.millis(() -> work.accept(api, round));
        return new Cost(millis, service.cpuMillis() - cpuBefore);
    }

    /** Prints the medians of the later half of the rounds, by when both JVMs are warm. Each jar goes first in every other. */
    private static void print(String what, int rounds, IntFunction<Cost> ofEarlier, IntFunction<Cost> ofCurrent) {
        List<IntFunction<Cost>> jars = List.of(ofEarlier, ofCurrent);
        List<List<Cost>> costs = List.of(new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < rounds; round++) {
            for (int jar : List.of(round % 2, 1 - round % 2)) {
                costs.get(jar).add(jars.get(jar).apply(round));
            }
        }
        double then = warmMedian(costs.get(0), Cost::millis);
        double now = warmMedian(costs.get(1), Cost::millis);
        System.out.printf(
                ROW,
                what,
                Math.round(then),
                Math.round(now),
                "%.2f".formatted(now / then),
                "%.2f"
                        .formatted(
                                warmMedian(costs.get(1), Cost::cpuMillis) / warmMedian(costs.get(0), Cost::cpuMillis)));
    }

    private static double warmMedian(List<Cost> costs, ToDoubleFunction<Cost> figure) {
        double[] warm = costs.stream()
                .skip(costs.size() / 2)
                .mapToDouble(figure)
                .sorted()
                .toArray();
        return warm[warm.length / 2];
    }
}
