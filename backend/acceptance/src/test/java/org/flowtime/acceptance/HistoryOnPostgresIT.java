package org.flowtime.acceptance;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Searching and deleting have SQL of their own, which must run on both databases. */
class HistoryOnPostgresIT extends HistoryIT {
    private static EmbeddedPostgres postgres;
    private static Service service;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        postgres = EmbeddedPostgres.start();
        service = Service.start(folder, Map.of("SPRING_DATASOURCE_URL", postgres.getJdbcUrl("postgres", "postgres")));
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        postgres.close();
    }

    @Override
    Api api() {
        return service.api();
    }
}
