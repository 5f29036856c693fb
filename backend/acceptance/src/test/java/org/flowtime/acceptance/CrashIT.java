package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Kills the service at random moments of mixed work. H2 has lost commits only once a file had been written to for 45 s, so
 * the first process is kept busy for over a minute, and so is every tenth. The full soak is {@code -Dkills=100}.
 */
@Execution(ExecutionMode.CONCURRENT)
class CrashIT {
    private static final int KILLS = Integer.getInteger("kills", 2);
    private static final int CLIENTS = 3;
    private static final Map<String, String> PURGING = Map.of("FLOWTIME_SCRATCH_LIFETIME", "1s");

    private final Ledger ledger = new Ledger();
    private final Random random = new Random(1);

    @Test
    void nothingAcknowledgedIsLost(@TempDir Path folder) throws Exception {
        for (int kill = 0; kill < KILLS; kill++) {
            try (Service service = Service.start(folder, PURGING)) {
                ledger.checkRecent(service.api());
                workUntilKilled(service, kill % 10 == 0 ? 60_000 : 0);
            }
        }
        try (Service service = Service.start(folder, PURGING)) {
            ledger.checkAll(service.api());
        }
        assertThat(ledger.size()).isGreaterThan(KILLS);
        System.out.printf("%d kills lost none of %,d acknowledged resources.%n", KILLS, ledger.size());
    }

    private void workUntilKilled(Service service, int ageingMillis) throws Exception {
        Api api = service.api();
        AtomicBoolean ageing = new AtomicBoolean(true);
        AtomicBoolean killed = new AtomicBoolean();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        List<Future<?>> work = new ArrayList<>();
        for (int client = 0; client < CLIENTS; client++) {
            Random own = new Random(random.nextLong());
            work.add(clients.submit(() -> {
                try {
                    while (!killed.get()) {
                        ledger.addSomething(api, own);
                        Await.pause(ageing.get() ? 200 : 0);
                    }
                } catch (UncheckedIOException cutOff) {
                    assertThat(killed).as("%s", cutOff).isTrue();
                }
            }));
        }
        Await.pause(ageingMillis);
        ageing.set(false);
        Await.pause(500 + random.nextInt(2500));
        killed.set(true);
        service.kill();
        clients.shutdown();
        for (Future<?> client : work) {
            client.get();
        }
    }
}
