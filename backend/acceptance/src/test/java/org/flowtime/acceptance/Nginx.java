package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A real nginx on a free loopback port, in front of a service. */
final class Nginx implements AutoCloseable {
    final int port;
    private final Process process;

    /** {@code server} is a server block that listens on 8000 and passes on to 8080, as the one in the manual does. */
    Nginx(Path folder, String server, Api behind) throws IOException {
        Path program = Project.onPath("nginx").orElse(Path.of("/usr/sbin/nginx"));
        assumeTrue(Files.isExecutable(program), "Skipped: install nginx to run this test.");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path settings =
                Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; error_log error.log;
                events {}
                http {
                  access_log off; client_body_temp_path t1; proxy_temp_path t2;
                  fastcgi_temp_path t3; uwsgi_temp_path t4; scgi_temp_path t5;
                  %s
                }
                """.formatted(server.replace(":8000;", ":" + port + ";")
                        .replace(":8080", ":" + URI.create(behind.url()).getPort())));
        Path log = folder.resolve("nginx.log");
        process = new ProcessBuilder(program.toString(), "-p", folder.toString(), "-c", settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Await.until("nginx listens", () -> !process.isAlive() || Files.exists(folder.resolve("nginx.pid")));
        assertThat(process.isAlive()).as(Project.read(log)).isTrue();
    }

    Api api(String prefix) {
        return new Api("http://localhost:" + port + prefix, Map.of());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
