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
import org.flowtime.Samples;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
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
        Assumptions.assumeTrue(Files.exists(file), "Skipped, as the public logs are absent. See docs/architecture.md.");
        Map<ImportOption, String> query = Arrays.stream(ImportOption.values())
                .filter(option -> log.get("query").has(option.key()))
                .collect(Collectors.toMap(
                        option -> option,
                        option -> log.get("query").get(option.key()).asString()));
        Instance jobs = Traces.read(file, query, Limits.DEFAULT).instance();

        List<String> warned = new ArrayList<>();
        for (String load : List.of("own", "0.5", "0.9", "1.1")) {
            Simulator simulator = new Simulator(load.equals("own") ? jobs : jobs.withLoad(Rational.parse(load)));
            Samples.fluidPolicies().forEach(policy -> warned.addAll(warnings(simulator, policy, 1, 20, load)));
        }
        // On several machines ranks often tie by the clock, which only a coarse grid shows to be true ties.
        boolean wholeSeconds = Rational.ONE.isAtMost(jobs.releases().grain());
        Simulator cluster = new Simulator(jobs.withLoad(Rational.parse("7.2")));
        Samples.fluidPolicies().stream()
                .filter(policy -> wholeSeconds && policy.supports(Feature.SEVERAL_MACHINES))
                .forEach(policy -> warned.addAll(warnings(cluster, policy, 8, 4, "0.9 on 8 machines")));

        assertThat(warned).isEmpty();
    }

    /** Round robin's quantum is the median size, as one of a second would end close to some release by chance. */
    private static List<String> warnings(
            Simulator simulator, Policy<?> policy, int machines, int alphaSteps, String load) {
        Column sizes = simulator.instance().sizes();
        Rational quantum = policy.name().equals("rr")
                ? sizes.get(ReleaseOrder.of(sizes).position(sizes.length() / 2))
                : Rational.ONE;
        List<String> warned = new ArrayList<>();
        for (int step = 0; step <= (policy.knowsSignals() ? alphaSteps : 0); step++) {
            Options options = Options.DEFAULT
                    .withAlpha(Rational.of(step, alphaSteps))
                    .withMachines(machines)
                    .withQuantum(quantum)
                    .withPredictions(PredictionModel.lognormal(1));
            simulator.simulate(policy, options, Arithmetic.FAST).notes().stream()
                    .filter(note -> note.startsWith("Rounding"))
                    .forEach(note -> warned.add(
                            policy + " " + options.alpha() + " at load " + load + ": " + note.substring(0, 30)));
        }
        return warned;
    }
}
