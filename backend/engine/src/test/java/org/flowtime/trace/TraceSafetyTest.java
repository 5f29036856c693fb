package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;

class TraceSafetyTest extends TraceFiles {
    private static final String[] IDS = {
        "=1+1",
        "-5",
        "a,\"b\"",
        "Müller",
        "+x",
        "@cmd",
        "-a",
        "'",
        "'=1",
        "''-",
        " padded ",
        "two\nlines",
        "\ttab",
        "Total",
        "#",
        "007",
        "1.5",
        "a;b|c",
        "x\r",
        "{\"jobs\":",
        "release",
        "👩‍💻"
    };
    private static final String[] NUMBERS = {
        "1",
        "1/3",
        "1.250",
        "0.1",
        "4e-13",
        "1700000000.001",
        "22/7",
        "1e100",
        "1e-100",
        "123456789012345678901234567890.5"
    };

    private final Random random = new Random(9);

    private static byte[] export(Instance instance) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvTable.writeJobs(instance, bytes);
        return bytes.toByteArray();
    }

    private Rational anyNumber() {
        return Rational.parse(Samples.pick(random, NUMBERS));
    }

    @Test
    void exportAndImportGiveTheSameJobs() throws IOException {
        for (int round = 0; round < 1000; round++) {
            Instance instance = Instance.of(Stream.generate(() -> new Job(
                            Samples.pick(random, IDS),
                            anyNumber().multiply(random.nextInt(3) - 1),
                            anyNumber(),
                            random.nextInt(3) == 0 ? anyNumber() : null,
                            random.nextInt(5) == 0 ? Rational.of(1, 3) : null))
                    .limit(1 + random.nextInt(5))
                    .toList());
            byte[] csv = export(instance);
            assertThat(Samples.list(read(csv).instance()))
                    .as(new String(csv, StandardCharsets.UTF_8))
                    .isEqualTo(Samples.list(instance));
        }
    }

    @Test
    void drawnJobsSurviveExportToo() throws IOException {
        Instance instance = new Workload(
                        3000, 0.9, 1, Arrivals.bursty(0.05), SizeDistributions.named("weibull", Map.of("shape", 0.05)))
                .generate();
        assertThat(Samples.list(read(export(instance)).instance())).isEqualTo(Samples.list(instance));
    }

    @Test
    void formulasAreEscapedAndNegativeNumbersAreNot() throws IOException {
        Instance instance = Instance.of(List.of(
                new Job("=1+1", Rational.of(-1, 3), Rational.ONE), new Job("-5", Rational.of(-5, 2), Rational.ONE)));
        assertThat(new String(export(instance), StandardCharsets.UTF_8))
                .isEqualTo("id,release,size\r\n'=1+1,'-1/3,1\r\n-5,-2.5,1\r\n");
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        List<byte[]> samples = new ArrayList<>(Stream.of(
                        "id,release,size,prediction\n\"a\",0,1.5,2\nb,2024-01-02 10:00,1:30,3\nc,1/2,\"1,250\",",
                        "; c\n1 0 0 10 1 -1 -1 1 60 -1 1 1 1 1 1 1 -1 -1\n2 3 0 10 1 -1 -1 1 60 -1 1 1 1 1 1 1 -1 -1",
                        "JobID|JobName|Submit|Elapsed|\n7|a|b|1970-01-01T00:01:00|1-02:03:04|\n8|c|1970-01-01T00:01:00|03:04|",
                        "{\"jobs\":[{\"id\":1,\"subtime\":0,\"profile\":\"b\"}],\"profiles\":{\"a\":{\"delay\":2},\"b\":{\"seq\":[\"a\"],\"repeat\":2}}}",
                        "[{\"release\":0,\"size\":1},{\"release\":\"1/2\",\"size\":3e0}]",
                        "{\"release\":0,\"size\":1}\n{\"release\":2,\"size\":1}",
                        "0 1\n2 3\n4 5")
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList());
        samples.add(gzip(samples.get(0)));
        samples.add(workbook(book -> {
            var sheet = book.newWorksheet("Jobs");
            sheet.value(0, 0, 0);
            sheet.value(0, 1, "1");
        }));
        byte[] alphabet = "\"',;|\t\n\r {}[]:-/.eE0019#\0".getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        int rounds = Integer.getInteger("rounds", 4000);
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = samples.get(round % samples.size()).clone();
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(5) == 0 ? (byte) random.nextInt() : alphabet[random.nextInt(alphabet.length)];
            }
            String query = Samples.pick(
                    random,
                    "",
                    "",
                    "",
                    "",
                    "format=" + Samples.pick(random, "swf", "sacct", "json", "batsim", "table"),
                    "release=1&size=2",
                    "header=" + random.nextInt(3));
            try {
                assertThat(Samples.list(read(
                                        random.nextInt(5) == 0
                                                ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
                                                : bytes,
                                        query,
                                        Limits.DEFAULT)
                                .instance()))
                        .isNotEmpty();
            } catch (InvalidInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
    }

    @Test
    void brokenEmptyAndBinaryFilesAreNamedAsSuch() throws IOException {
        byte[] whole = gzip("r,p\n0,1\n".repeat(50).getBytes(StandardCharsets.UTF_8));
        byte[] noise = new byte[500];
        random.nextBytes(noise);
        byte[] secondMemberCut = Arrays.copyOf(whole, whole.length + 5);
        System.arraycopy(whole, 0, secondMemberCut, whole.length, 5);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 3))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> read(secondMemberCut)).hasMessageContaining("cut off");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> read(gzip(new byte[0]))).hasMessageContaining("empty");
        assertThatThrownBy(() -> read(noise)).hasMessageContaining("binary");
    }

    @Test
    void limitsAreEnforced() throws IOException {
        byte[] rows = "0,1\n".repeat(1000).getBytes(StandardCharsets.UTF_8);
        byte[] compressed = gzip(rows);
        byte[] book = workbook(sheets -> sheets.newWorksheet("Jobs").value(0, 0, "x".repeat(5000)));
        Limits small = Limits.DEFAULT.withUnpackedBytes(3999);
        assertThatThrownBy(() -> read(compressed, "", small)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> read(book, "", small)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> read(rows, "", Limits.DEFAULT.withJobs(999))).hasMessageContaining("999 jobs");
        assertThatThrownBy(() -> read("r,p\n0," + "1".repeat(3_000_000))).hasMessageContaining("line is longer");
        assertThatThrownBy(() -> read("r,p\n0,1e999")).hasMessageContaining("Line 2");
    }
}
