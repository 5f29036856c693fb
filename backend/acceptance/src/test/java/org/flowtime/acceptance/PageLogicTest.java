package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Runs the dashboard's unit tests, so that one command runs all tests. */
class PageLogicTest {
    @Test
    void theUnitTestsOfThePagePass() throws Exception {
        assumeTrue(
                Files.exists(Project.ROOT.resolve("node_modules/d3")),
                "Skipped: run npm ci to get the page's libraries.");

        assertThat(Project.run(Project.ROOT, Project.program("npm"), "test"))
                .containsPattern("pass [1-9]")
                .contains("fail 0", "skipped 0");
    }
}
