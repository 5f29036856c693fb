package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TheoryIT {
    private final Api api = Api.shared();

    @Test
    void itGivesTheValuesOfTheSameSweepAndStoresNothing() {
        String request = """
                {'workload': {'jobCount': 200, 'sizes': {'distribution': 'uniform', 'min': 1, 'max': 9}}, 'replications': 1,
                 'series': [{'policy': 'mlf'}, {'policy': 'rank(remaining + k * age)', 'speed': 2}, {'policy': 'slf'}, {'policy': 'rr'}],
                 'vary': [{'name': 'k', 'values': [0, 2]}], 'alphas': ['1/3'], 'loads': [0.5, 1.5]}""";
        List<Long> before = api.counts();
        JsonNode theory = api.post("/theory", request).expect(200).get("points");
        assertThat(api.counts()).isEqualTo(before);

        JsonNode sweep = api.sweep(request).get("points");
        assertThat(theory).hasSameSizeAs(sweep).hasSize(10);
        for (int point = 0; point < theory.size(); point++) {
            for (String field :
                    List.of("policy", "label", "settings", "alpha", "load", "theoryMeanFlowTime", "theoryRatio")) {
                assertThat(theory.get(point).path(field))
                        .as(field)
                        .isEqualTo(sweep.get(point).path(field));
            }
        }
        assertThat(theory.valueStream().map(point -> point.has("bySize")))
                .containsExactly(true, true, true, true, false, false, true, true, false, false);
        assertThat(theory.valueStream().filter(point -> point.has("theoryRatio")))
                .hasSize(4);
    }

    @Test
    void aWarningNamesThePointsThatHaveNoValue() {
        String request = "{'workload': {'jobCount': 100, 'load': 0.5}, 'policies': ['srpt', 'rank(age < 2, age)']}";

        for (JsonNode reply : List.of(api.post("/theory", request).expect(200), api.sweep(request))) {
            assertThat(reply.get("warnings").valueStream())
                    .filteredOn(warning -> warning.get("code").asString().equals("no-theory"))
                    .singleElement()
                    .satisfies(warning -> {
                        assertThat(warning.get("labels")).isEqualTo(Api.json("['rank(age < 2, age)']"));
                        assertThat(warning.get("message").asString()).contains("jumps down");
                    });
        }
    }

    @Test
    void itIsLimitedInPointsAndNotInRuns() {
        api.post("/theory", "{'workload': {'jobCount': 1000000}, 'policies': ['ps'], 'replications': 1000000}")
                .expect(200);
        api.post(
                        "/theory",
                        "{'workload': {'jobCount': 1}, 'vary': [{'name': 'speed', 'values': [1, 2, 3, 4, 5, 6, 7]}], 'loads': [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]}")
                .refusal(422, "vary");
        api.post("/theory", "{'jobs': [{'release': 0, 'size': 1}]}").refusal(400, "workload");
    }
}
