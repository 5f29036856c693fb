package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"--help, (?s).*--server.port.*FLOWTIME_DATA.*", "--version, Flowtime \\d+\\.\\d+\\.\\d+\\s*"})
    void aFlagPrintsAndStartsNothing(String flag, String printed) throws Exception {
        assertThat(Project.run(folder, Project.JAVA, "-jar", Project.JAR.toString(), flag))
                .matches(printed);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theLogNamesTheAddressAndTheDataFolder() {
        String url = Api.shared().url();

        Await.until("the service says so", () -> Service.shared().log().contains("is ready"));
        assertThat(Service.shared().log()).containsPattern("ready at " + url + ", with its data in .*data\\R");
    }

    @Test
    void aPortInUseNamesItsSetting() throws IOException {
        int taken = URI.create(Api.shared().url()).getPort();

        try (Service second = Service.start(folder, Map.of("SERVER_PORT", Integer.toString(taken)))) {
            assertThat(second.exitCode()).isNotZero();
            assertThat(second.log())
                    .contains("Port " + taken + " is in use", "SERVER_PORT=")
                    .doesNotContain("\tat ");
        }
    }
}
