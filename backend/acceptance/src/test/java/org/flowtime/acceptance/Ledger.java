package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;

/** Puts work of every kind to a service, and remembers all that it acknowledged. */
final class Ledger {
    private static final String FILE = ImportIT.rows(30_000);
    private static final String SWEEP = "{'workload': {'jobCount': 5000}, 'alphas': [0.3, 0.7], 'replications': 60}";

    private static final String SEARCH = "{'policy': 'mlf', 'jobCounts': [4, 7, 10], 'effort': 20000}";

    private final Map<String, JsonNode> stored = new ConcurrentHashMap<>();
    private final Set<String> unchecked = ConcurrentHashMap.newKeySet();
    private final Set<String> deleted = ConcurrentHashMap.newKeySet();

    void addSomething(Api api, Random random) {
        int choice = random.nextInt(40);
        if (choice == 0) {
            JsonNode sweep = keep("/sweeps", api.create("/sweeps", SWEEP));
            keep("/sweeps", api.read("/sweeps/" + Api.id(sweep) + "?wait=0.2"));
        } else if (choice == 1) {
            keep("/instances", api.upload("", FILE).expect(201));
        } else if (choice == 2) {
            keep(
                    "/lower-bounds",
                    api.create("/lower-bounds", "{'construction': 'phases', 'alpha': 0.5, 'k': 2, 'fillers': 10}"));
        } else if (choice == 3) {
            String address = "/instances/" + Api.id(api.upload("", FILE).expect(201));
            api.delete(address).expect(204);
            deleted.add(address);
        } else if (choice == 4) {
            JsonNode search = keep("/searches", new Searches(api).start(SEARCH));
            keep("/searches", api.read("/searches/" + Api.id(search) + "?wait=0.1"));
        } else if (choice < 12) {
            // It is purged beside the other work, and must take nothing else with it.
            api.with("Flowtime-Scratch", "true").create("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'fcfs'}");
        } else {
            keep(
                    "/simulations",
                    api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': '" + random.nextInt(100) + "/100'}"));
        }
    }

    private JsonNode keep(String kind, JsonNode reply) {
        stored.put(kind + "/" + Api.id(reply), reply);
        unchecked.add(kind + "/" + Api.id(reply));
        return reply;
    }

    int size() {
        return stored.size();
    }

    /** Checks what was acknowledged since the last check. */
    void checkRecent(Api api) {
        unchecked.forEach(address -> check(api, address));
        unchecked.clear();
    }

    /** Also waits for the sweeps and searches, which must all end with the same points and findings. */
    void checkAll(Api api) {
        JsonNode points = api.sweep(SWEEP).get("points");
        Searches searches = new Searches(api);
        List<JsonNode> findings = searches.findings(searches.run(SEARCH));
        stored.forEach((address, reply) -> {
            check(api, address);
            if (address.startsWith("/sweeps")) {
                assertThat(api.ended(reply).get("points")).isEqualTo(points);
            } else if (address.startsWith("/searches")) {
                assertThat(searches.findings(searches.done(reply))).isEqualTo(findings);
            }
        });
        deleted.forEach(address -> api.get(address).expect(404));
        // An upload whose reply never came may be stored, but never in part.
        for (JsonNode instance : api.read("/instances?limit=10000").get("items")) {
            if (instance.has("format") && !stored.containsKey("/instances/" + Api.id(instance))) {
                checkJobs(api, "/instances/" + Api.id(instance));
            }
        }
    }

    private void check(Api api, String address) {
        JsonNode now = api.read(address);
        if (now.has("progress")) {
            assertThat(now.at("/progress/done").asInt())
                    .isBetween(
                            stored.get(address).at("/progress/done").asInt(),
                            now.at("/progress/total").asInt());
        } else {
            assertThat(now).isEqualTo(stored.get(address));
        }
        if (address.startsWith("/instances")) {
            checkJobs(api, address);
        }
    }

    private static void checkJobs(Api api, String address) {
        assertThat(api.read(address + "/jobs?offset=29999").at("/items/0/id").asString())
                .isEqualTo("job29999");
    }
}
