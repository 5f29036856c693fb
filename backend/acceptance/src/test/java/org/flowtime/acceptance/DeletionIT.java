package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Deleting an instance while results are stored on it. */
class DeletionIT {
    private final Api api = Api.shared();

    @Test
    void noResultOutlivesItsInstance() {
        for (int round = 0; round < 30; round++) {
            String instance = Api.id(api.create("/instances", "{" + Api.THREE_JOBS + "}"));
            String request = "{'instanceId': '" + instance + "', 'policy': 'ps'}";
            List<CompletableFuture<Api.Reply>> runs = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> api.post("/simulations", request), work -> new Thread(work).start()))
                    .limit(4)
                    .toList();
            Await.pause(round % 6);

            api.delete("/instances/" + instance + "?withResults=true").expect(204);

            for (Api.Reply run : runs.stream().map(CompletableFuture::join).toList()) {
                assertThat(run.status()).as(run.text()).isIn(201, 404, 409);
                if (run.status() == 201) {
                    api.get(run.header("Location")).expect(404);
                }
            }
        }
    }
}
