package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.Cases;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Made-up files that were once misread or refused. Each must come out right, or say what would make it so. */
class FileCasesTest extends TraceFiles {
    static Stream<Arguments> cases() {
        return Stream.of("files", "files-checked")
                .flatMap(set -> Cases.load(set).stream()
                        .filter(example -> !example.path("unaided").asString("").equals("refused"))
                        .map(example ->
                                Arguments.of(set + "/" + example.get("file").asString(), example)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isReadRightOrSaysWhyNot(String path, JsonNode example) throws IOException {
        byte[] file = resource("/cases/" + path);
        if (example.has("mentions")) {
            assertThat(said(file)).contains(example.get("mentions").asString());
            return;
        }
        List<List<Rational>> expected = fromFirstRelease(example.get("jobs")
                .valueStream()
                .map(job -> List.of(Cases.number(job.get(0)), Cases.number(job.get(1))))
                .toList());
        if (example.get("unaided").asString().equals("right")) {
            Trace trace = read(file);
            assertThat(pairs(trace)).isEqualTo(expected);
            for (int job = 0; job < example.path("predictions").size(); job++) {
                assertThat(trace.instance().job(job).prediction())
                        .isEqualTo(Cases.number(example.get("predictions").get(job)));
            }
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

    @ParameterizedTest
    @CsvSource({
        "sizes-weights-dues.txt, not SWF, Convert it",
        "three-line-records.log, several lines, Convert it",
        "start-and-complete-rows.csv, separate rows, Convert it"
    })
    void whatIsNoTableOfJobsIsRefusedForThat(String name, String cause, String remedy) throws IOException {
        assertThat(refusalOf(resource("/cases/files-checked/" + name)))
                .hasMessageContainingAll(cause, remedy)
                .hasMessageNotContaining("option size");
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
