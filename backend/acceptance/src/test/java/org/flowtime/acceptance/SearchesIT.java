package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SearchesIT {
    private static final String QUICK = "'effort': 8000, 'jobCounts': [5]";

    private final Api api = Api.shared();
    private final Searches searches = new Searches(api);

    @Test
    void sixEqualJobsHurtThePapersRule() {
        JsonNode search = searches.run("{'alphas': [0.5], 'jobCounts': [6], 'effort': 200000}");

        assertThat(searches.findings(search)).containsExactly(Api.json("""
                        {'alpha': 0.5, 'alphaExact': '1/2', 'jobCount': 6, 'ratio': 1.5555555555555556, 'ratioExact': '14/9',
                         'guarantee': 2, 'aboveGuarantee': false, 'effort': 200000,
                         'jobs': [{'release': 0, 'size': 2}, {'release': 1, 'size': 2}, {'release': 2, 'size': 2},
                                  {'release': 3, 'size': 2}, {'release': 4, 'size': 2}, {'release': 5, 'size': 2}]}"""));
        assertThat(search.get("notes").toString()).contains("no upper bound");
    }

    @Test
    void eachPairHasAFindingAndOnlyItsSimulationStays() {
        long simulations = api.read("/simulations?limit=0").get("total").asLong();
        long instances = api.read("/instances?limit=0").get("total").asLong();

        JsonNode search = searches.run("{'alphas': [0.75, '1/3', '3/4'], 'jobCounts': [9, 3], 'effort': 2000}");

        assertThat(Api.column(search.get("findings"), "alphaExact")).containsExactly("3/4", "3/4", "1/3", "1/3");
        assertThat(Api.column(search.get("findings"), "jobCount")).containsExactly("9", "3", "9", "3");
        assertThat(api.read("/simulations?limit=0").get("total").asLong()).isEqualTo(simulations + 4);
        assertThat(api.read("/instances?limit=0").get("total").asLong()).isEqualTo(instances + 4);
    }

    /** As a client would: through doubles, with the finding's jobs as they stand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'policy': 'rank(age / size)'                           |
            'policy': 'rank(if(age < 0.003, 0, 1), release)'       | 'maxSizeRatio': 7.5
            'policy': 'sprpt'                                      | 'maxDistortion': 3
            'policy': 'zigzag'                                     | 'maxDistortion': '10/3'
            'policy': 'balance', 'predictions': {'model': 'class'} |
            'policy': 'alpha-fallback', 'speed': 1.1               | 'maxDistortion': 2, 'alphas': ['1/3']
            'policy': 'rmlf', 'quantum': '1/7', 'seed': 5          |
            'policy': 'setf'                                       | 'objective': 'peakBacklogRatio'
            'policy': 'setf', 'machines': 2                        |
            'policy': 'rank(age / prediction)', 'machines': 3      | 'maxDistortion': 2
            'policy': 'rr', 'quantum': 0.25, 'against': 'ps'       |
            'policy': 'psjf', 'against': 'sprpt'                   | 'maxDistortion': 1.5
            'policy': 'gittins'                                    | 'alphas': [0.5]
            """)
    void aFindingReplays(String run, String onlyInSearch) {
        JsonNode search = searches.run(
                "{'effort': 2000, 'jobCounts': [5], " + run + (onlyInSearch == null ? "" : ", " + onlyInSearch) + "}");
        JsonNode finding = searches.findings(search).get(0);
        ObjectNode request = (ObjectNode) Api.json("{" + run + "}");
        request.set("jobs", finding.get("jobs"));
        request.set("alpha", finding.get("alphaExact"));

        JsonNode replay = api.post("/simulations", request).expect(201);

        assertThat(replay.required(search.get("objective").asString() + "Exact"))
                .isEqualTo(finding.get("ratioExact"));
        assertThat(finding.get("ratio").asDouble()).isGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'alphas': [0, 1, 1e-100, '0.99999999999999999999']",
                "'alphas': [1e-100, 1e-9, '0.99999999999999999999'], 'maxDistortion': 1e6",
                "'alphas': ['1/3'], 'maxDistortion': '1.00000000000000000001', 'maxSizeRatio': '1.00000000000000000001'",
                "'alphas': [0.5], 'signalNoise': 10, 'speed': 1e9",
                "'policy': 'zigzag', 'maxDistortion': 1e6, 'maxSizeRatio': 1e12",
                "'policy': 'sprpt', 'predictions': {'model': 'lognormal', 'sigma': 10}, 'maxSizeRatio': 1",
                "'policy': 'mlf', 'quantum': 1e-100",
                "'policy': 'rmlf', 'quantum': 1e100, 'speed': '1.00000000000000000001'",
                "'policy': 'rank(size * 1e100 + release * 1e-100)'"
            })
    void extremeNumbersAreSearched(String body) {
        JsonNode search = searches.run("{'effort': 400, 'jobCounts': [2, 7], " + body + "}");

        assertThat(searches.findings(search))
                .isNotEmpty()
                .noneMatch(finding -> finding.get("aboveGuarantee").asBoolean());
    }

    @Test
    void noGuaranteeIsGivenForWrongSignals() {
        JsonNode search = searches.run("{" + QUICK + ", 'alphas': [0.5], 'maxDistortion': 1.000001}");

        assertThat(search.at("/findings/0").has("guarantee")).isFalse();
        assertThat(search.get("notes").toString()).contains("no guarantee");
    }

    @Test
    void whatThePolicyDoesNotUseIsNoted() {
        JsonNode search =
                searches.run("{" + QUICK + ", 'policy': 'ps', 'alphas': [0.1, 0.2], 'quantum': 2, 'maxDistortion': 2}");

        assertThat(search.get("findings")).hasSize(1);
        assertThat(search.get("notes").toString())
                .contains("ps does not use alpha", "ps does not use quantum", "maxDistortion changes no run");
    }

    @Test
    void aCancelledSearchKeepsItsFindingsAndFreesTheWorkers() {
        JsonNode started = searches.start("{'policy': 'ps', 'jobCounts': [2, 40], 'effort': 100000000}");
        searches.awaitARestart(started);

        JsonNode cancelled =
                api.post("/searches/" + Api.id(started) + "/cancel", "").expect(200);

        assertThat(cancelled.get("status").asString()).isEqualTo("cancelled");
        assertThat(searches.findings(cancelled)).isNotEmpty();
        searches.run("{" + QUICK + ", 'policy': 'fcfs'}");
        assertThat(searches.now(started)).isEqualTo(cancelled);
        api.delete("/searches/" + Api.id(started)).expect(204);
    }

    @Test
    void aSearchIsListedReusedAndDeleted() {
        String body = "{" + QUICK + ", 'policy': 'sjf', 'name': '<b>\\u0000 %_'}";
        JsonNode search = searches.done(api.post("/searches?reuse=true", body).expect(202));
        String simulation =
                "/simulations/" + search.at("/findings/0/simulationId").asString();

        assertThat(search.get("name").asString()).isEqualTo("<b>\0 %_");
        assertThat(api.post("/searches?reuse=true", body).expect(200)).isEqualTo(search);
        assertThat(api.read("/searches").at("/items/0"))
                .isEqualTo(((ObjectNode) search.deepCopy()).without("findings"));

        assertThat(Api.column(api.read("/searches?search=SJF%20%25_").get("items"), "id"))
                .containsExactly(Api.id(search));
        api.patch("/searches/" + Api.id(search), "{'name': 'new'}").expect(200);
        assertThat(searches.now(search).get("name").asString()).isEqualTo("new");

        api.delete(simulation).expect(204);
        assertThat(searches.now(search).at("/findings/0"))
                .isEqualTo(((ObjectNode) search.at("/findings/0")).without("simulationId"));
        api.delete("/searches?ids=" + Api.id(search)).expect(204);
        api.get("/searches/" + Api.id(search)).expect(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            400 | alphas        | needs alphas      | 'policy': 'alpha-clairvoyant'
            400 | alphas        | gittins knows     | 'policy': 'ps', 'against': 'gittins'
            400 | alphas[1]     | from 0 to 1       | 'alphas': [0.5, 2]
            400 | alphas        | strictly between  | 'alphas': [0.5, 1], 'maxDistortion': 2
            400 | alpha         | alphas            | 'alpha': 0.5
            400 | jobCounts[1]  | from 2 to 40      | 'policy': 'ps', 'jobCounts': [2, 41]
            400 | jobCounts[0]  | whole number      | 'policy': 'ps', 'jobCounts': [2.5]
            400 | against       | Did you mean srpt | 'policy': 'ps', 'against': 'srptt'
            400 | objective     | peakBacklogRatio  | 'policy': 'ps', 'objective': 'mean'
            400 | maxSizeRatio  | from 1 to         | 'policy': 'ps', 'maxSizeRatio': 0.5
            400 | maxDistortion | from 1 to         | 'policy': 'sprpt', 'maxDistortion': 0
            400 | predictions   | only one          | 'policy': 'sprpt', 'maxDistortion': 2, 'predictions': {'model': 'class'}
            400 | signalNoise   | only one          | 'alphas': [0.5], 'maxDistortion': 2, 'signalNoise': 1
            400 | machines      | one machine only  | 'policy': 'zigzag', 'machines': 2
            400 | effort        | from 1 to         | 'policy': 'ps', 'effort': 0
            400 | policy        | divides by zero   | 'policy': 'rank(size / priority)'
            422 | effort        | 1,250,000,000     | 'policy': 'ps', 'effort': 1e30
            422 | alphas        | at most 200       | 'alphas': [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], 'jobCounts': [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
            """)
    void aBadRequestIsRefusedAndNothingIsStored(int status, String field, String words, String body) {
        JsonNode before = api.read("/searches?limit=0");

        assertThat(api.post("/searches", "{" + body + "}").refusal(status, field))
                .contains(words);
        assertThat(api.read("/searches?limit=0")).isEqualTo(before);
    }
}
