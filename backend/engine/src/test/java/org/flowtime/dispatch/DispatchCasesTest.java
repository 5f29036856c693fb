package org.flowtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flowtime.Cases;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.WarningCode;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.trace.Traces;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class DispatchCasesTest {
    static Stream<Arguments> cases() {
        return Cases.load("dispatch").stream()
                .flatMap(each -> Stream.of(Arithmetic.EXACT, Arithmetic.FAST)
                        .map(arithmetic -> Arguments.of(
                                each.get("name").asString(), arithmetic, each.get("request"), each.get("expect"))));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void aSmallRunGivesWhatTheBruteForceSimulatorDid(
            String name, Arithmetic arithmetic, JsonNode request, JsonNode expect) {
        Instance jobs = Cases.instance(request);
        Simulation run = new Simulator(jobs).simulate(Cases.policy(request), Cases.options(request), arithmetic);

        Map<String, Figure> figures = run.measure();
        IntFunction<JobResult> results = run.jobResults();
        for (int job = 0; job < jobs.jobCount(); job++) {
            assertIs(results.apply(job).completion(), expect.get("completions").get(job), arithmetic);
            assertIs(results.apply(job).start(), expect.get("starts").get(job), arithmetic);
        }
        Stream.of("totalFlowTime", "optimalFlowTime", "lowerBound")
                .filter(expect::has)
                .forEach(measure -> assertIs(figures.get(measure), expect.get(measure), arithmetic));
        assertThat(figures.get("preemptions").value())
                .isEqualTo(expect.get("preemptions").asDouble());
        assertThat(run.warnings()).noneMatch(warning -> warning.is(WarningCode.ROUNDING));
    }

    static List<JsonNode> logCases() {
        return Cases.load("dispatch-logs");
    }

    @ParameterizedTest
    @MethodSource("logCases")
    void aRealLogGivesTheKnownTotal(JsonNode each) throws IOException {
        Path file =
                Path.of(System.getProperty("flowtime.traces"), each.get("file").asString());
        Assumptions.assumeTrue(Files.exists(file), "Skipped, as the public logs are absent. See docs/architecture.md.");
        Instance log = Traces.read(file, Map.of(), Limits.DEFAULT).instance();
        JsonNode request = each.get("request");

        Simulation run = new Simulator(each.get("cutAtPrediction").asBoolean() ? cutAtPrediction(log) : log)
                .simulate(Cases.policy(request), Cases.options(request), Arithmetic.FAST);

        Map<String, Figure> figures = run.measure();
        assertThat(figures.get("totalFlowTime").value())
                .isEqualTo(each.at("/expect/totalFlowTime").asDouble());
        assertThat(figures.get("preemptions").value())
                .isEqualTo(each.at("/expect/preemptions").asDouble());
        assertThat(figures.get("waitingTime.mean").value())
                .isCloseTo(each.at("/expect/meanWaitingTime").asDouble(), within(1e-3));
        assertThat(run.warnings()).noneMatch(warning -> warning.is(WarningCode.ROUNDING));
    }

    private static Instance cutAtPrediction(Instance log) {
        ColumnBuilder sizes = new ColumnBuilder();
        for (int job = 0; job < log.jobCount(); job++) {
            sizes.add(log.sizes().get(job).min(log.predictions().get(job)));
        }
        return Instance.of(log.releases(), sizes.build())
                .withPredictions(log.predictions())
                .with(JobAttribute.WIDTH, log.attribute(JobAttribute.WIDTH));
    }

    private static void assertIs(Figure actual, JsonNode expected, Arithmetic arithmetic) {
        Rational value = Cases.number(expected);
        assertThat(actual.exact()).isEqualTo(arithmetic == Arithmetic.EXACT ? value : null);
        assertThat(actual.value()).isCloseTo(value.doubleValue(), within(1e-12 * Math.abs(value.doubleValue())));
    }
}
