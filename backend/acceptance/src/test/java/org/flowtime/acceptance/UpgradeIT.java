package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Opens a released store for each version of the stored formats. {@link StoreWriter} adds one. */
@Execution(ExecutionMode.CONCURRENT)
class UpgradeIT {
    static final Path STORES = Project.RESOURCES.resolve("stores");

    static List<Path> stores() throws IOException {
        try (Stream<Path> releases = Files.list(STORES)) {
            return releases.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("stores")
    void aReleasedStoreOpensWhole(Path store, @TempDir Path folder) throws IOException {
        try (InputStream file = new GZIPInputStream(Files.newInputStream(store.resolve("flowtime.mv.db.gz")))) {
            Files.copy(file, Files.createDirectory(folder.resolve("data")).resolve("flowtime.mv.db"));
        }
        JsonNode replies = Api.JSON.readTree(Project.read(store.resolve("replies.json")));
        assertThat(replies).isNotEmpty();

        try (Service service = Service.start(folder)) {
            Api api = service.api();
            api.awaitEmptyQueue();

            replies.forEachEntry((address, then) -> assertKept(address, then, api.read(address)));
        }
    }

    /** An older jar tells a newer store by its migrations alone. H2 keeps the names of their scripts as plain text. */
    @Test
    void eachMinorReleaseHasAMigrationOfItsOwn() throws IOException {
        Map<String, Integer> lastMigrations = new HashMap<>();
        for (Path store : stores()) {
            try (InputStream file = new GZIPInputStream(Files.newInputStream(store.resolve("flowtime.mv.db.gz")))) {
                int last = Pattern.compile("V(\\d+)__\\w{4}")
                        .matcher(new String(file.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .results()
                        .mapToInt(script -> Integer.parseInt(script.group(1)))
                        .max()
                        .orElseThrow();
                lastMigrations.merge(store.getFileName().toString().replaceAll("\\.\\d+$", ""), last, Math::min);
            }
        }

        // The first two releases share a migration, from before there was this rule.
        lastMigrations.remove("0.1");
        assertThat(lastMigrations.values()).as(lastMigrations.toString()).doesNotHaveDuplicates();
    }

    /** A reply may have gained fields, and may word its explanations anew. */
    private static void assertKept(String where, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            corrected(then).forEachEntry((field, value) -> {
                if (!field.equals("statement")) {
                    assertKept(where + "." + field, value, now.path(field));
                }
            });
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            for (int index = 0; index < then.size(); index++) {
                assertKept(where + "[" + index + "]", then.get(index), now.get(index));
            }
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }

    /** 0.1.0 could round a flow time to just below the job's size, which cannot be. Such a job ran undisturbed. */
    private static JsonNode corrected(JsonNode then) {
        JsonNode slowdown = then.path("slowdown");
        if (!slowdown.isNumber() || slowdown.asDouble() >= 1 || slowdown.asDouble() < 1 - 1e-15) {
            return then;
        }
        double size = then.get("size").asDouble();
        return ((ObjectNode) then.deepCopy())
                .put("flowTime", size)
                .put("slowdown", 1)
                .put("completion", then.get("release").asDouble() + size);
    }
}
