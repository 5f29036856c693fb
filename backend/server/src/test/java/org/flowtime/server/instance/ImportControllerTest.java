package org.flowtime.server.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import org.flowtime.model.Limits;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockMultipartFile;

class ImportControllerTest {
    private static long memoryFor(String bytes) throws IOException {
        return ImportController.memoryFor(
                new MockMultipartFile("file", HexFormat.of().parseHex(bytes)), Limits.DEFAULT);
    }

    @Test
    void aTinyXzFileIsAdmittedWithItsDictionary() throws IOException {
        assertThat(memoryFor("fd377a585a00")).isGreaterThan(65L << 20);
        assertThat(memoryFor("1f8b08000000")).isLessThan(1L << 20);
    }
}
