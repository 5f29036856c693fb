package org.flowtime.server.launch;

import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** The defaults that depend on the machine or on other settings. */
class DerivedDefaults implements EnvironmentPostProcessor {
    /**
     * Without WRITE_DELAY=0, H2 acknowledges a commit before it is written. Spring, not the JVM's exit, closes the file.
     * Each commit rewrites whole pages, so they are small. Their old room may be used again after 5 s rather than 45,
     * because the file is forced to disk every second.
     */
    private static final String H2_OPTIONS =
            ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;RETENTION_TIME=5000;PAGE_SIZE=4096;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0";

    /**
     * Without a socket timeout, a thread waits for ever on a server that has vanished. The server, for its part, must end a
     * vanished copy's transaction, or its locks stay. Few idle connections leave room for many copies. H2 keeps its full
     * pool, since it closes its file with the last connection.
     */
    private static final Map<String, Object> FOR_POSTGRESQL = Map.of(
            "spring.datasource.hikari.data-source-properties.socketTimeout", "15",
            "spring.datasource.hikari.connection-init-sql", "SET idle_in_transaction_session_timeout = '20s'",
            "spring.datasource.hikari.validation-timeout", "1000",
            "spring.datasource.hikari.minimum-idle", "1",
            "spring.datasource.hikari.idle-timeout", "10000");

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        if (environment.getProperty("spring.datasource.url", "").startsWith("jdbc:postgresql:")) {
            environment.getPropertySources().addLast(new MapPropertySource("postgresqlDefaults", FOR_POSTGRESQL));
        }
        Path folder = Path.of(environment.getProperty("flowtime.data", "data"))
                .toAbsolutePath()
                .normalize();
        environment
                .getPropertySources()
                .addLast(new MapPropertySource(
                        "flowtimeDefaults",
                        Map.of(
                                "spring.datasource.url",
                                "jdbc:h2:file:" + folder.resolve("flowtime") + H2_OPTIONS,
                                "db-scheduler.threads",
                                environment.getProperty(
                                        "flowtime.workers",
                                        Integer.class,
                                        Runtime.getRuntime().availableProcessors()))));
    }
}
