package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.queue.Plan;
import org.flowtime.server.run.Version1;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * All the runs of a sweep, as stored. They are numbered by replication, then load, then series, so that neighbours share
 * their jobs and every point appears with the first replication.
 *
 * @param ownLoad the load of the jobs on each machine where {@code loads} is empty
 * @param policies the {@link RunSpec#toFields() description} of each policy's first run
 * @param alphas exact; a policy whose description has an α is run at each
 * @param loads exact, for each machine; empty to leave the jobs as they are
 * @param seeds one for each replication
 */
record SweepPlan(
        String id,
        Instant createdAt,
        @Nullable String name,
        @Nullable String instanceId,
        @Nullable Recipe workload,
        int jobCount,
        @Nullable Double ownLoad,
        List<Map<String, String>> policies,
        List<String> alphas,
        List<String> loads,
        List<Long> seeds,
        List<String> notes)
        implements Plan {

    static final DocumentFormat<SweepPlan> FORMAT =
            new DocumentFormat<>(SweepPlan.class, List.of(SweepPlan::fromVersion1));

    /** A policy, with an exact α if it takes one. */
    record Series(Map<String, String> first, @Nullable String alpha) {
        String policy() {
            return requireNonNull(first.get("policy"));
        }
    }

    int seriesCount() {
        return policies.stream().mapToInt(this::seriesCount).sum();
    }

    private int seriesCount(Map<String, String> policy) {
        return takesAlpha(policy) ? alphas.size() : 1;
    }

    private static boolean takesAlpha(Map<String, String> policy) {
        return policy.containsKey(Options.ALPHA.name());
    }

    int pointCount() {
        return Math.max(1, loads.size()) * seriesCount();
    }

    @Override
    public int runCount() {
        return seeds.size() * pointCount();
    }

    @Override
    public List<Map<String, String>> descriptions() {
        return policies;
    }

    Series seriesOf(int run) {
        int index = run % seriesCount();
        int policy = 0;
        while (index >= seriesCount(policies.get(policy))) {
            index -= seriesCount(policies.get(policy++));
        }
        return new Series(policies.get(policy), takesAlpha(policies.get(policy)) ? alphas.get(index) : null);
    }

    RunSpec specOf(int run) {
        Series series = seriesOf(run);
        RunSpec first = RunSpec.fromFields(series.first());
        Options options = first.options().withSeed(seedOf(run));
        return first.withOptions(series.alpha() == null ? options : options.withAlpha(Rational.parse(series.alpha())));
    }

    int machines() {
        return Integer.parseInt(requireNonNull(policies.get(0).get(Options.MACHINES.name())));
    }

    @Nullable
    Rational loadPerMachineOf(int run) {
        return loads.isEmpty() ? null : Rational.parse(loads.get(run / seriesCount() % loads.size()));
    }

    /** The load that a run's jobs would put on one machine; null where they stay as they are. */
    @Nullable
    Rational loadOf(int run) {
        Rational load = loadPerMachineOf(run);
        return load == null ? null : load.multiply(machines());
    }

    long seedOf(int run) {
        return seeds.get(run / pointCount());
    }

    /** The recipe of a run's jobs; null where they are stored. */
    @Nullable
    Recipe recipeOf(int run) {
        Rational load = loadPerMachineOf(run);
        return workload == null
                ? null
                : (load == null ? workload : workload.atLoad(load))
                        .onMachines(machines())
                        .withSeed(seedOf(run));
    }

    /** Version 1 listed each pair of a policy and an α, and had one set of options for all. */
    private static JsonNode fromVersion1(JsonNode plan) {
        ObjectNode stored = Version1.kept(
                plan,
                "id",
                "createdAt",
                "name",
                "instanceId",
                "workload",
                "jobCount",
                "ownLoad",
                "loads",
                "seeds",
                "notes");
        Map<String, JsonNode> policies = new LinkedHashMap<>();
        Set<JsonNode> alphas = new LinkedHashSet<>();
        for (JsonNode series : plan.get("series")) {
            ObjectNode run = Version1.run(
                    series.get("policy").asString(), plan.get("arithmetic").asString(), plan.get("tuning"));
            policies.putIfAbsent(series.get("policy").asString(), run.setAll(Version1.kept(series, "alpha")));
            series.optional("alpha").ifPresent(alphas::add);
        }
        stored.putArray("policies").addAll(policies.values());
        stored.putArray("alphas").addAll(alphas);
        return stored;
    }
}
