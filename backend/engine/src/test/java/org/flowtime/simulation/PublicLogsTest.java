package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.Cases;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.Traces;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Real logs are full of ties, and of short jobs in long busy periods. Neither is a reason for a warning. */
class PublicLogsTest {
    static List<JsonNode> logs() {
        return Cases.load("traces");
    }

    @ParameterizedTest
    @MethodSource("logs")
    void noPolicyWarnsOfRounding(JsonNode log) throws IOException {
        Path file =
                Path.of(System.getProperty("flowtime.traces"), log.get("file").asString());
        Assumptions.assumeTrue(Files.exists(file), "Skipped, as the public logs are absent. See docs/contributing.md.");
        Map<ImportOption, String> query = Arrays.stream(ImportOption.values())
                .filter(option -> log.get("query").has(option.key()))
                .collect(Collectors.toMap(
                        option -> option,
                        option -> log.get("query").get(option.key()).asString()));
        Instance jobs = Traces.read(file, query, Limits.DEFAULT).instance();

        List<String> warned = new ArrayList<>();
        for (String load : List.of("own", "0.5", "0.9", "1.1")) {
            Simulator simulator = new Simulator(load.equals("own") ? jobs : jobs.withLoad(Rational.parse(load)));
            for (Policy<?> policy : Policies.all()) {
                for (int twentieths = 0; twentieths <= (policy.knowsSignals() ? 20 : 0); twentieths++) {
                    Options options = Options.DEFAULT
                            .withAlpha(Rational.of(twentieths, 20))
                            .withPredictions(PredictionModel.lognormal(1));
                    simulator.simulate(policy, options, Arithmetic.FAST).notes().stream()
                            .filter(note -> note.startsWith("Rounding"))
                            .forEach(note -> warned.add(policy + " " + options.alpha() + " at load " + load + ": "
                                    + note.substring(0, 30)));
                }
            }
        }

        assertThat(warned).isEmpty();
    }
}
