package org.flowtime.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Fills a store with one of every kind of resource that it can hold. */
final class Specimens {
    private static final String ODD_JOBS =
            "'jobs': [{'id': '=Müller, Jr.', 'release': '-1/3', 'size': '22/7', 'prediction': 3, 'signalAt': 0.2},"
                    + " {'release': '1700000000.001', 'size': '4e-13', 'prediction': '1e30'}, {'release': 0, 'size': 2, 'prediction': 1}]";

    private static final String WEIGHTED_JOBS =
            "'jobs': [{'release': 0, 'size': 4, 'weight': 3}, {'release': 0, 'size': 2}, {'release': 1, 'size': '5/3', 'weight': 0.5}, {'release': 1, 'size': 3}]";

    private final Api api;
    private final List<String> addresses = new ArrayList<>();

    private Specimens(Api api) {
        this.api = api;
    }

    /** Gives the addresses at which they can be read. Nothing is left in the queue. */
    static List<String> store(Api api) {
        Specimens specimens = new Specimens(api);
        specimens.addPlainThings();
        specimens.addMachinesAndMeasures();
        specimens.addDispatcherRuns();
        specimens.addVariedSweepsAndViews();
        specimens.addSearches();
        specimens.addChangedThings();
        return specimens.addresses;
    }

    private void addPlainThings() {
        String imported = Api.id(api.upload("?name=imported", ImportIT.rows(300) + "broken,1,0\n")
                .expect(201));
        addresses.add("/instances/" + imported + "/jobs?offset=295");
        add("/instances", "{'name': 'listed', " + ODD_JOBS + "}", "/jobs");
        add(
                "/instances",
                "{'workload': {'jobCount': 5, 'arrivals': 'bursty', 'burstiness': 0.5, 'sizes': {'distribution': 'lognormal', 'sigma': 1}}}",
                "/jobs");

        add(
                "/simulations",
                "{" + Api.THREE_JOBS + ", 'alpha': 0.5}",
                "/jobs",
                "/schedule",
                "/backlog",
                "/analysis?time=32");
        add(
                "/simulations",
                "{" + ODD_JOBS + ", 'policy': 'alpha-fallback', 'alpha': '1/3', 'signalNoise': 0.5, 'seed': 7}",
                "/jobs");
        add(
                "/simulations",
                "{'instanceId': '" + imported + "', 'load': 0.9, 'policy': 'rmlf', 'quantum': '1/2', 'speed': 1.5}",
                "/jobs?limit=5");
        add(
                "/simulations",
                "{'workload': {'jobCount': 1000}, 'policy': 'sprpt', 'predictions': {'model': 'lognormal', 'sigma': 1}}",
                "/jobs?limit=5");

        add(
                "/simulations",
                "{'jobs': [{'release': 0, 'size': 1, 'priority': -2}, {'release': 0, 'size': 6, 'weight': 3}], 'policy': 'rank(age / weight + priority)'}",
                "/jobs",
                "/schedule");
        add(
                "/simulations",
                "{'workload': {'jobCount': 300, 'sizes': {'distribution': 'empirical', 'values': [2, 14]}}, 'policy': 'pspjf', 'predictions': {'model': 'exponential'}}",
                "/jobs?limit=5");
        add("/simulations", "{'workload': {'jobCount': 1000}, 'policy': 'gittins', 'alpha': 0.5}", "/jobs?limit=5");

        add("/lower-bounds", "{'construction': 'ceiling', 'alpha': 0.6, 'k': 2, 'fillers': 500}", "");
        add(
                "/lower-bounds",
                "{'construction': 'random-phases', 'policy': 'rmlf', 'alpha': 0.5, 'k': 2, 'fillers': 10, 'samples': 5}",
                "");

        api.ended(add(
                "/sweeps",
                "{'workload': {'jobCount': 500}, 'policies': ['alpha-clairvoyant', 'ps'], 'alphas': ['1/3'], 'loads': [0.5, 0.8]}",
                ""));
        api.ended(add("/sweeps", "{'instanceId': '" + imported + "', 'alphas': [0, 1]}", ""));
        JsonNode cancelled = add("/sweeps", "{'workload': {'jobCount': 1000000}, 'replications': 20}", "");
        api.post("/sweeps/" + Api.id(cancelled) + "/cancel", "{}").expect(200);
    }

    private void addMachinesAndMeasures() {
        String log = Api.id(api.upload(
                        "?name=log&release=at&size=took&releaseUnit=s&sizeUnit=ms&weight=cost&priority=class&where=queue=a",
                        "at,took,cost,class,queue\n0,4000,3,1,a\n0,2500,1,0,a\n1,900,2,-1,b\n1,1500,0.5,2,a\n")
                .expect(201));
        addresses.add("/instances/" + log + "/jobs");
        for (String run : List.of(
                "'instanceId': '" + log + "', 'policy': 'rank(priority, age / weight)', 'machines': 2",
                WEIGHTED_JOBS + ", 'policy': 'ps', 'machines': 3",
                WEIGHTED_JOBS + ", 'policy': 'rank((size - age) / weight)'",
                WEIGHTED_JOBS + ", 'policy': 'rr', 'quantum': '1/2', 'against': 'ps'",
                "'workload': {'jobCount': 500}, 'policy': 'setf', 'machines': 4, 'warmUp': 50, 'against': 'fcfs'")) {
            add("/simulations", "{" + run + "}", "/jobs?limit=5", "/schedule?limit=20", "/profile");
        }
        api.ended(add(
                "/sweeps",
                "{'workload': {'jobCount': 500}, 'policies': ['fcfs', 'rank(age)'], 'machines': 2, 'warmUp': 50, 'loads': [0.5, 0.8], 'replications': 3}",
                ""));
        api.ended(add(
                "/sweeps", "{" + WEIGHTED_JOBS + ", 'policies': ['rr', 'rank(age / weight)'], 'quantum': 0.5}", ""));
    }

    private void addDispatcherRuns() {
        String log = Api.id(api.upload(
                        "?name=wide&width=cpus&wait=waited",
                        "release,size,prediction,cpus,waited\n0,4,5,3,0\n1,2,2,4,3\n2,1,2,1,0\n")
                .expect(201));
        addresses.addAll(List.of("/instances/" + log, "/instances/" + log + "/jobs"));
        for (String run : List.of(
                "'instanceId': '" + log
                        + "', 'policy': 'easy', 'machines': 4, 'wide': true, 'switchCost': '1/3', 'reservations': 2",
                "'instanceId': '" + log
                        + "', 'policy': 'setf', 'machines': 4, 'wide': true, 'load': 0.8, 'slice': 1, 'resumeCost': 0.5, 'against': 'srpt'",
                "'workload': {'jobCount': 500, 'load': 0.6, 'widths': [1, 2, 5]}, 'policy': 'queue(k * random - wait)', 'parameters': {'k': 2}, 'machines': 8, 'wide': true, 'slowdownFloor': 0.1")) {
            add("/simulations", "{" + run + "}", "/jobs?limit=5", "/schedule?limit=20");
        }
    }

    private void addVariedSweepsAndViews() {
        JsonNode sweep = add(
                "/sweeps",
                "{'workload': {'jobCount': 500}, 'replications': 3, 'against': 'plain', 'vary': [{'name': 'quantum', 'values': [0.5, 2]}, {'name': 'load', 'values': ['2/3']}],"
                        + " 'series': [{'policy': 'rr', 'switchCost': 0.01}, {'policy': 'fcfs', 'label': 'plain'}]}",
                "");
        api.ended(sweep);
        add("/views", "{'name': 'two quanta', 'fragment': '#/compare', 'uses': ['" + Api.id(sweep) + "']}", "");
    }

    private void addSearches() {
        Searches searches = new Searches(api);
        searches.done(
                add("/searches", "{'alphas': ['1/3'], 'jobCounts': [3, 5], 'maxDistortion': 2, 'effort': 2000}", ""));
        searches.done(add(
                "/searches",
                "{'policy': 'rank(age / prediction)', 'against': 'fcfs', 'machines': 2, 'jobCounts': [4], 'effort': 2000}",
                ""));
    }

    private void addChangedThings() {
        JsonNode renamed = add("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'fcfs', 'name': 'at first'}", "");
        api.patch("/simulations/" + Api.id(renamed), "{'name': 'renamed'}").expect(200);
        JsonNode step = add("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'setf'}", "");
        api.patch("/simulations/" + Api.id(step), "{'step': true}").expect(200);
        // By their ids, because a search that ends later adds a step of its own.
        String steps =
                String.join(",", Api.column(api.read("/simulations?step=true").get("items"), "id"));
        addresses.addAll(List.of("/simulations?search=renamed", "/simulations?step=true&ids=" + steps));
    }

    private JsonNode add(String kind, String body, String... parts) {
        JsonNode stored = api.create(kind, body);
        Stream.of(parts).forEach(part -> addresses.add(kind + "/" + Api.id(stored) + part));
        return stored;
    }
}
