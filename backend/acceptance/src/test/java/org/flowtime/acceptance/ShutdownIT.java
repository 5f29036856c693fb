package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Stops the service as Ctrl-C does, at random moments of a large sweep. The long form is {@code -Dstops=20}. */
@Execution(ExecutionMode.CONCURRENT)
class ShutdownIT {
    private static final int STOPS = Integer.getInteger("stops", 2);
    private static final String SWEEP =
            "{'workload': {'jobCount': " + (STOPS > 2 ? 10_000_000 : 1_000_000) + "}, 'replications': 40}";

    @Test
    void aStopLeavesNoErrorAndAFileWhoseCopyRestoresWhole(@TempDir Path root) throws IOException {
        Random random = new Random(3);
        Ledger ledger = new Ledger();
        String sweep = null;
        int done = 0;
        for (int stop = 0; stop <= STOPS; stop++) {
            Path folder = Files.createDirectories(root.resolve(stop + "/data")).getParent();
            if (stop > 0) {
                Files.copy(root.resolve((stop - 1) + "/data/flowtime.mv.db"), folder.resolve("data/flowtime.mv.db"));
            }
            try (Service service = Service.start(folder)) {
                Api api = service.api();
                ledger.checkRecent(api);
                sweep = sweep != null ? sweep : "/sweeps/" + Api.id(api.create("/sweeps", SWEEP));
                assertThat(api.read(sweep).at("/progress/done").asInt()).isGreaterThanOrEqualTo(done);
                if (stop == STOPS) {
                    assertThat(api.post(sweep + "/cancel", "")
                                    .expect(200)
                                    .get("status")
                                    .asString())
                            .isEqualTo("cancelled");
                    ledger.checkAll(api);
                    return;
                }
                IntStream.range(0, 10).forEach(step -> ledger.addSomething(api, random));
                Await.pause(random.nextInt(STOPS > 2 ? 8000 : 2000));
                done = api.read(sweep).at("/progress/done").asInt();
                service.stop();
                assertThat(service.log()).doesNotContain("ERROR", "Exception", "org.h2");
            }
        }
    }
}
