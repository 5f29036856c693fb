package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Every reader and container, on files with a few bytes changed. {@code -Drounds} tries more. */
class DamagedFilesTest extends TraceFiles {
    private static final byte[] ALPHABET = "\"',;|=\t\n\r {}[]:-+/.eE0019#\0".getBytes(StandardCharsets.UTF_8);
    private static final String[] FORMATS =
            "swf sacct json batsim table parquet pairs pbs sge lsf oar access jmeter ab parallel".split(" ");
    private static final String[] OPTIONS =
            ("release=1&size=2 release=none gaps=1 gaps=2 date=1 date=2 end=3 start=2 start=2&end=3 size=3&end=2"
                            + " clock=hh:mm releaseUnit=d sizeUnit=ns where=1=1 where=none skip=1 delimiter=colon header=0 header=2 sheet=1")
                    .split(" ");

    private final Random random = new Random(Long.getLong("seed", 15));

    private List<byte[]> samples() throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (JsonNode example : Cases.load("files")) {
            samples.add(resource("/cases/files/" + example.get("file").asString()));
        }
        KnownLayoutsTest.logs()
                .forEach(log ->
                        samples.add(log.replace('~', '\n').replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
        for (String name : List.of("none", "gzip", "lz4", "zstd", "v2", "int96", "types", "delta")) {
            samples.add(resource("/parquet/" + name + ".parquet"));
        }
        Map<String, List<String>> columns =
                new TreeMap<>(Map.of("arrival", List.of("9:04", "1 PM"), "burst", List.of("1h 2m", "3")));
        for (Syntax syntax : List.of(Syntax.JSON_COLUMNS, Syntax.JSON_LIST, Syntax.PARQUET)) {
            samples.add(syntax.write(columns, folder));
        }
        samples.add("{\"a\":{\"r\":0,\"p\":1},\"b\":{\"r\":1,\"p\":1},\"c\":[[0,1]]}".getBytes(StandardCharsets.UTF_8));
        for (Container container : Container.values()) {
            samples.add(container.pack(samples.get(0)));
        }
        return samples;
    }

    private byte[] damaged(byte[] sample) {
        byte[] bytes = sample.clone();
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : ALPHABET[random.nextInt(ALPHABET.length)];
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    @Test
    void areReadOrRefusedButNeverCrash() throws IOException {
        List<byte[]> samples = samples();
        int rounds = Integer.getInteger("rounds", 2500);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = damaged(samples.get(round % samples.size()));
            String query = Stream.generate(() -> random.nextInt(8) == 0
                            ? "format=" + Samples.pick(random, FORMATS)
                            : Samples.pick(random, OPTIONS))
                    .limit(random.nextInt(3))
                    .collect(Collectors.joining("&"));
            try {
                assertThat(Samples.list(read(bytes, query, Limits.DEFAULT).instance()))
                        .isNotEmpty();
            } catch (InvalidInputException refusal) {
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(
                        "With " + query + " on " + new String(bytes, StandardCharsets.ISO_8859_1), crash);
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
    }
}
