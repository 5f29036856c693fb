package org.flowtime.server.lowerbound;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.lowerbound.LowerBound;
import org.flowtime.model.Estimate;
import org.flowtime.model.JobIds;
import org.flowtime.model.Warning;
import org.flowtime.server.run.StoredFigure;
import org.flowtime.server.run.Version1;
import org.flowtime.server.simulation.StoredSimulation;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A play as it is stored. Its times are exact.
 *
 * @param run see {@link LowerBoundSetup#run()}
 * @param samples null unless the construction is random
 */
record StoredLowerBound(
        String id,
        Instant createdAt,
        @Nullable String name,
        String construction,
        Map<String, String> run,
        int k,
        int fillers,
        @Nullable Integer samples,
        String time,
        String unit,
        Estimate unfinished,
        Estimate optimalUnfinished,
        StoredFigure provenRatio,
        StoredFigure ratio,
        String instanceId,
        String simulationId,
        List<StoredPoint> curve,
        List<StoredStep> steps,
        List<Warning> warnings) {
    static final DocumentFormat<StoredLowerBound> FORMAT = new DocumentFormat<>(
            StoredLowerBound.class, List.of(StoredLowerBound::fromVersion1, DocumentFormat::notesAsWarnings));

    record StoredPoint(int fillers, double ratio) {}

    record StoredStep(String time, String text, List<String> jobs) {}

    static StoredLowerBound of(LowerBoundSetup setup, LowerBound bound, StoredSimulation simulation) {
        return new StoredLowerBound(
                Replies.newId(),
                Replies.now(),
                setup.name(),
                setup.construction().name(),
                setup.run(),
                bound.k(),
                bound.fillers(),
                setup.construction().isRandom() ? bound.samples() : null,
                bound.time().toString(),
                bound.unit().toString(),
                bound.unfinished(),
                bound.optimalUnfinished(),
                StoredFigure.of(bound.provenRatio()),
                StoredFigure.of(bound.ratio()),
                requireNonNull(simulation.instanceId()),
                requireNonNull(simulation.id()),
                bound.curve().stream()
                        .map(point ->
                                new StoredPoint(point.fillers(), point.ratio().value()))
                        .toList(),
                bound.steps().stream()
                        .map(step -> new StoredStep(
                                step.time().toString(), step.text(), Replies.ids(step.jobs(), JobIds.POSITIONS)))
                        .toList(),
                Stream.concat(setup.warnings().stream(), bound.warnings().stream())
                        .toList());
    }

    private static JsonNode fromVersion1(JsonNode reply) {
        ObjectNode stored = Version1.kept(
                reply,
                "id",
                "createdAt",
                "name",
                "construction",
                "k",
                "fillers",
                "samples",
                "instanceId",
                "simulationId",
                "curve",
                "notes");
        stored.setAll(Version1.renamed(reply, Map.of("timeExact", "time", "unitExact", "unit")));
        stored.set("run", Version1.run(reply.get("policy").asString(), "auto", reply));
        for (String count : List.of("unfinished", "optimalUnfinished")) {
            stored.set(
                    count,
                    Version1.renamed(reply, Map.of(count, "mean", count + "Low", "low", count + "High", "high")));
        }
        stored.set("provenRatio", Version1.figure(reply, "provenRatio"));
        stored.set("ratio", Version1.figure(reply, "ratio"));
        stored.putArray("steps")
                .addAll(reply.get("steps")
                        .valueStream()
                        .map(step ->
                                Version1.renamed(step, Map.of("timeExact", "time", "text", "text", "jobs", "jobs")))
                        .toList());
        return stored;
    }
}
