package org.flowtime.server.launch;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;

/** The flags that are answered without starting the service. */
public final class CommandLine {
    private static final String HELP = """
            Flowtime runs scheduling policies beside the optimum, as a REST service with a dashboard.

            Usage: java [-Xmx1g] -jar flowtime.jar [--setting=value ...]

              --server.port=8080               The port
              --server.address=127.0.0.1       The address to listen on
              --flowtime.data=./data           The folder of the database
              --flowtime.token=SECRET          The bearer token that the API then requires
              --flowtime.workers=N             Threads that run sweeps and searches; by default one a core
              --flowtime.allowed-hosts=A,B     Host names to answer to besides loopback
              --flowtime.allowed-origins=A,B   Pages elsewhere that may call the API
              --flowtime.trust-proxy=true      Follow a reverse proxy's X-Forwarded headers
              --spring.datasource.url=URL      PostgreSQL in place of the built-in database
              --help, --version                Print and exit

            Each setting is also an environment variable, such as SERVER_PORT or FLOWTIME_DATA.
            docs/operations.md lists them all, with the limits.
            """;

    private CommandLine() {}

    /** What to print in place of starting. */
    public static Optional<String> answer(String[] args) {
        List<String> given = List.of(args);
        if (given.contains("--help") || given.contains("-h")) {
            return Optional.of(HELP);
        }
        return given.contains("--version") ? Optional.of("Flowtime " + version() + "\n") : Optional.empty();
    }

    public static String version() {
        return requireNonNullElse(CommandLine.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
