package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** One store's bad day, told in one test because each start of the service takes seconds. */
@Execution(ExecutionMode.CONCURRENT)
class StoreIT {
    private final Ledger ledger = new Ledger();

    @TempDir
    Path folder;

    @Test
    void aStoreOutlivesASecondProcessAndIsRestoredFromABackup(@TempDir Path elsewhere) throws Exception {
        JsonNode runs;
        try (Service service = Service.start(folder)) {
            Api api = service.api();
            assertASecondProcessIsRefused();
            Random random = new Random(2);
            IntStream.range(0, 80).forEach(step -> ledger.addSomething(api, random));
            runs = api.read("/simulations?limit=10000");
            service.stop();
        }
        Path restored = Files.createDirectory(elsewhere.resolve("restored data"));
        Files.copy(folder.resolve("data/flowtime.mv.db"), restored.resolve("flowtime.mv.db"));

        try (Service service = Service.start(elsewhere, Map.of("FLOWTIME_DATA", restored.toString()))) {
            assertThat(service.api().read("/simulations?limit=10000")).isEqualTo(runs);
            ledger.checkAll(service.api());
        }
    }

    private void assertASecondProcessIsRefused() throws IOException {
        try (Service second = Service.start(folder)) {
            assertThat(second.exitCode()).isNotZero();
            assertThat(second.log())
                    .contains("in use by another Flowtime process")
                    .doesNotContain("\tat ");
        }
    }
}
