package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Malformed and extreme requests to every route of the OpenAPI document. {@code -Drounds} sends more. */
class FuzzIT {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final List<String> ODD = List.of(
            "null",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "true",
            "''",
            "' '",
            "'x'",
            "-1",
            "0",
            "1",
            "2",
            "0.5",
            "'1/3'",
            "'-0'",
            "1e-100",
            "1e100",
            "1e400",
            "1e-400",
            "'NaN'",
            "'Infinity'",
            "'1/0'",
            "2147483648",
            "9007199254740993",
            "'0.99999999999999999999'",
            "'1.00000000000000000001'",
            "'" + "9".repeat(99) + "'",
            "'1/" + "7".repeat(90) + "'",
            "'\\u0000'",
            "'\\ud800'",
            "'<b>%s'",
            "'" + "a".repeat(2000) + "'");
    private static final String JOBS =
            "'jobs': [{'id': 'a', 'release': 0, 'size': 4, 'prediction': 2, 'signalAt': 0.5}, {'release': 1, 'size': 2, 'prediction': 3}]";
    private static final String WEIGHTED =
            "'jobs': [{'release': 0, 'size': 4, 'weight': 2, 'priority': 1}, {'release': 0, 'size': 3}, {'release': 1, 'size': 2, 'weight': 0.5}]";
    private static final String WORKLOAD =
            "'workload': {'jobCount': 20, 'load': 0.8, 'seed': 3, 'arrivals': 'bursty', 'burstiness': 0.5, 'sizes': {'distribution': 'weibull', 'shape': 0.5, 'mean': 2}}";
    private static final String PARETO =
            "'workload': {'jobCount': 20, 'sizes': {'distribution': 'bounded-pareto', 'shape': 1.5, 'min': 1, 'max': 9}}";
    private static final List<String> RUNS = List.of(
            "{" + JOBS + ", 'name': 'n', 'alpha': 0.5, 'load': 0.9, 'speed': 1.5, 'signalNoise': 0.1, 'seed': 1}",
            "{" + JOBS + ", 'policy': 'alpha-fallback', 'alpha': 0.5, 'arithmetic': 'fast', 'speed': 1, 'load': 2}",
            "{" + JOBS + ", 'policy': 'mlf', 'quantum': 1, 'arithmetic': 'exact'}",
            "{" + WORKLOAD + ", 'policy': 'rmlf', 'quantum': 1, 'speed': 2}",
            "{" + PARETO + ", 'policy': 'zigzag', 'predictions': {'model': 'lognormal', 'sigma': 1}}",
            "{" + WORKLOAD + ", 'policy': 'setf', 'machines': 3, 'warmUp': 5, 'against': 'fcfs'}",
            "{" + WEIGHTED + ", 'policy': 'rank(age / weight)', 'machines': 2, 'warmUp': 1, 'against': 'ps'}",
            "{" + WEIGHTED + ", 'policy': 'rr', 'quantum': 1, 'against': 'rank(priority)', 'arithmetic': 'fast'}");
    private static final Map<String, List<String>> BODIES = Map.of(
            "/simulations",
            RUNS,
            "/simulations/preview",
            RUNS,
            "/instances",
            List.of(
                    "{" + JOBS + ", 'name': 'n'}",
                    "{" + WORKLOAD + "}",
                    "{'workload': {'jobCount': 3, 'sizes': {'distribution': 'hyperexponential', 'cv': 2}}}"),
            "/sweeps",
            List.of(
                    "{" + JOBS
                            + ", 'alphas': [0.5], 'policies': ['alpha-fallback', 'mlf'], 'loads': [0.5], 'replications': 1, 'quantum': 1}",
                    "{" + PARETO + ", 'alphas': [0.5], 'load': 0.5, 'replications': 2, 'seed': 1, 'speed': 1}",
                    "{'workload': {'jobCount': 9, 'sizes': {'distribution': 'lognormal', 'sigma': 1, 'mean': 1}}, 'alphas': [0.5], 'replications': 2}",
                    "{" + PARETO + ", 'policies': ['ps', 'rank(age)'], 'machines': 2, 'warmUp': 5, 'replications': 2}"),
            "/searches",
            List.of(
                    "{'name': 'n', 'alphas': [0.5], 'jobCounts': [3], 'maxDistortion': 2, 'maxSizeRatio': 10, 'effort': 50, 'seed': 1}",
                    "{'policy': 'rank(age)', 'against': 'fcfs', 'machines': 2, 'warmUp': 1, 'jobCounts': [4], 'effort': 50}",
                    "{'policy': 'rr', 'quantum': 1, 'speed': 1.5, 'objective': 'peakBacklogRatio', 'jobCounts': [2], 'effort': 50}"),
            "/policies/check",
            List.of(
                    "{'formula': 'rank(floor(age / quantum), prediction - alpha)', 'size': 4, 'prediction': 2, 'alpha': 0.5, 'quantum': 1}"),
            "/lower-bounds",
            List.of(
                    "{'construction': 'ceiling', 'alpha': 0.5, 'k': 2, 'fillers': 10, 'policy': 'mlf', 'quantum': 1}",
                    "{'construction': 'batch', 'alpha': 0.5, 'k': 3, 'fillers': 10}",
                    "{'construction': 'phases', 'alpha': 0.5, 'k': 2, 'fillers': 10}",
                    "{'construction': 'geometric', 'alpha': 0.75, 'k': 8, 'fillers': 10, 'samples': 2, 'seed': 1}"));

    private final Api api = Api.shared();
    private final Random random = new Random(7);
    private final List<String> faults = new ArrayList<>();

    @Test
    void bodiesGetAnAnswerOrAProblem() {
        new TreeMap<>(BODIES).forEach((route, bodies) -> {
            for (int round = 0; round < 250 * ROUNDS; round++) {
                String body = spoil(pick(bodies));
                Api.Reply reply = api.post(route, body);
                check(route + " " + body, reply);
                if (reply.status() == 202
                        && endOf(route, reply.expect(202))
                                .path("error")
                                .asString()
                                .contains("java.")) {
                    faults.add(route + " " + body + " crashed in the queue");
                }
            }
        });

        assertThat(faults).isEmpty();
    }

    /** A search may be valid and yet take an hour. */
    private JsonNode endOf(String route, JsonNode queued) {
        if (route.equals("/searches") && queued.path("effort").asLong(Long.MAX_VALUE) > 1000) {
            api.post(route + "/" + Api.id(queued) + "/cancel", "{}").expect(200);
        }
        return api.ended(route, queued);
    }

    @Test
    void queriesGetAnAnswerOrAProblem() {
        Map<String, String> ids = Map.of(
                "instances",
                Api.id(api.create("/instances", "{" + JOBS + "}")),
                "simulations",
                Api.id(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}")),
                "sweeps",
                Api.id(api.sweep("{" + JOBS + "}")),
                "searches",
                Api.id(new Searches(api).run("{'policy': 'ps', 'jobCounts': [3], 'effort': 50}")));
        List<String> runs = RUNS.stream()
                .map(run -> Api.id(api.create("/simulations", run)))
                .toList();
        api.read("/v3/api-docs")
                .get("paths")
                .forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> {
                    String kind = path.substring(1).replaceFirst("/.*", "");
                    for (int round = 0; round < 30 * ROUNDS; round++) {
                        String known = kind.equals("simulations") && random.nextBoolean() ? pick(runs) : ids.get(kind);
                        String id = method.equals("delete") || known == null || round % 10 == 0 ? oddText() : known;
                        String address = path.replace("{id}", id)
                                + operation
                                        .path("parameters")
                                        .valueStream()
                                        .filter(parameter ->
                                                parameter.get("in").asString().equals("query")
                                                        && random.nextInt(operation
                                                                        .get("parameters")
                                                                        .size())
                                                                < 2)
                                        .map(parameter -> parameter.get("name").asString() + "=" + oddText())
                                        .collect(Collectors.joining("&", "?", ""));
                        check(
                                method + " " + address,
                                path.endsWith("import")
                                        ? api.upload(
                                                address.substring(path.length()), "id,release,size\na,0,1\nb,1,2\n")
                                        : api.send(method.toUpperCase(Locale.ROOT), address, null, new byte[0]));
                    }
                }));

        assertThat(faults).isEmpty();
    }

    @Test
    void damagedFilesOfEveryKindGetAnAnswerOrAProblem() throws IOException {
        List<Path> samples;
        try (Stream<Path> files = Files.list(Project.ROOT.resolve("backend/engine/src/test/resources/cases/files"))) {
            samples = files.sorted().toList();
        }
        List<String> options = List.of(
                "",
                "",
                "release=1&size=2",
                "release=none",
                "gaps=2",
                "date=1",
                "end=3",
                "clock=hh:mm",
                "sizeUnit=ns",
                "where=1=1",
                "skip=1",
                "delimiter=colon");
        for (int round = 0; round < 5 * samples.size() * ROUNDS; round++) {
            Path sample = samples.get(round % samples.size());
            byte[] file = Files.readAllBytes(sample);
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            String query = "?preview=true&" + pick(options);
            check(sample.getFileName() + query, api.upload(query, file));
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void everyRunThatIsStoredHasAProfileAndASchedule() {
        for (int round = 0; round < 150 * ROUNDS; round++) {
            String body = spoil(pick(RUNS));
            Api.Reply reply = api.post("/simulations", body);
            if (reply.status() == 201) {
                String run = "/simulations/" + Api.id(reply.expect(201));
                Stream.of("/profile", "/schedule?limit=50")
                        .forEach(part -> check(part + " of " + body, api.get(run + part)));
            }
        }

        assertThat(faults).isEmpty();
    }

    private void check(String request, Api.Reply reply) {
        boolean problem = reply.status() / 100 == 4
                && reply.header("Content-Type").startsWith("application/problem+json")
                && !reply.text().matches("(?s).*(Exception|java\\.|org\\.|jackson).*");
        // A number that overflowed is written as the largest double.
        boolean answer = reply.status() / 100 == 2 && !reply.text().contains("1.7976931348623157E308");
        if (!problem && !answer) {
            faults.add(shorten(request) + " gave " + reply.status() + " " + shorten(reply.text()));
        }
    }

    /** Replaces one or two values, or now and then breaks the JSON itself. */
    private String spoil(String body) {
        if (random.nextInt(10) == 0) {
            int cut = random.nextInt(body.length());
            return body.substring(0, cut) + (random.nextBoolean() ? "" : pick(ODD) + body.substring(cut));
        }
        var values = Pattern.compile("(?<=: |\\[)('[^']*'|[\\d.]+)")
                .matcher(body)
                .results()
                .toList();
        StringBuilder spoilt = new StringBuilder(body);
        random.ints(1 + random.nextInt(2), 0, values.size())
                .distinct()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .map(values::get)
                .forEach(value -> spoilt.replace(value.start(), value.end(), pick(ODD)));
        return spoilt.toString();
    }

    private String oddText() {
        return URLEncoder.encode(pick(ODD).replace("'", "").replace("\\u0000", "\0"), StandardCharsets.UTF_8);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String shorten(String text) {
        return text.substring(0, Math.min(text.length(), 500));
    }
}
