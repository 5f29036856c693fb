package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.flowtime.Cases;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Made-up files that were once misread or refused. Each must come out right, or say what would make it so. */
class FileCasesTest extends TraceFiles {
    static List<JsonNode> cases() {
        return Cases.load("files");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadRightOrSaysWhyNot(JsonNode example) throws IOException {
        byte[] file = resource("/cases/files/" + example.get("file").asString());
        if (example.has("mentions")) {
            assertThat(said(file)).contains(example.get("mentions").asString());
            return;
        }
        List<List<Rational>> expected = fromFirstRelease(example.get("jobs")
                .valueStream()
                .map(job -> List.of(Cases.number(job.get(0)), Cases.number(job.get(1))))
                .toList());
        if (example.get("unaided").asString().equals("right")) {
            assertThat(pairs(read(file))).isEqualTo(expected);
            return;
        }
        JsonNode query = example.get("query");
        String options = query.propertyStream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().asString())
                .collect(Collectors.joining("&"));
        assertThat(pairs(read(file, options, Limits.DEFAULT))).isEqualTo(expected);
        if (refusalOf(file) != null || !pairs(read(file)).equals(expected)) {
            String said = said(file);
            assertThat(query.propertyNames()).as(said).anyMatch(option -> namesOption(said, option));
        }
    }

    private UnreadableTraceException refusalOf(byte[] file) {
        try {
            read(file);
            return null;
        } catch (UnreadableTraceException refusal) {
            return refusal;
        }
    }

    private String said(byte[] file) {
        UnreadableTraceException refusal = refusalOf(file);
        return refusal != null
                ? refusal.getMessage()
                : String.join(" ", read(file).notes());
    }
}
