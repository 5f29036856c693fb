package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Series, varied names, parameters and warnings, as a client meets them. */
class SweepSeriesIT {
    private static final List<String> SERIES = List.of(
            "{'policy': 'fcfs'}",
            "{'policy': 'sjf', 'wide': true, 'switchCost': '1/9', 'machines': 4}",
            "{'policy': 'rr'}",
            "{'policy': 'rr', 'quantum': '1/3', 'speed': 2}",
            "{'policy': 'slf'}",
            "{'policy': 'slf', 'alpha': 0.25, 'signalNoise': 0.5}",
            "{'policy': 'sprpt', 'predictions': {'model': 'exponential'}}",
            "{'policy': 'priority', 'machines': 2}",
            "{'policy': 'rank(size + k * release)'}",
            "{'policy': 'rank(size + k * release)', 'parameters': {'k': -1}, 'label': 'newest'}");

    /** Each with a series that reads it. */
    private static final List<List<String>> VARIED = List.of(
            List.of("{'name': 'load', 'values': [0.6, '7/6']}", "{'policy': 'srpt'}"),
            List.of("{'name': 'machines', 'values': [1, 3]}", "{'policy': 'ps'}"),
            List.of("{'name': 'quantum', 'values': ['2/3', 2]}", "{'policy': 'mlf'}"),
            List.of("{'name': 'predictions.sigma', 'values': [0, 1]}", "{'policy': 'pspjf'}"),
            List.of("{'name': 'warmUp', 'values': [0, 2]}", "{'policy': 'lcfs'}"),
            List.of("{'name': 'c', 'values': [0, '1/7']}", "{'policy': 'rank(remaining - c * age)'}"));

    private final Api api = Api.shared();

    private static <T> List<T> some(List<T> all, int count, Random random) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private static List<String> codes(JsonNode reply) {
        return Api.column(reply.get("warnings"), "code");
    }

    @Test
    void everyPointOfARandomSweepRunsAgainAsASimulationAndWarnsAlike() {
        Random random = new Random(1);
        List<String> sources = List.of(
                Api.THREE_JOBS,
                "'workload': {'jobCount': 300, 'load': 0.7, 'widths': [1, 4], 'sizes': {'distribution': 'weibull', 'shape': 0.5}}",
                "'workload': {'jobCount': 300, 'arrivals': 'bursty', 'burstiness': 0.2, 'seed': 4}",
                "'instanceId': '" + Api.id(api.create("/instances", "{'workload': {'jobCount': 300}}")) + "'");
        Set<String> seen = new HashSet<>();
        for (int trial = 0; trial < 12; trial++) {
            List<List<String>> varied = some(VARIED, 1 + trial % 3, random);
            List<String> series = new ArrayList<>(some(SERIES, 2, random));
            varied.forEach(each -> series.add(each.get(1)));
            JsonNode sweep = api.sweep(
                    "{%s, 'series': %s, 'vary': %s, 'alphas': [0.5], 'parameters': {'k': '1/3'}, 'replications': %d}"
                            .formatted(
                                    sources.get(trial % 4),
                                    series,
                                    varied.stream().map(each -> each.get(0)).toList(),
                                    trial < 8 ? 1 : 2));

            assertThat(Api.column(sweep.get("warnings"), "message"))
                    .isEqualTo(sweep.get("notes")
                            .valueStream()
                            .map(JsonNode::asString)
                            .toList());
            for (JsonNode point : sweep.get("points")) {
                int last = sweep.get("replications").asInt() - 1;
                JsonNode run =
                        api.post("/simulations", repeating(sweep, point, last)).expect(201);

                assertThat(run.get("totalFlowTime"))
                        .as("%s", point)
                        .isEqualTo(point.get("totalFlowTimes").get(last));
                if (last == 0) {
                    assertThat(aboutTheRun(sweep, point)).as("%s", point).isEqualTo(aboutTheRun(run, point));
                }
                seen.addAll(codes(run));
            }
        }
        assertThat(seen)
                .contains("overload", "baseline", "too-few-jobs", "infinite-mean", "missing-attribute", "sample-load");
    }

    /** The sweep's values, then the point's settings, then its series' own. */
    private static ObjectNode repeating(JsonNode sweep, JsonNode point, int replication) {
        ObjectNode request =
                Api.JSON.createObjectNode().set("seed", sweep.get("seeds").get(replication));
        ObjectNode parameters = request.putObject("parameters");
        Consumer<JsonNode> takeOptions = from -> {
            for (String name : List.of(
                    "policy",
                    "arithmetic",
                    "machines",
                    "alpha",
                    "quantum",
                    "speed",
                    "signalNoise",
                    "predictions",
                    "wide",
                    "switchCost")) {
                from.optional(name + "Exact")
                        .or(() -> from.optional(name))
                        .ifPresent(value -> request.set(name, value));
            }
            from.path("parametersExact").forEachEntry(parameters::set);
        };
        takeOptions.accept(sweep);
        point.get("settingsExact").forEachEntry((name, value) -> {
            switch (name) {
                case "c" -> parameters.set(name, value);
                case "predictions.sigma" ->
                    request.putObject("predictions").put("model", "lognormal").set("sigma", value);
                default -> request.set(name, value);
            }
        });
        sweep.get("series")
                .valueStream()
                .filter(series -> series.get("label").equals(point.get("label")))
                .forEach(takeOptions);
        if (!sweep.has("workload")) {
            return request.set("instanceId", sweep.get("instanceId"));
        }
        ObjectNode workload = ((ObjectNode) sweep.get("workload").deepCopy()).set("seed", request.get("seed"));
        return request.set("workload", request.has("load") ? workload.without("load") : workload);
    }

    /** Without those about the request around the run, or about how points compare. */
    private static Set<JsonNode> aboutTheRun(JsonNode reply, JsonNode point) {
        return reply.get("warnings")
                .valueStream()
                .filter(warning -> !List.of("ignored-option", "scaled-traffic", "no-theory")
                        .contains(warning.get("code").asString()))
                .filter(warning ->
                        !warning.has("labels") || warning.get("labels").values().contains(point.get("label")))
                .filter(warning -> point.get("settings")
                        .properties()
                        .containsAll(warning.path("settings").properties()))
                .<JsonNode>map(warning -> ((ObjectNode) warning.deepCopy()).without(List.of("labels", "settings")))
                .collect(Collectors.toSet());
    }

    @Test
    void newColumnsFollowTheReleasedOnesAndARowHasItsOwnOptions() {
        JsonNode sweep = api.sweep(
                "{" + Api.THREE_JOBS
                        + ", 'series': [{'policy': 'rr', 'speed': 2, 'label': '=fast'}], 'vary': [{'name': 'quantum', 'values': ['1/2']}], 'against': '=fast'}");

        List<String> csv = api.get("/sweeps/" + Api.id(sweep) + "/points.csv")
                .text()
                .replace("\"\"", "'")
                .lines()
                .toList();

        assertThat(csv.get(0))
                .contains(",options,meanWaitingTime,", "High,meanStartDelay,", ",weightedRatioHigh,label,settings,")
                .endsWith(",quantum");
        assertThat(csv.get(1))
                .contains("'speed':'2'", "'quantum':'1/2'", "'=fast", "{'quantum':0.5}")
                .endsWith(",0.5");
        assertThat(sweep.at("/points/0/ratio").asDouble()).isEqualTo(1);
    }

    @Test
    void aSweepThatFailsInARunNamesItsSeries() {
        JsonNode sweep = api.ended(
                api.create(
                        "/sweeps",
                        "{" + Api.THREE_JOBS
                                + ", 'series': [{'policy': 'ps'}, {'policy': 'rank(size / k)', 'label': 'odd'}], 'vary': [{'name': 'k', 'values': [1, 0]}]}"));

        assertThat(sweep.get("failedSeries").asString()).isEqualTo("odd");
        assertThat(sweep.get("error").asString()).startsWith("odd at k 0: ");
        assertThat(sweep.get("points")).hasSize(2);
    }

    @Test
    void searchesLowerBoundsAndChecksTakeParameters() {
        String formula = "'rank(k * age)', 'parameters': {'k': '1/3', 'unused': 1}";
        JsonNode search = api.ended(
                "/searches",
                api.create("/searches", "{'jobCounts': [3], 'effort': 50, 'machines': 2, 'policy': " + formula + "}"));
        JsonNode found =
                api.read("/simulations/" + search.at("/findings/0/simulationId").asString());
        JsonNode bound = api.create(
                "/lower-bounds", "{'construction': 'ceiling', 'alpha': 0.6, 'fillers': 10, 'policy': " + formula + "}");

        assertThat(List.of(search, found, bound))
                .allMatch(reply -> reply.get("parametersExact").equals(Api.json("{'k': '1/3'}")));
        assertThat(codes(search)).containsExactly("estimate", "baseline", "ignored-option");
        assertThat(found.get("warnings")).contains(search.at("/warnings/1"));
        assertThat(bound.at("/warnings/0/option").asString()).isEqualTo("parameters.unused");
        assertThat(api.post("/policies/check", "{'formula': " + formula + "}")
                        .expect(200)
                        .has("problem"))
                .isFalse();
    }

    @Test
    void priorityOnASlurmLogSaysThatItRunsBackwards() {
        String log =
                "JobID|Submit|ElapsedRaw|Priority|State\n1|1700000000|100|10|COMPLETED\n2|1700000010|50|9000|COMPLETED\n";
        JsonNode instance = api.upload("", log).expect(201);
        String jobs = "{'instanceId': '" + Api.id(instance) + "', ";

        assertThat(codes(instance)).containsOnly("input");
        assertThat(api.create("/simulations", jobs + "'policy': 'priority'}")
                        .at("/notes/0")
                        .asString())
                .contains("rank(-priority)");
        assertThat(api.sweep(jobs + "'policies': ['priority', 'rank(-priority)']}")
                        .get("warnings"))
                .singleElement()
                .matches(warning -> warning.get("labels").equals(Api.json("['priority']")));
    }
}
