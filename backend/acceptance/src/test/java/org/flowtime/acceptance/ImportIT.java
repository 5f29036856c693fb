package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class ImportIT {
    private final Api api = Api.shared();

    @Test
    void exportImportsAgainWithTextKeptAsText() {
        ObjectNode request = Api.JSON.createObjectNode().put("name", "'); DROP TABLE instance; --\u0000");
        ArrayNode jobs = request.putArray("jobs");
        for (String id : List.of("=1+1", "-5", "a,\"b\"", "Müller", "@x\ny", "'quoted")) {
            jobs.addObject()
                    .put("id", id)
                    .put("release", "-1/3")
                    .put("size", "1e-20")
                    .put("prediction", 2);
        }
        String first = "/instances/" + Api.id(api.post("/instances", request).expect(201));

        String csv = api.get(first + "/jobs.csv").text();
        String second = "/instances/" + Api.id(api.upload("", csv).expect(201));

        assertThat(api.read(second + "/jobs")).isEqualTo(api.read(first + "/jobs"));
        assertThat(csv).doesNotContain("\n=", "\n\"=", "\n\"@");
        assertThat(api.read(first).get("name")).isEqualTo(request.get("name"));
    }

    @Test
    void widthsAndWaitsAreDescribedStoredAndChosen() {
        String file = "release,size,cpus,gpus,wait\n0,6,4,1,0\n10,3,2,2,9\n";

        JsonNode imported = api.upload("", file).expect(201);
        JsonNode stored = api.read("/instances/" + Api.id(imported));
        JsonNode chosen = api.upload("?preview=true&width=gpus&wait=none", file).expect(200);

        assertThat(imported.at("/recorded/waitingTime/mean").asDouble()).isEqualTo(4.5);
        assertThat(stored.get("recorded")).isEqualTo(imported.get("recorded"));
        assertThat(stored.get("wideLoad").asDouble()).isEqualTo(3);
        assertThat(stored.get("jobAttributes")).hasToString("[\"width\",\"wait\"]");
        assertThat(api.get("/instances/" + Api.id(imported) + "/jobs.csv")
                        .text()
                        .lines())
                .containsExactly("id,release,size,width,wait", "1,0,6,4,0", "2,10,3,2,9");
        assertThat(chosen.get("largestWidth").asInt()).isEqualTo(2);
        assertThat(chosen.has("recorded")).isFalse();
    }

    @Test
    void anAmbiguousFileNamesTheOptionThatSettlesIt() {
        String file = "release;size\n0;1,250\n1;2,500\n";
        List<Long> before = api.counts();

        Api.Reply refused = api.upload("", file);

        refused.refusal(422, "decimal");
        assertThat(refused.expect(422).get("rows").toString()).contains("1,250");
        assertThat(api.upload("?preview=true", file)
                        .expect(200)
                        .at("/question/option")
                        .asString())
                .isEqualTo("decimal");
        assertThat(api.upload("?preview=true&decimal=comma", file)
                        .expect(200)
                        .get("totalSize")
                        .asDouble())
                .isEqualTo(3.75);
        assertThat(api.counts()).isEqualTo(before);
    }

    @Test
    void theUnitIsExplainedAndKeptWithTheInstance() {
        String file = "arrival,burst (h)\n0,1.5\n2,1/3\n";

        JsonNode preview = api.upload("?preview=true", file).expect(200);
        JsonNode stored = api.upload("?releaseUnit=h", file).expect(201);

        assertThat(preview.at("/meanings/0/reason").asString()).contains("burst (h)");
        assertThat(preview.at("/firstJobs/1/size").asString()).isEqualTo("1/3");
        assertThat(api.read("/instances/" + Api.id(stored))).isEqualTo(stored);
        assertThat(stored.at("/meanings/0/reason").asString()).contains("releaseUnit");
        assertThat(api.read("/instances/" + Api.id(stored)).get("timeUnit").asString())
                .isEqualTo("h");
        assertThat(api.upload("", "0,1\n").expect(201).has("timeUnit")).isFalse();
    }

    @Test
    void theJarHasTheLibrariesThatAreOptionalForTheEngine() throws IOException {
        Path resources = Project.ROOT.resolve("backend/engine/src/test/resources");

        for (String file : List.of("cases/files/jobs.parquet", "parquet/zstd.parquet", "parquet/lz4.parquet")) {
            JsonNode instance =
                    api.upload("", Files.readAllBytes(resources.resolve(file))).expect(201);

            assertThat(instance.get("totalSize").asInt()).isEqualTo(13);
        }
    }

    @Test
    void everyRowIsAccountedFor() {
        JsonNode instance =
                api.upload("", "release,size\n0,4\n1,0\n2,\n3,-1\n4,2\n").expect(201);

        assertThat(instance.get("jobCount").asInt()).isEqualTo(2);
        assertThat(instance.at("/skipped/count").asInt()).isEqualTo(3);
        assertThat(api.read("/instances/" + Api.id(instance)).get("skipped")).isEqualTo(instance.get("skipped"));
    }

    @Test
    void brokenFilesAreRefusedAndStoreNothing() throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(compressed)) {
            gzip.write(rows(5000).getBytes(StandardCharsets.UTF_8));
        }
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        List<Long> before = api.counts();

        for (byte[] file :
                List.of(new byte[0], noise, Arrays.copyOf(compressed.toByteArray(), compressed.size() / 2))) {
            assertThat(api.upload("", file).refusal(422, "file")).isNotBlank();
        }

        assertThat(api.counts()).isEqualTo(before);
    }

    @Test
    void aFileOfManyChunksComesBackWhole() {
        String file = rows(150_000);

        String csv = api.get("/instances/" + Api.id(api.upload("", file).expect(201)) + "/jobs.csv")
                .text();

        assertThat(csv.lines().toList()).isEqualTo(file.lines().toList());
    }

    @Test
    void theExamplesImportAsTheyStand() throws IOException {
        try (Stream<Path> files = Files.list(Project.ROOT.resolve("examples"))) {
            List<Path> examples = files.filter(file -> file.toString().matches(".*\\.(csv|json|swf|txt)"))
                    .toList();
            assertThat(examples).hasSizeGreaterThan(3);
            for (Path example : examples) {
                assertThat(api.upload("", Files.readAllBytes(example))
                                .expect(201)
                                .get("jobCount")
                                .asInt())
                        .isGreaterThan(1);
            }
        }
    }

    static String rows(int count) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(job -> "job" + job + "," + 600L * job + "," + (1 + random.nextInt(1000)))
                .collect(Collectors.joining("\n", "id,release,size\n", "\n"));
    }
}
