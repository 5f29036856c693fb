package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessIT {
    private final Api api = Api.shared();

    @Test
    void aForeignOriginIsRefused() {
        api.with("Origin", "http://elsewhere.example")
                .post("/instances", "{" + Api.THREE_JOBS + "}")
                .expect(403);
        api.with("Origin", "null").get("/policies").expect(403);
        api.with("Origin", "http://localhost:1").get("/policies").expect(403);
        api.with("Sec-Fetch-Site", "cross-site").get("/policies").expect(403);
        api.with("Origin", api.url()).get("/policies").expect(200);
    }

    @Test
    void aForeignHostIsRefused() throws IOException {
        assertThat(statusLine(api, "elsewhere.example")).contains(" 403");
        assertThat(statusLine(api, "localhost.elsewhere.example")).contains(" 403");
        assertThat(statusLine(api, "127.0.0.1:8080")).contains(" 200");
    }

    @Test
    void onlyTheProbesOfTheActuatorAreOn() {
        for (String probe : List.of("", "/liveness", "/readiness")) {
            assertThat(api.read("/actuator/health" + probe).get("status").asString())
                    .isEqualTo("UP");
        }
        for (String route : List.of("/actuator", "/actuator/env", "/actuator/heapdump", "/h2-console")) {
            api.get(route).expect(404);
        }
    }

    @Test
    void settingsGuardTheApiAndTheDashboard(@TempDir Path folder) throws IOException {
        try (Service service = Service.start(
                folder,
                Map.of(
                        "FLOWTIME_TOKEN",
                        "open sesame",
                        "FLOWTIME_ALLOWED_HOSTS",
                        "lab.example",
                        "FLOWTIME_LIMITS_JOBS",
                        "2",
                        "FLOWTIME_LIMITS_UPLOAD",
                        "1KB"))) {
            Api stranger = service.api();
            Api owner = stranger.with("Authorization", "Bearer open sesame");

            assertThat(stranger.get("/simulations").expect(401).get("detail").asString())
                    .contains("Authorization: Bearer");
            stranger.with("Authorization", "Bearer open")
                    .post("/instances", "{}")
                    .expect(401);
            owner.get("/simulations").expect(200);
            assertThat(stranger.get("/").status()).isEqualTo(200);
            stranger.get("/actuator/health").expect(200);
            assertThat(statusLine(stranger, "lab.example")).contains(" 401");
            assertThat(owner.post("/instances", "{" + Api.THREE_JOBS + "}").refusal(422, "jobs"))
                    .contains("2");
            owner.upload("", ImportIT.rows(200)).refusal(413, "body");
            assertTheDashboardAsksForTheTokenAndNoticesAStop(service);
        }
    }

    private static void assertTheDashboardAsksForTheTokenAndNoticesAStop(Service service) {
        try (Tab tab = new Tab(service.api())) {
            tab.open("schedule?jobs=0,3;0,4&policy=fcfs&detail=1");
            tab.enter("Token", "wrong");
            tab.page.getByText("That token was refused.").waitFor();
            tab.enter("Token", "open sesame");
            tab.shown("dd:text-is('10')");
            tab.expectFailedRequests("401");

            service.kill();
            tab.field("Size of job 1").fill("5");

            assertThat(tab.shown("[role=alert]").textContent()).contains("The service cannot be reached");
            tab.expectFailedRequests("ERR_CONNECTION");
        }
    }

    /** Java's HTTP client does not let a caller choose the Host. */
    private static String statusLine(Api api, String host) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(api.url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /policies HTTP/1.1\r\nHost: " + host + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }
}
