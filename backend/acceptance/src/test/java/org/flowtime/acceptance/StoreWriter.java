package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Records a release: its engine and its API description for {@link PromisesIT}, and for {@link UpgradeIT} a store with
 * one of everything and the replies that it gave. It runs only when named:
 * {@code ./mvnw verify -Dit.test=StoreWriter -Drelease=0.4.0}
 */
class StoreWriter {

    @Test
    void write(@TempDir Path folder) throws IOException {
        Path store = Files.createDirectories(UpgradeIT.STORES).resolve(System.getProperty("release"));
        Files.createDirectory(store);
        List<String> addresses = new ArrayList<>();
        String queuedSearch;
        try (Service service = Service.start(folder, Map.of("FLOWTIME_WORKERS", "1"))) {
            Api api = service.api();
            addresses.addAll(Specimens.store(api));
            Api.KINDS.forEach(kind -> addresses.addAll(listsOf(kind, api)));

            // It is stopped at once, so these two are still in the queue.
            JsonNode sweep =
                    api.create("/sweeps", "{'workload': {'jobCount': 200000}, 'alphas': [0.5], 'replications': 60}");
            JsonNode search = api.create("/searches", "{'policy': 'setf', 'jobCounts': [7], 'effort': 100000}");
            queuedSearch = "/searches/" + Api.id(search);
            addresses.addAll(List.of("/sweeps/" + Api.id(sweep), queuedSearch));
            assertThat(api.read(queuedSearch).get("status").asString()).matches("queued|running");
            service.kill();
        }
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(store.resolve("flowtime.mv.db.gz")))) {
            Files.copy(folder.resolve("data/flowtime.mv.db"), packed);
        }
        try (Service service = Service.start(folder)) {
            Api api = service.api();
            api.awaitEmptyQueue();
            ObjectNode replies = Api.JSON.createObjectNode();
            addresses.forEach(address -> replies.set(address, api.read(address)));
            replies.get(queuedSearch).get("findings").forEach(finding -> ((ObjectNode) finding).remove("simulationId"));
            Files.writeString(store.resolve("replies.json"), replies + "\n");
            Files.writeString(PromisesIT.RELEASE.resolve("openapi.json"), api.read("/v3/api-docs") + "\n");
            Files.copy(
                    Project.engineJar(), PromisesIT.RELEASE.resolve("engine.jar"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** The queued search's simulation gets a new id each time that the store is opened, so it is only counted. */
    private static List<String> listsOf(String kind, Api api) {
        if (kind.equals("/simulations") || kind.equals("/instances")) {
            List<String> ids = Api.column(api.read(kind).get("items"), "id");
            return List.of(kind + "?limit=0", kind + "?ids=" + String.join(",", ids));
        }
        return List.of(kind);
    }
}
