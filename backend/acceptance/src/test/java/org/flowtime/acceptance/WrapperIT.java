package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs mvnw where the installed Maven is too old, with a loopback server in place of Apache's archive. */
class WrapperIT {
    private final AtomicInteger downloads = new AtomicInteger();
    private HttpServer archive;
    private byte[] maven;

    @TempDir
    Path folder;

    @BeforeEach
    void serveAStandInForMaven() throws Exception {
        Project.program("curl");
        script("old/mvn", "echo Apache Maven 3.6.3");
        script("maven/bin/mvn", "echo downloaded \"$@\"");
        Project.run(folder, Project.program("tar"), "-czf", "maven.tar.gz", "maven");
        maven = Files.readAllBytes(folder.resolve("maven.tar.gz"));
        archive = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        archive.createContext("/", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, maven.length);
            exchange.getResponseBody().write(maven);
            exchange.close();
        });
        archive.start();
        Files.copy(Project.ROOT.resolve("mvnw"), folder.resolve("mvnw"));
    }

    @AfterEach
    void stopServing() {
        if (archive != null) {
            archive.stop(0);
        }
    }

    private void script(String name, String command) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + command + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private String mvnw(String checksum) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve(".mvn/wrapper")).resolve("maven-wrapper.properties"),
                "distributionUrl=http://localhost:%d/maven-bin.tar.gz\ndistributionSha512Sum=%s\n"
                        .formatted(archive.getAddress().getPort(), checksum));
        return Project.run(
                folder,
                "sh",
                "-c",
                "MVNW_URL= no_proxy=localhost MAVEN_USER_HOME=$PWD/home PATH=$PWD/old:$PATH sh mvnw verify; echo exit $?");
    }

    @Test
    void mavenIsDownloadedOnce() throws Exception {
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(maven));

        assertThat(mvnw(checksum)).endsWith("downloaded verify\nexit 0\n");
        assertThat(mvnw(checksum)).isEqualTo("downloaded verify\nexit 0\n");
        assertThat(downloads).hasValue(1);
    }

    @Test
    void aDownloadWithAnotherChecksumIsNeitherRunNorKept() throws Exception {
        assertThat(mvnw("0")).contains("pinned checksum").endsWith("exit 1\n");
        assertThat(folder.resolve("home/wrapper")).isEmptyDirectory();
    }
}
