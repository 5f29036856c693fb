package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a process of its own, on a free loopback port, with a 1 GB heap. */
final class Service implements AutoCloseable {
    private static final Pattern STARTED = Pattern.compile("started on port (\\d+).*Started Flowtime", Pattern.DOTALL);
    private static final List<String> QUICK_START = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");
    private static Service shared;

    private final Process process;
    private final Path log;

    private Service(Path jar, Path folder, Map<String, String> environment, List<String> flags) throws IOException {
        Files.createDirectories(folder);
        log = Files.createTempFile(Project.TARGET, "service", ".log");
        List<String> command = new ArrayList<>(List.of(Project.JAVA, "-Xmx1g"));
        command.addAll(flags);
        command.addAll(List.of("-jar", jar.toString()));
        ProcessBuilder builder = launcher(command, folder, log);
        builder.environment().putAll(environment);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    static ProcessBuilder launcher(List<String> command, Path folder, Path log) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The developer's own settings must never point a test at their real store.
        builder.environment().keySet().removeIf(name -> name.matches("(FLOWTIME|SPRING|SERVER)_.*"));
        builder.environment().put("SERVER_PORT", "0");
        return builder;
    }

    /** Starts in this working folder, so its data is in {@code folder/data}.  */
    static Service start(Path folder, Map<String, String> environment, String... flags) throws IOException {
        ExtractedJar extracted = ExtractedJar.get(QUICK_START);
        return new Service(
                extracted.jar(),
                folder,
                environment,
                Stream.of(QUICK_START, List.of(extracted.archiveFlag()), List.of(flags))
                        .flatMap(List::stream)
                        .toList());
    }

    static Service start(Path folder) throws IOException {
        return start(folder, Map.of());
    }

    /** As a user starts it, with the optimising compiler that a short test would not repay. */
    static Service forBenchmark() {
        return forBenchmark(Project.JAR);
    }

    static Service forBenchmark(Path jar) {
        return inNewFolder(jar, List.of());
    }

    /** One service with default settings, for all the tests that do it no harm. */
    static synchronized Service shared() {
        if (shared == null) {
            shared = inNewFolder(Project.JAR, QUICK_START);
        }
        return shared;
    }

    private static Service inNewFolder(Path jar, List<String> flags) {
        try {
            return new Service(jar, Files.createTempDirectory(Project.TARGET, "service"), Map.of(), flags);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Waits until it has started. */
    Api api() {
        Await.until(
                "the service starts",
                () -> !process.isAlive() || STARTED.matcher(log()).find());
        Matcher started = STARTED.matcher(log());
        assertThat(started.find()).as(log()).isTrue();
        return new Api("http://localhost:" + started.group(1), Map.of());
    }

    String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    long pid() {
        return process.pid();
    }

    /** The processor time of all its threads so far. */
    long cpuMillis() {
        return process.info().totalCpuDuration().orElseThrow().toMillis();
    }

    int exitCode() {
        Await.until("the service ends", () -> !process.isAlive());
        return process.exitValue();
    }

    /** As Ctrl-C does. */
    void stop() {
        process.destroy();
        exitCode();
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly();
        exitCode();
    }

    @Override
    public void close() {
        kill();
    }
}
