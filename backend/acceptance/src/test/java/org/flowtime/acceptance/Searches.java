package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The searches of one service. */
record Searches(Api api) {
    JsonNode start(String body) {
        return api.create("/searches", body);
    }

    JsonNode now(JsonNode search) {
        return api.read("/searches/" + Api.id(search));
    }

    /** Once it has ended. */
    JsonNode ended(JsonNode search) {
        return api.ended("/searches", search);
    }

    JsonNode done(JsonNode started) {
        JsonNode search = ended(started);
        assertThat(search.path("status").asString())
                .as(search.path("error").asString())
                .isEqualTo("done");
        assertThat(search.at("/progress/done")).isEqualTo(search.at("/progress/total"));
        return search;
    }

    JsonNode run(String body) {
        return done(start(body));
    }

    void awaitARestart(JsonNode search) {
        Await.until("a restart is done", () -> now(search).at("/progress/done").asInt() > 0);
    }

    /** What must repeat: the findings but for their simulations, each of which is first held against its finding. */
    List<JsonNode> findings(JsonNode search) {
        List<JsonNode> findings = new ArrayList<>();
        for (JsonNode finding : search.get("findings")) {
            JsonNode simulation =
                    api.read("/simulations/" + finding.required("simulationId").asString());
            assertThat(simulation.required(search.get("objective").asString() + "Exact"))
                    .isEqualTo(finding.get("ratioExact"));
            findings.add(((ObjectNode) finding.deepCopy()).without("simulationId"));
        }
        return findings;
    }
}
