package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class EncodingsIT {
    private static final byte[] RUN =
            ("{" + Api.THREE_JOBS + ", 'alpha': 0.5}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);

    private final Api api = Api.shared();

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(compressed)) {
            out.write(content);
        }
        return compressed.toByteArray();
    }

    private Api.Reply post(String encoding, byte[] body) {
        return api.with("Content-Encoding", encoding).send("POST", "/simulations", "application/json", body);
    }

    @Test
    void aGzippedBodyIsRead() throws IOException {
        assertThat(post("gzip", gzip(RUN)).expect(201).get("ratioExact").asString())
                .isEqualTo("26/23");
    }

    @Test
    void aBodyThatIsNotWhatItsHeaderSaysIsRefusedByName() throws IOException {
        assertThat(post("gzip", RUN).refusal(400, "body")).contains("no gzip");
        assertThat(post("gzip", Arrays.copyOf(gzip(RUN), 40)).refusal(400, "body"))
                .contains("cut off");
        assertThat(post("identity", gzip(RUN)).refusal(400, "body")).contains("Content-Encoding: gzip");
    }

    @Test
    void otherEncodingsAreRefusedByName() {
        assertThat(post("br", RUN).expect(415).get("detail").asString()).contains("\"br\"", "Use gzip");
        assertThat(api.with("Content-Encoding", "gzip")
                        .upload("", "0,1\n")
                        .expect(415)
                        .get("detail")
                        .asString())
                .contains("plain form");
    }

    @Test
    void aReplyIsGzippedForAClientThatAsks() {
        assertThat(api.with("Accept-Encoding", "gzip").get("/policies").header("Content-Encoding"))
                .isEqualTo("gzip");
        assertThat(api.get("/policies").header("Content-Encoding")).isEmpty();
    }

    private Api.Reply uploadNamed(String name) {
        String form = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                + "\"\r\n\r\n0,1\n\r\n--b--\r\n";
        return api.send(
                "POST", "/instances/import", "multipart/form-data; boundary=b", form.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aLongFileNameInAnyScriptIsKept() {
        String name = "作业".repeat(95) + ".csv";

        assertThat(uploadNamed(name).expect(201).get("name").asString()).isEqualTo(name);
        assertThat(uploadNamed(name.repeat(20)).refusal(400, "file")).contains("name is too long");
    }
}
