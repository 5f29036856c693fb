package org.flowtime.acceptance;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Records a release: its engine and its API description for {@link PromisesIT}, and for {@link UpgradeIT} a store with
 * one of everything and the replies that it gave. It runs only when named:
 * {@code ./mvnw verify -Dit.test=StoreWriter -Drelease=0.2.0}
 */
class StoreWriter {
    private static final String ODD_JOBS =
            "'jobs': [{'id': '=Müller, Jr.', 'release': '-1/3', 'size': '22/7', 'prediction': 3, 'signalAt': 0.2},"
                    + " {'release': '1700000000.001', 'size': '4e-13', 'prediction': '1e30'}, {'release': 0, 'size': 2, 'prediction': 1}]";

    private final List<String> addresses = new ArrayList<>(Api.KINDS);

    @Test
    void write(@TempDir Path folder) throws IOException {
        Path store = Files.createDirectories(UpgradeIT.STORES).resolve(System.getProperty("release"));
        Files.createDirectory(store);
        try (Service service = Service.start(folder)) {
            addFinishedThings(service.api());
            // It is stopped at once, so this sweep is still in the queue.
            add(
                    service.api(),
                    "/sweeps",
                    "{'workload': {'jobCount': 200000}, 'alphas': [0.5], 'replications': 60}",
                    "");
            service.kill();
        }
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(store.resolve("flowtime.mv.db.gz")))) {
            Files.copy(folder.resolve("data/flowtime.mv.db"), packed);
        }
        try (Service service = Service.start(folder)) {
            Api api = service.api();
            api.read("/sweeps").get("items").forEach(api::ended);
            ObjectNode replies = Api.JSON.createObjectNode();
            addresses.forEach(address -> replies.set(address, api.read(address)));
            Files.writeString(store.resolve("replies.json"), replies + "\n");
            Path release = Files.createDirectory(PromisesIT.RELEASES.resolve(store.getFileName()));
            Files.writeString(release.resolve("openapi.json"), api.read("/v3/api-docs") + "\n");
            Files.copy(Project.engineJar(), release.resolve("engine.jar"));
        }
    }

    private void addFinishedThings(Api api) {
        String imported = Api.id(api.upload("?name=imported", ImportIT.rows(300) + "broken,1,0\n")
                .expect(201));
        addresses.add("/instances/" + imported + "/jobs?offset=295");
        add(api, "/instances", "{'name': 'listed', " + ODD_JOBS + "}", "/jobs");
        add(
                api,
                "/instances",
                "{'workload': {'jobCount': 5, 'arrivals': 'bursty', 'burstiness': 0.5, 'sizes': {'distribution': 'lognormal', 'sigma': 1}}}",
                "/jobs");

        add(
                api,
                "/simulations",
                "{" + Api.THREE_JOBS + ", 'alpha': 0.5}",
                "/jobs",
                "/schedule",
                "/backlog",
                "/analysis?time=32");
        add(
                api,
                "/simulations",
                "{" + ODD_JOBS + ", 'policy': 'alpha-fallback', 'alpha': '1/3', 'signalNoise': 0.5, 'seed': 7}",
                "/jobs");
        add(
                api,
                "/simulations",
                "{'instanceId': '" + imported + "', 'load': 0.9, 'policy': 'rmlf', 'quantum': '1/2', 'speed': 1.5}",
                "/jobs?limit=5");
        add(
                api,
                "/simulations",
                "{'workload': {'jobCount': 1000}, 'policy': 'sprpt', 'predictions': {'model': 'lognormal', 'sigma': 1}}",
                "/jobs?limit=5");

        add(
                api,
                "/simulations",
                "{'jobs': [{'release': 0, 'size': 1, 'priority': -2}, {'release': 0, 'size': 6, 'weight': 3}], 'policy': 'rank(age / weight + priority)'}",
                "/jobs",
                "/schedule");
        add(
                api,
                "/simulations",
                "{'workload': {'jobCount': 300, 'sizes': {'distribution': 'empirical', 'values': [2, 14]}}, 'policy': 'pspjf', 'predictions': {'model': 'exponential'}}",
                "/jobs?limit=5");
        add(
                api,
                "/simulations",
                "{'workload': {'jobCount': 1000}, 'policy': 'gittins', 'alpha': 0.5}",
                "/jobs?limit=5");

        add(api, "/lower-bounds", "{'construction': 'ceiling', 'alpha': 0.6, 'k': 2, 'fillers': 500}", "");
        add(
                api,
                "/lower-bounds",
                "{'construction': 'random-phases', 'policy': 'rmlf', 'alpha': 0.5, 'k': 2, 'fillers': 10, 'samples': 5}",
                "");

        api.ended(add(
                api,
                "/sweeps",
                "{'workload': {'jobCount': 500}, 'policies': ['alpha-clairvoyant', 'ps'], 'alphas': ['1/3'], 'loads': [0.5, 0.8]}",
                ""));
        api.ended(add(api, "/sweeps", "{'instanceId': '" + imported + "', 'alphas': [0, 1]}", ""));
        JsonNode cancelled = add(api, "/sweeps", "{'workload': {'jobCount': 1000000}, 'replications': 20}", "");
        api.post("/sweeps/" + Api.id(cancelled) + "/cancel", "{}").expect(200);
    }

    private JsonNode add(Api api, String kind, String body, String... parts) {
        JsonNode stored = api.create(kind, body);
        Stream.of(parts).forEach(part -> addresses.add(kind + "/" + Api.id(stored) + part));
        return stored;
    }
}
