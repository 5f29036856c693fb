package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiIT {
    private final Api api = Api.shared();
    private final JsonNode served = api.read("/v3/api-docs");

    @Test
    void theCommittedDocumentIsTheServedOne() {
        assertThat(Api.JSON
                        .readTree(Project.read(Project.ROOT.resolve("docs/openapi.json")))
                        .equals(served))
                .as(
                        "docs/openapi.json is current. To renew it: curl localhost:8080/v3/api-docs | jq . > docs/openapi.json")
                .isTrue();
    }

    @Test
    void everyBodyHasAnExampleThatIsValidInput() {
        List<String> tried = new ArrayList<>();
        served.get("paths").forEachEntry((path, operations) -> {
            String schema = operations
                    .at("/post/requestBody/content/application~1json/schema/$ref")
                    .asString();
            if (!schema.isEmpty()) {
                Api.Reply reply = api.post(path, served.at(schema.substring(1)).required("example"));
                assertThat(reply.status()).as(reply.text()).isBetween(200, 202);
                tried.add(path);
                if (reply.status() == 202) {
                    // Left to run, it would store results while other tests count them.
                    api.post(reply.header("Location") + "/cancel", "").expect(200);
                }
            }
        });

        assertThat(tried).hasSize(9);
    }

    @Test
    void noSchemaWouldBreakAnOldClient() {
        assertThat(served.toString())
                .doesNotContain("\"enum\":", "\"default\":", "\"oneOf\":", "\"additionalProperties\":false");
    }
}
