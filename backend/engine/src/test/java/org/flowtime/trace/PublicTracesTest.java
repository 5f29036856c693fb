package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.Limits;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class PublicTracesTest {
    static List<JsonNode> cases() {
        return Cases.load("traces");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesItsCountsAndTotals(JsonNode example) throws IOException {
        Path file = Path.of(
                System.getProperty("flowtime.traces"), example.get("file").asString());
        Assumptions.assumeTrue(
                Files.exists(file), "Skipped, as the public log " + file + " is absent. See docs/architecture.md.");
        String query = example.get("query")
                .propertyStream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().asString())
                .collect(Collectors.joining("&"));
        Trace trace = Traces.read(file, TraceFiles.options(query), Limits.DEFAULT);
        assertThat(trace.instance().jobCount())
                .isEqualTo(example.get("jobCount").asInt());
        assertThat(trace.skippedCount()).isEqualTo(example.get("skipped").asLong());
        assertThat(trace.instance().sizes().sum().doubleValue())
                .isCloseTo(example.get("totalSize").asDouble(), withinPercentage(1e-10));
        for (JsonNode run : example.get("runs")) {
            Simulator simulator = new Simulator(
                    run.get("load").isNull()
                            ? trace.instance()
                            : trace.instance().withLoad(Cases.number(run.get("load"))));
            run.get("totalFlowTimeByAlpha")
                    .forEachEntry((alpha, total) -> assertThat(simulator
                                    .simulate(Policies.ALPHA_CLAIRVOYANT, Samples.alpha(alpha), Arithmetic.FAST)
                                    .metrics()
                                    .totalFlowTime()
                                    .value())
                            .as("alpha %s in %s", alpha, run)
                            .isCloseTo(total.asDouble(), withinPercentage(1e-7)));
        }
    }
}
