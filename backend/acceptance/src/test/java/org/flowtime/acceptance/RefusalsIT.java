package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of bad request names its field and what would be accepted. */
class RefusalsIT {
    private final Api api = Api.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        /simulations | {JOBS} | 400 | alpha | alpha
        /simulations | {JOBS, 'alpha': 2} | 400 | alpha | 0
        /simulations | {JOBS, 'alpha': '1/0'} | 400 | alpha | 1/0
        /simulations | {JOBS, 'alpha': [1]} | 400 | alpha | single number
        /simulations | {JOBS, 'alpah': 1} | 400 | alpah | alpha, arithmetic
        /simulations | {JOBS, 'policy': 'best'} | 400 | policy | srpt
        /simulations | {JOBS, 'policy': 'srpt', 'speed': 0.5} | 400 | speed | at least 1
        /simulations | {JOBS, 'policy': 'mlf', 'quantum': 0} | 400 | quantum | 0
        /simulations | {JOBS, 'policy': 'sprpt'} | 400 | jobs[0].prediction | predictions
        /simulations | {JOBS, 'policy': 'rmlf', 'seed': 1.5} | 400 | seed | whole number
        /simulations | {JOBS, 'policy': 'ps', 'workload': {'jobCount': 1}} | 400 | jobs | exactly one
        /simulations | {'jobs': [{'release': 0, 'size': 1}, {'release': 0, 'size': 0}], 'alpha': 1} | 400 | jobs[1].size | 0
        /simulations | {'jobs': [{'release': 0, 'size': 1, 'signalAt': 2}], 'alpha': 0.5} | 400 | jobs[0].signalAt | 1
        /simulations | {'jobs': [{'release': 0, 'sise': 1}], 'alpha': 1} | 400 | jobs[0].sise | size
        /simulations | {'jobs': [{'release': 0, 'size': 1}], 'alpha': 1, 'load': 0.5} | 400 | load | released at once
        /simulations | {'jobs': [{'release': 0, 'size': 1e999}], 'alpha': 1} | 422 | jobs[0].size | 100
        /simulations | {'instanceId': 'none', 'alpha': 1} | 404 | instanceId | GET /instances
        /simulations | {'workload': {'jobCount': 1e12}, 'alpha': 1} | 422 | workload.jobCount | 10,000,000
        /simulations | {'workload': {'jobCount': 6000}, 'alpha': 1, 'arithmetic': 'exact'} | 422 | arithmetic | fast
        /simulations | {'workload': {'jobCount': 5, 'sizes': {'distribution': 'weibull'}}, 'alpha': 1} | 400 | workload.sizes.shape | shape
        /simulations | {'alpha': | 400 | body | not valid JSON
        /simulations/preview | {'workload': {'jobCount': 201}, 'alpha': 1} | 422 | jobs | 200
        /sweeps | {JOBS, 'alphas': [0.5, 3]} | 400 | alphas[1] | 1
        /sweeps | {JOBS, 'replications': 10000} | 422 | replications | 10,000 runs
        /sweeps | {'workload': {'jobCount': 5000000}, 'replications': 100} | 422 | replications | jobs in all
        /lower-bounds | {'construction': 'geometric', 'alpha': 0.4} | 400 | alpha | (1/2, 1)
        /lower-bounds | {'construction': 'batch', 'alpha': 0.4, 'policy': 'srpt'} | 400 | policy | sizes
        /lower-bounds | {'construction': 'batch', 'alpha': 0.4, 'fillers': 2000000} | 422 | fillers | 1,000,000
        /lower-bounds | {'alpha': 0.4} | 400 | construction | ceiling
        /instances?colour=red | {JOBS} | 400 | colour | not known
        """)
    void aBadBodyIsRefusedAndStoresNothing(String route, String body, int status, String field, String advice) {
        List<Long> before = api.counts();

        assertThat(api.post(route, body.replace("JOBS", Api.THREE_JOBS)).refusal(status, field))
                .contains(advice);
        assertThat(api.counts()).isEqualTo(before);
    }

    @Test
    void deepNestingIsNotTakenForALargeBody() {
        String deep = "{'workload': {'sizes': " + "{'a': ".repeat(600) + "1" + "}".repeat(602);

        assertThat(api.post("/simulations", deep).expect(422).get("detail").asString())
                .contains("nested too deeply");
    }

    @Test
    void aWrongMediaTypeNamesTheHeader() {
        assertThat(api.send("POST", "/simulations", "application/x-www-form-urlencoded", new byte[] {'{', '}'})
                        .expect(415)
                        .get("detail")
                        .asString())
                .contains("Content-Type: application/json");
        assertThat(api.post("/instances/import", "{}").expect(415).get("detail").asString())
                .contains("curl -F");
    }

    @Test
    void anAnalysisSaysWhatCanBeAnalysed() {
        String other = Api.id(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'ps'}"));
        String rule = Api.id(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}"));
        String batch = Api.id(
                api.create("/simulations", "{'workload': {'jobCount': 400, 'arrivals': 'batch'}, 'alpha': 0.5}"));

        assertThat(api.get("/simulations/" + other + "/analysis").refusal(400, "id"))
                .contains("alpha-clairvoyant");
        assertThat(api.get("/simulations/" + rule + "/analysis?time=67").refusal(400, "time"))
                .contains("66");
        assertThat(api.get("/simulations/" + batch + "/analysis?time=1").refusal(422, "time"))
                .contains("300");
    }
}
