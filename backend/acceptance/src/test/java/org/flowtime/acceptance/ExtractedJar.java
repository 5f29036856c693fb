package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The packaged jar, extracted and with a class data sharing archive, which halves the time of each of the tests' many starts. */
record ExtractedJar(Path jar, String archiveFlag) {
    private static ExtractedJar made;

    /** {@code flags} are those that it will run with. */
    static synchronized ExtractedJar get(List<String> flags) throws IOException {
        if (made == null) {
            Path folder = Files.createTempDirectory(Project.TARGET, "extracted");
            Path jar = folder.resolve("application").resolve(Project.JAR.getFileName());
            Path archive = folder.resolve("classes.jsa");
            run(
                    folder,
                    List.of(
                            "-Djarmode=tools",
                            "-jar",
                            Project.JAR.toString(),
                            "extract",
                            "--destination",
                            jar.getParent().toString()));
            List<String> training = List.of(
                    "-XX:ArchiveClassesAtExit=" + archive, "-Dspring.context.exit=onRefresh", "-jar", jar.toString());
            run(folder, Stream.concat(flags.stream(), training.stream()).toList());
            made = new ExtractedJar(jar, "-XX:SharedArchiveFile=" + archive);
        }
        return made;
    }

    private static void run(Path folder, List<String> arguments) throws IOException {
        Path log = folder.resolve("log");
        Process process = Service.launcher(
                        Stream.concat(Stream.of(Project.JAVA, "-Xmx1g"), arguments.stream())
                                .toList(),
                        folder,
                        log)
                .start();
        Await.until("the jar is prepared", () -> !process.isAlive());
        assertThat(process.exitValue()).as(() -> Project.read(log)).isZero();
    }
}
