package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain HTTP client for one service. In bodies, a single quote stands for a double one. */
record Api(String url, Map<String, String> headers) {
    static final JsonMapper JSON = new JsonMapper();
    static final String THREE_JOBS =
            "'jobs': [{'release': 0, 'size': 40}, {'release': 0, 'size': 20}, {'release': 29, 'size': 6}]";
    static final List<String> KINDS = List.of("/searches", "/lower-bounds", "/sweeps", "/simulations", "/instances");
    private static final List<String> QUEUED_KINDS = List.of("/searches", "/sweeps");

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final String BOUNDARY = "flowtime-test-boundary";

    record Reply(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return response.body();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        JsonNode expect(int status) {
            assertThat(status()).as(text()).isEqualTo(status);
            return JSON.readTree(text());
        }

        /** The message of a problem that blames this field. */
        String refusal(int status, String field) {
            JsonNode error = expect(status).path("errors").path(0);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(error.path("field").asString()).as(text()).isEqualTo(field);
            return error.path("message").asString();
        }
    }

    static Api shared() {
        return Service.shared().api();
    }

    static JsonNode json(String body) {
        return JSON.readTree(body.replace('\'', '"'));
    }

    static String id(JsonNode stored) {
        return stored.required("id").asString();
    }

    static List<String> column(JsonNode items, String field) {
        return items.valueStream().map(item -> item.path(field).asString()).toList();
    }

    Api with(String header, String value) {
        return new Api(url, Map.of(header, value));
    }

    Reply get(String path) {
        return send("GET", path, null, new byte[0]);
    }

    JsonNode read(String path) {
        return get(path).expect(200);
    }

    Reply delete(String path) {
        return send("DELETE", path, null, new byte[0]);
    }

    Reply post(String path, String body) {
        return send("POST", path, "application/json", body.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    Reply post(String path, JsonNode body) {
        return send("POST", path, "application/json", JSON.writeValueAsBytes(body));
    }

    Reply patch(String path, String body) {
        return send("PATCH", path, "application/json", body.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    JsonNode create(String path, String body) {
        return post(path, body).expect(QUEUED_KINDS.contains(path) ? 202 : 201);
    }

    /** A sweep or a search once it has ended. */
    JsonNode ended(String kind, JsonNode queued) {
        String address = kind + "/" + id(queued);
        Await.until(
                address + " ends",
                () -> !read(address + "?wait=5").path("status").asString().matches("queued|running"));
        return read(address);
    }

    JsonNode ended(JsonNode sweep) {
        return ended("/sweeps", sweep);
    }

    void awaitEmptyQueue() {
        QUEUED_KINDS.forEach(kind -> read(kind).get("items").forEach(queued -> ended(kind, queued)));
    }

    JsonNode sweep(String body) {
        JsonNode sweep = ended(create("/sweeps", body));
        assertThat(sweep.path("status").asString())
                .as(sweep.path("error").asString())
                .isEqualTo("done");
        return sweep;
    }

    Reply upload(String query, String text) {
        return upload(query, text.getBytes(StandardCharsets.UTF_8));
    }

    Reply upload(String query, byte[] file) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(
                ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"jobs\"\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        body.writeBytes(file);
        body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8));
        return send(
                "POST", "/instances/import" + query, "multipart/form-data; boundary=" + BOUNDARY, body.toByteArray());
    }

    /** Empties the store. */
    void deleteAll() {
        for (String kind : Stream.concat(Stream.of("/views"), KINDS.stream()).toList()) {
            read(kind)
                    .get("items")
                    .forEach(item -> delete(kind + "/" + id(item)).expect(204));
        }
    }

    /** How many resources of each kind are stored. */
    List<Long> counts() {
        return KINDS.stream()
                .map(kind -> read(kind + "?limit=0").path("total").asLong())
                .toList();
    }

    Reply send(String method, String path, String contentType, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException stopped) {
            throw new IllegalStateException(stopped);
        }
    }
}
