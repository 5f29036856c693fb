package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service as a browser meets it behind nginx, and from a page elsewhere. */
class ProxyIT {
    private static final String USUAL =
            "server { listen 127.0.0.1:8000; location / { proxy_pass http://127.0.0.1:8080; proxy_set_header Host $host; } }";
    private static final String HALF = "{" + Api.THREE_JOBS + ", 'alpha': 0.5}";

    private static HttpServer notebook;
    private static Service trusting;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        notebook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        notebook.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        notebook.start();
        trusting = Service.start(
                data, Map.of("FLOWTIME_TRUST_PROXY", "true", "FLOWTIME_ALLOWED_ORIGINS", notebookOrigin() + "/"));
    }

    @AfterAll
    static void stop() {
        notebook.stop(0);
        trusting.close();
    }

    private static String notebookOrigin() {
        return "http://localhost:" + notebook.getAddress().getPort();
    }

    private static void assertTheDashboardAndSwaggerWork(Api proxied) {
        try (Tab tab = new Tab(proxied)) {
            tab.open(Tab.THREE_JOBS);
            tab.shown("dd:text-is('104')");
            tab.page
                    .getByText("the API", new Page.GetByTextOptions().setExact(true))
                    .click();
            tab.page
                    .locator("#operations-Simulations-createSimulation .opblock-summary-control")
                    .click();
            tab.press("Try it out");
            tab.press("Execute");

            assertThat(tab.shown(".live-responses-table .microlight").first().textContent())
                    .contains("26/23");
            assertThat(tab.shown(".request-url pre").textContent()).isEqualTo(proxied.url() + "/simulations");
        }
    }

    @Test
    void theUsualProxyOnAnotherPortNeedsNoSetting() throws IOException {
        try (Nginx nginx = new Nginx(folder, USUAL, Api.shared())) {
            assertTheDashboardAndSwaggerWork(nginx.api(""));
            nginx.api("")
                    .with("Origin", notebookOrigin())
                    .post("/simulations", HALF)
                    .expect(403);
        }
    }

    @Test
    void theManualsProxyServesEverythingUnderItsPrefix() throws IOException {
        try (Nginx nginx = new Nginx(folder, Project.read(Project.ROOT.resolve("docs/nginx.conf")), trusting.api())) {
            Api proxied = nginx.api("/flowtime");

            assertTheDashboardAndSwaggerWork(proxied);
            String location = proxied.with("Origin", nginx.api("").url())
                    .post("/simulations", HALF)
                    .header("Location");
            assertThat(nginx.api("").read(location).get("ratioExact").asString())
                    .isEqualTo("26/23");
            assertThat(proxied.read("/v3/api-docs").at("/servers/0/url").asString())
                    .isEqualTo("/flowtime");
            assertThat(trusting.api().read("/v3/api-docs").at("/servers/0/url").asString())
                    .isEqualTo("/");
        }
    }

    @Test
    void forwardedHeadersCountForNothingByDefault() {
        Api claiming = new Api(
                Api.shared().url(),
                Map.of("X-Forwarded-Prefix", "/elsewhere", "X-Forwarded-Host", "elsewhere.example"));

        assertThat(claiming.post("/simulations", HALF).header("Location")).startsWith("/simulations/");
        assertThat(claiming.read("/v3/api-docs").at("/servers/0/url").asString())
                .isEqualTo("/");
    }

    @Test
    void aPageOfAnAllowedOriginCanCallTheApiAndReadItsErrors() {
        Api api = trusting.api();
        try (Tab tab = new Tab(new Api("http://localhost:", Map.of()))) {
            tab.page.navigate(notebookOrigin());

            Object replies = tab.page.evaluate("""
                    (url) => Promise.all([0.5, 2].map(async (alpha) => {
                      const body = JSON.stringify({jobs: [{release: 0, size: 1}], alpha});
                      const reply = await fetch(url, {method: "POST", headers: {"Content-Type": "application/json"}, body});
                      return `${reply.status} ${reply.headers.has("Location")}`;
                    }))""", api.url() + "/simulations");

            assertThat(replies).isEqualTo(List.of("201 true", "400 false"));
            tab.expectFailedRequests("400");
        }
        assertThat(api.with("Origin", "http://localhost:1")
                        .get("/policies")
                        .expect(403)
                        .get("detail")
                        .asString())
                .contains("FLOWTIME_ALLOWED_ORIGINS");
    }
}
