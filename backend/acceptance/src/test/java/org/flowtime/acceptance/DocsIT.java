package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples. A page's {@code sh} blocks are one script, and its {@code text} blocks are what it prints. */
class DocsIT {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @TempDir
    Path folder;

    static Stream<Named<Path>> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of("README.md", "examples/README.md").map(Project.ROOT::resolve),
                    docs.filter(file -> file.toString().endsWith(".md")))
                    .map(page -> named(Project.ROOT.relativize(page).toString(), page))
                    .toList()
                    .stream();
        }
    }

    static Stream<Named<Path>> pagesWithShell() throws IOException {
        return pages().filter(page -> !blocks(page.getPayload(), "sh").isEmpty());
    }

    static Stream<Named<Path>> pagesWithJava() throws IOException {
        return pages().filter(page -> blocks(page.getPayload(), "java").contains("void main"));
    }

    private static String blocks(Path page, String language) {
        return String.join("", eachBlock(page, language));
    }

    private static List<String> eachBlock(Path page, String language) {
        return Pattern.compile("^```" + language + "\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Project.read(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithShell")
    void theCommandsPrintWhatThePageShows(Path page) throws Exception {
        String script = blocks(page, "sh");
        Stream.of("curl", "jq", "dot")
                .filter(program -> script.contains(program + " -"))
                .forEach(Project::program);
        Project.run(folder, "cp", "-r", Project.ROOT.resolve("examples").toString(), ".");
        for (MatchResult trace : Pattern.compile("file=@(\\S+\\.swf\\S*|Azure\\S+)")
                .matcher(script)
                .results()
                .toList()) {
            Files.copy(Project.traces().resolve(trace.group(1)), folder.resolve(trace.group(1)));
        }
        Files.writeString(
                folder.resolve("page.sh"),
                "set -euo pipefail\nexport no_proxy=localhost\n"
                        + script.replace("localhost:8080", Api.shared().url()));

        assertThat(Project.run(folder, Project.program("bash"), "page.sh")).isEqualTo(blocks(page, "text"));
    }

    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void theProgramsPrintWhatThePageShows(Path page) throws Exception {

        // The benchmarks' folder holds the engine with its dependencies, and no Spring.
        String engine = Project.ROOT.resolve("backend/bench/target/lib") + File.separator + "*";

        StringBuilder printed = new StringBuilder();
        for (String program : eachBlock(page, "java")) {
            Path source = Files.writeString(folder.resolve("Example.java"), program);
            printed.append(Project.run(Project.ROOT, Project.JAVA, "-cp", engine, source.toString()));
        }

        assertThat(printed.toString()).isEqualTo(blocks(page, "text"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) {
        LINK.matcher(Project.read(page)).results().forEach(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Project.read(target)
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(DocsIT::anchor))
                        .contains(link.group(2));
            }
        });
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w -]", "")
                .strip()
                .replace(' ', '-');
    }

    @Test
    void everyExampleImports() throws IOException {
        try (Stream<Path> files = Files.list(Project.ROOT.resolve("examples"))) {
            for (Path file : files.filter(file -> !file.endsWith("README.md")).toList()) {
                assertThat(Api.shared()
                                .upload("", Files.readAllBytes(file))
                                .expect(201)
                                .get("jobCount")
                                .asInt())
                        .isPositive();
            }
        }
    }
}
