package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The reference cases, through HTTP and the store. */
class CasesIT {
    private final Api api = Api.shared();

    @ParameterizedTest
    @ValueSource(strings = {"schedules", "related", "balance", "ranks", "machines"})
    void schedulesMatchInBothArithmetics(String file) {
        for (JsonNode one : Project.cases(file)) {
            ObjectNode request = (ObjectNode) one.get("request");
            JsonNode expect = one.get("expect");
            JsonNode run =
                    api.post("/simulations", request.put("arithmetic", "exact")).expect(201);
            assertThat(expect.propertyNames()).contains("totalFlowTime", "optimalFlowTime", "peakBacklogRatio");
            for (String field : expect.propertyNames().stream()
                    .filter(name -> !expect.get(name).isArray())
                    .toList()) {
                assertThat(run.get(field + "Exact"))
                        .as("%s of %s", field, request)
                        .isEqualTo(expect.get(field));
            }
            JsonNode jobs = api.read("/simulations/" + Api.id(run) + "/jobs").get("items");
            assertThat(Api.column(jobs, "completionExact"))
                    .as("%s", request)
                    .isEqualTo(texts(expect.get("completions")));

            if (expect.has("starts")) {
                assertThat(Api.column(jobs, "startExact")).as("%s", request).isEqualTo(texts(expect.get("starts")));
            }

            JsonNode fast = api.post("/simulations/preview", request.put("arithmetic", "fast"))
                    .expect(200)
                    .get("run");
            assertThat(fast.get("totalFlowTime").asDouble())
                    .as("%s", request)
                    .isCloseTo(run.get("totalFlowTime").asDouble(), withinPercentage(1e-7));
        }
    }

    @Test
    void lowerBoundsMatch() {
        for (JsonNode one : Project.cases("lower-bounds")) {
            JsonNode bound = api.post("/lower-bounds", one.get("request")).expect(201);
            JsonNode expect = one.get("expect");
            for (String field : List.of("time", "unit", "provenRatio")) {
                assertThat(bound.get(field + "Exact")).as("%s", one).isEqualTo(expect.get(field));
            }
            assertThat(bound.get("unfinished")).isEqualTo(expect.get("unfinished"));
            assertThat(bound.get("optimalUnfinished")).isEqualTo(expect.get("optimalUnfinished"));
            assertThat(bound.get("ratio").asDouble())
                    .isCloseTo(expect.get("ratio").asDouble(), withinPercentage(1e-7));
        }
    }

    @Test
    void analysesMatch() {
        for (JsonNode one : Project.cases("analysis")) {
            String run = Api.id(api.post("/simulations", one.get("request")).expect(201));
            JsonNode analysis = api.read(
                    "/simulations/" + run + "/analysis?time=" + one.get("time").asString());
            JsonNode expect = one.get("expect");
            for (String set : List.of("nonClairvoyant", "clairvoyant", "optimal")) {
                assertThat(analysis.get(set)).containsExactlyInAnyOrderElementsOf(expect.get(set));
            }
            assertThat(analysis.get("flowExact")).isEqualTo(expect.get("flow"));
            assertThat(analysis.get("edges"))
                    .hasSize(expect.get("clairvoyantEdges").size()
                            + expect.get("nonClairvoyantEdges").size());
            assertThat(Api.column(analysis.get("claims"), "holds")).hasSize(18).containsOnly("true");
        }
    }

    @Test
    void publicTracesGiveTheirCountsAndTotals() throws IOException {
        Path folder = Project.traces();
        for (JsonNode one : Project.cases("traces")) {
            String query = one.get("query")
                    .propertyStream()
                    .map(option -> option.getKey() + "=" + option.getValue().asString())
                    .collect(Collectors.joining("&", "?", ""));
            JsonNode instance = api.upload(
                            query,
                            Files.readAllBytes(folder.resolve(one.get("file").asString())))
                    .expect(201);
            assertThat(instance.get("jobCount")).isEqualTo(one.get("jobCount"));
            assertThat(instance.at("/skipped/count")).isEqualTo(one.get("skipped"));
            for (JsonNode run : one.get("runs")) {
                run.get("totalFlowTimeByAlpha").forEachEntry((alpha, total) -> {
                    JsonNode reply = api.create(
                            "/simulations",
                            "{'instanceId': '%s', 'alpha': %s, 'load': %s}"
                                    .formatted(Api.id(instance), alpha, run.get("load")));
                    assertThat(reply.get("totalFlowTime").asDouble())
                            .isCloseTo(total.asDouble(), withinPercentage(1e-7));
                });
            }
        }
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }
}
