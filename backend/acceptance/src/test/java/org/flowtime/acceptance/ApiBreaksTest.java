package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ApiBreaksTest {
    private final JsonNode released = Api.JSON.readTree(Project.read(PromisesIT.RELEASE.resolve("openapi.json")));
    private final JsonNode changed = released.deepCopy();

    @ParameterizedTest
    @CsvSource({
        "/paths, /policies, /paths//policies is gone",
        "/components/schemas/Simulation/properties, guarantee, /components/schemas/Simulation/properties/guarantee is gone",
        "/components/schemas/Policy/properties, summary, /components/schemas/Policy/properties/summary is gone",
        "/paths/~1simulations/post, parameters, /paths//simulations/post?reuse is gone"
    })
    void aRemovalIsFound(String owner, String name, String expected) {
        changed.withObject(owner).remove(name);

        assertThat(ApiBreaks.between(released, changed)).containsExactly(expected);
    }

    @Test
    void aNewTypeIsFound() {
        changed.withObject("/components/schemas/Simulation/properties/ratio").put("type", "string");

        assertThat(ApiBreaks.between(released, changed))
                .singleElement()
                .asString()
                .contains("ratio/type was");
    }

    @Test
    void aRequestThatAsksForMoreAndAReplyThatPromisesLessAreFound() {
        changed.withArray("/components/schemas/SimulationRequest/required").add("policy");
        changed.withArray("/components/schemas/Predictions/required").removeAll();

        assertThat(ApiBreaks.between(released, changed))
                .containsExactlyInAnyOrder(
                        "/components/schemas/SimulationRequest/policy has become required",
                        "/components/schemas/Predictions/model has become optional");
    }

    @Test
    void additionsAndNewWordingPass() {
        changed.withObject("/components/schemas/Simulation/properties/makespan").put("type", "number");
        changed.withObject("/components/schemas/Simulation").put("description", "A run.");

        assertThat(ApiBreaks.between(released, changed)).isEmpty();
    }
}
