package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Times searches at the default effort on the packaged jar. It runs only when named: see docs/performance.md. */
class SearchBenchmark extends ServiceUnderLoad {
    private static final int SEEDS = Integer.getInteger("seeds", 10);

    @Test
    void theKnownRecordsFromManySeeds() {
        Searches searches = new Searches(api);
        for (JsonNode known : Api.JSON.readTree(
                Project.read(Project.ROOT.resolve("backend/engine/src/test/resources/cases/searches.json")))) {
            List<Double> shares = new ArrayList<>();
            List<Double> millis = new ArrayList<>();
            for (int seed = 1; seed <= SEEDS; seed++) {
                String request =
                        ((ObjectNode) known.get("request")).put("seed", seed).toString();
                millis.add(Stopwatch.millis(() ->
                        shares.add(searches.run(request).at("/findings/0/ratio").asDouble()
                                / known.get("ratio").asDouble())));
            }
            long reached = shares.stream().filter(share -> share >= 0.99).count();
            System.out.printf(
                    "%s: %d of %d seeds reach 99 %% of the record, the worst %.2f %%, in %.0f to %.0f ms%n",
                    ((ObjectNode) known.get("request")).without("seed"),
                    reached,
                    SEEDS,
                    100 * Collections.min(shares),
                    Collections.min(millis),
                    Collections.max(millis));
            assertThat(reached).isGreaterThanOrEqualTo(SEEDS * 9L / 10);
        }
    }
}
