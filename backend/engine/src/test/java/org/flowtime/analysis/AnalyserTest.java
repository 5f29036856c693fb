package org.flowtime.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class AnalyserTest {
    static List<JsonNode> cases() {
        return Cases.load("analysis");
    }

    private static Analyser analyser(Instance instance, Options options, Arithmetic arithmetic, Limits limits) {
        Simulator simulator = new Simulator(instance);
        return new Analyser(simulator, simulator.simulate(Policies.ALPHA_CLAIRVOYANT, options, arithmetic), limits);
    }

    private static Analyser analyser(String jobs, Limits limits) {
        return analyser(Samples.jobs(jobs), Samples.alpha("0.5"), Arithmetic.AUTO, limits);
    }

    private static List<String> ids(List<Integer> jobs) {
        return jobs.stream().map(job -> String.valueOf(job + 1)).toList();
    }

    private static List<List<String>> edges(Analysis analysis, boolean clairvoyant) {
        return analysis.edges().stream()
                .filter(edge -> edge.clairvoyant() == clairvoyant)
                .map(edge -> ids(List.of(edge.from(), edge.to())))
                .toList();
    }

    private static Map<String, Object> layer(Analysis.LayerFacts layer) {
        Map<String, Object> fields =
                new HashMap<>(Map.of("jobs", ids(layer.jobs()), "entryPoints", ids(layer.entryPoints())));
        fields.put("bottleneck", layer.bottleneck() == null ? null : String.valueOf(layer.bottleneck() + 1));
        return fields;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheKnownObjects(JsonNode example) {
        JsonNode request = example.get("request");
        Analysis analysis = analyser(Cases.instance(request), Cases.options(request), Arithmetic.AUTO, Limits.DEFAULT)
                .at(Cases.number(example.get("time")));
        JsonNode actual = JsonMapper.shared()
                .valueToTree(Map.of(
                        "nonClairvoyant",
                        ids(analysis.nonClairvoyant()),
                        "clairvoyant",
                        ids(analysis.clairvoyant()),
                        "optimal",
                        ids(analysis.optimal()),
                        "nonClairvoyantEdges",
                        edges(analysis, false),
                        "clairvoyantEdges",
                        edges(analysis, true),
                        "flow",
                        analysis.flow().toString(),
                        "segments",
                        analysis.segments().stream()
                                .map(segment -> Map.of("jobs", ids(segment.jobs()), "covers", ids(segment.covers())))
                                .toList(),
                        "layers",
                        analysis.layers().stream()
                                .collect(Collectors.toMap(
                                        target -> String.valueOf(target.target() + 1),
                                        target -> target.layers().stream()
                                                .map(AnalyserTest::layer)
                                                .toList()))));
        assertThat((Object) actual).isEqualTo(example.get("expect"));
        assertThat(analysis.claims()).hasSize(18).allMatch(Analysis.Verdict::holds);
    }

    @Test
    void aJobAtItsSignalIsStillNonClairvoyant() {
        Analysis analysis = analyser("9,4 12,4 10,2", Limits.DEFAULT).at(Rational.of(15));
        assertThat(analysis.claims()).allMatch(Analysis.Verdict::holds);
        assertThat(analysis.clairvoyant()).isEmpty();
    }

    @Test
    void thePeakIsTheFirstMomentOfTheLargestRatio() {
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            Instance instance = Samples.tied(random, 10);
            Options options = Samples.alpha("2/3");
            BacklogStep peak = Collections.max(
                    Samples.exact(instance, "alpha-clairvoyant", options).backlog(Window.ALL, 100),
                    Comparator.comparingDouble(
                            step -> (double) step.unfinished() / Math.max(1, step.optimalUnfinished())));
            assertThat(analyser(instance, options, round % 2 == 0 ? Arithmetic.FAST : Arithmetic.EXACT, Limits.DEFAULT)
                            .atPeak()
                            .time())
                    .isEqualTo(peak.time().exact());
        }
    }

    @Test
    void aLongRunIsAnalysedThroughOneBusyPeriod() {
        Analyser analyser = analyser("0,1 10,4 11,2 20,9 21,1 22,1", Limits.DEFAULT.withAnalysisJobs(2));
        Analysis analysis = analyser.at(Rational.of(12));
        assertThat(analysis.wholeRun()).isFalse();
        assertThat(analysis.jobs()).extracting(Analysis.JobFacts::job).containsExactly(1, 2);
        assertThatThrownBy(() -> analyser.at(Rational.of(23)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("from 20 to just before 22");
        assertThatThrownBy(() -> analyser.at(Rational.of(32))).hasMessageContaining("from 0 to 31");
    }

    @Test
    void otherRunsAreRefused() {
        for (Options options : List.of(
                Samples.alpha("0"),
                Samples.alpha("1"),
                Samples.alpha("0.5").withSpeed(Rational.of(2)),
                Samples.alpha("0.5").withSignalNoise(1))) {
            assertThatThrownBy(() -> analyser(Samples.jobs("0,1"), options, Arithmetic.AUTO, Limits.DEFAULT))
                    .hasMessageContaining("0 < alpha < 1");
        }
    }

    @Test
    void graphvizDrawsIdsAsTheyAre(@TempDir Path folder) throws Exception {
        Instance instance = Instance.of(Stream.of("say \"hi\"", "ends in \\", "\\N &lt; <b>")
                .map(id -> new Job(id, Rational.ZERO, Rational.of(id.length())))
                .toList());
        Path file = Files.writeString(
                folder.resolve("graph.dot"),
                Dot.of(
                        analyser(instance, Samples.alpha("0.5"), Arithmetic.AUTO, Limits.DEFAULT)
                                .atPeak(),
                        instance.ids()));
        Process dot;
        try {
            dot = new ProcessBuilder("dot", "-Tsvg", file.toString()).start();
        } catch (IOException absent) {
            dot = Assumptions.abort("Skipped, as Graphviz is not installed: dot is not on PATH.");
        }
        assertThat(new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(">say &quot;hi&quot;<", ">ends in \\<", ">\\N &amp;lt; &lt;b&gt;<");
        assertThat(dot.waitFor()).isZero();
    }

    @Test
    void aWarmUpDoesNotBearOnThePeak() {
        Analyser analyser = analyser(
                Samples.jobs("0,1 10,1 20,1"), Samples.alpha("0.5").withWarmUp(1), Arithmetic.AUTO, Limits.DEFAULT);

        assertThat(analyser.atPeak().time()).isEqualTo(Rational.ZERO);
    }
}
