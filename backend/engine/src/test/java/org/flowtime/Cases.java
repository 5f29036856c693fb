package org.flowtime;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Expected results from a separate brute-force simulator. */
public final class Cases {
    private Cases() {}

    public static List<JsonNode> load(String name) {
        return JsonMapper.shared()
                .readTree(Cases.class.getResourceAsStream("/cases/" + name + ".json"))
                .valueStream()
                .toList();
    }

    public static Rational number(JsonNode node) {
        return node == null ? null : Rational.parse(node.asString());
    }

    public static Instance instance(JsonNode request) {
        List<Job> jobs = new ArrayList<>();
        for (JsonNode job : request.get("jobs")) {
            jobs.add(new Job(
                    String.valueOf(jobs.size() + 1),
                    number(job.get("release")),
                    number(job.get("size")),
                    number(job.get("prediction")),
                    number(job.get("signalAt"))));
        }
        Instance instance = Instance.of(jobs);
        for (JobAttribute attribute : List.of(JobAttribute.WEIGHT, JobAttribute.PRIORITY, JobAttribute.WIDTH)) {
            if (request.get("jobs").valueStream().anyMatch(job -> job.has(attribute.key()))) {
                ColumnBuilder values = new ColumnBuilder();
                request.get("jobs")
                        .forEach(
                                job -> values.add(requireNonNullElse(number(job.get(attribute.key())), Rational.ZERO)));
                instance = instance.with(attribute, values.build());
            }
        }
        return instance;
    }

    public static SizeDistribution sizes(JsonNode node) {
        Map<String, Double> parameters = new HashMap<>();
        node.properties().stream()
                .filter(entry -> entry.getValue().isNumber())
                .forEach(
                        entry -> parameters.put(entry.getKey(), entry.getValue().asDouble()));
        return SizeDistributions.named(
                node.get("distribution").asString(),
                parameters,
                node.path("values").valueStream().map(JsonNode::asDouble).toList());
    }

    public static Policy<?> policy(JsonNode request) {
        return Policies.named(request.get("policy").asString());
    }

    public static Options options(JsonNode request) {
        Map<String, String> fields = new HashMap<>();
        Options.declared().stream()
                .filter(option -> !option.hasParts() && request.has(option.name()))
                .forEach(option ->
                        fields.put(option.name(), request.get(option.name()).asString()));
        return Options.fromFields(fields, Limits.DEFAULT);
    }
}
