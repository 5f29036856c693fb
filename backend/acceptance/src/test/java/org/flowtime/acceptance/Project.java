package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The files and programs that the tests use. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("flowtime.root"));
    static final Path JAR = ROOT.resolve("backend/server/target/flowtime.jar");
    static final Path TARGET = ROOT.resolve("backend/acceptance/target");
    static final Path RESOURCES = ROOT.resolve("backend/acceptance/src/test/resources");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Project() {}

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path engineJar() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("backend/engine/target"))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .max(Comparator.comparing(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
    }

    static JsonNode cases(String name) {
        return Api.JSON.readTree(read(ROOT.resolve("backend/engine/src/test/resources/cases/" + name + ".json")));
    }

    /** Skips the test where the public job logs are absent. */
    static Path traces() {
        Path folder =
                Path.of(System.getProperty("flowtime.traces")).toAbsolutePath().normalize();
        assumeTrue(Files.isDirectory(folder), "Skipped: the public job logs are absent. See docs/architecture.md.");
        return folder;
    }

    static Optional<Path> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Skips the test where the program is absent. */
    static String program(String name) {
        Optional<Path> found = onPath(name);
        assumeTrue(found.isPresent(), "Skipped: install " + name + " to run this test.");
        return found.get().toString();
    }

    /** Runs a command that must succeed, and gives what it printed. */
    static String run(Path folder, String... command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(TARGET, "command", ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = read(output);
        assertThat(process.exitValue()).as(printed).isZero();
        return printed;
    }
}
