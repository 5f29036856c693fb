package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flowtime.Cases;
import org.flowtime.model.Figure;
import org.flowtime.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ScheduleCasesTest {
    static Stream<JsonNode> cases() {
        return Stream.of("schedules", "related", "balance", "ranks", "machines")
                .flatMap(name -> Cases.load(name).stream());
    }

    private static Simulation simulate(JsonNode example, Arithmetic arithmetic) {
        JsonNode request = example.get("request");
        return new Simulator(Cases.instance(request))
                .simulate(Cases.policy(request), Cases.options(request), arithmetic);
    }

    private static void check(JsonNode example, Arithmetic arithmetic, BiConsumer<Figure, Rational> agree) {
        Simulation simulation = simulate(example, arithmetic);
        JsonNode expected = example.get("expect");
        Map<String, Figure> figures = simulation.measure();
        assertThat(expected.propertyNames()).contains("totalFlowTime", "optimalFlowTime", "peakBacklogRatio");
        expected.forEachEntry((name, value) -> {
            if (!value.isArray()) {
                agree.accept(figures.get(name), Cases.number(value));
            }
        });
        IntFunction<JobResult> results = simulation.jobResults();
        for (int job = 0; job < expected.get("completions").size(); job++) {
            Rational completion = Cases.number(expected.get("completions").get(job));
            agree.accept(results.apply(job).completion(), completion);
            agree.accept(
                    results.apply(job).flowTime(),
                    completion.subtract(simulation.instance().releases().get(job)));
            if (expected.has("starts")) {
                agree.accept(
                        results.apply(job).start(),
                        Cases.number(expected.get("starts").get(job)));
            }
            if (expected.has("signals")) {
                agree.accept(
                        results.apply(job).signal(),
                        Cases.number(expected.get("signals").get(job)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void exact(JsonNode example) {
        check(
                example,
                Arithmetic.EXACT,
                (actual, expected) ->
                        assertThat(actual.exact()).as("%s", example).isEqualTo(expected));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fast(JsonNode example) {
        check(
                example,
                Arithmetic.FAST,
                (actual, expected) -> assertThat(actual.value())
                        .as("%s", example)
                        .isCloseTo(expected.doubleValue(), withinPercentage(1e-7)));
    }
}
