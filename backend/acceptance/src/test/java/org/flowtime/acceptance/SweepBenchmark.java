package org.flowtime.acceptance;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times sweeps and their queue on the packaged jar. It runs only when named: see docs/performance.md. */
class SweepBenchmark extends ServiceUnderLoad {
    private static void timeCurve(String what) {
        Stopwatch.time(
                "21 alphas x 10 replications x 10^5 jobs, " + what,
                12,
                round -> api.sweep("{'workload': {'jobCount': 100000}, 'seed': " + round + "}"));
    }

    @Test
    void twoCoresAgainstOne() throws Exception {
        timeCurve("two cores");
        String pid = String.valueOf(service.pid());
        Project.run(Project.TARGET, Project.program("taskset"), "-apc", "0", pid);
        timeCurve("one core");
        Project.run(Project.TARGET, "taskset", "-apc", "0-1", pid);
    }

    @Test
    void besideALongSweep() {
        String small = "{" + Api.THREE_JOBS + ", 'alphas': [0.5]}";
        String sweep = Api.id(api.create("/sweeps", "{'workload': {'jobCount': 1000000}, 'replications': 400}"));
        Stopwatch.time(
                "a small simulation beside a long sweep",
                40,
                round -> api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}"));
        Stopwatch.time("a small sweep beside a long sweep", 20, round -> api.sweep(small));
        Stopwatch.time("cancel, and then a small sweep", 1, round -> {
            api.post("/sweeps/" + sweep + "/cancel", "{}").expect(200);
            api.sweep(small);
        });
    }

    /** PostgreSQL's processor time over the units that it handed out. */
    @Test
    void theCostOfAUnit(@TempDir Path folder) throws Exception {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                        .setServerConfig("fsync", "on")
                        .setServerConfig("synchronous_commit", "on")
                        .start();
                Service worker = Service.start(
                        folder, Map.of("SPRING_DATASOURCE_URL", postgres.getJdbcUrl("postgres", "postgres")));
                Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            Api onPostgres = worker.api();
            onPostgres.sweep("{'workload': {'jobCount': 100000}}");
            ProcessHandle server = ProcessHandle.of(number(statement, "SELECT pg_backend_pid()"))
                    .flatMap(ProcessHandle::parent)
                    .orElseThrow();
            long before = processorMillis(server);
            String sweep = Api.id(onPostgres.sweep("{'workload': {'jobCount': 100000}, 'replications': 200}"));
            long spent = processorMillis(server) - before;
            long units = number(statement, "SELECT COUNT(*) FROM sweep_unit WHERE sweep_id = '" + sweep + "'");
            System.out.printf("%d units, each %.1f ms of PostgreSQL's processor time%n", units, (double) spent / units);
        }
    }

    private static long number(Statement statement, String query) throws SQLException {
        try (ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }

    private static long processorMillis(ProcessHandle server) {
        return server.children()
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .mapToLong(Duration::toMillis)
                .sum();
    }
}
