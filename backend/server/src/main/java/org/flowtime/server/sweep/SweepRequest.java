package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.server.instance.JobRequest;
import org.flowtime.server.instance.JobSource;
import org.flowtime.server.instance.ListedJobs;
import org.flowtime.server.instance.WorkloadRequest;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.RequestReader;
import org.flowtime.sweep.Axis;
import org.flowtime.sweep.Series;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

@Schema(
        description =
                "Give exactly one of jobs, instanceId and workload. Each option goes to the policies that use it.",
        example = """
        {"workload": {"jobCount": 10000, "load": 0.8}, "policies": ["alpha-clairvoyant", "ps"], "alphas": [0, 0.25, 0.5, 0.75, 1]}""")
@JsonDeserialize(using = RequestReader.class)
record SweepRequest(
        @Nullable String name,

        @Schema(implementation = JobRequest[].class) @Nullable
        ListedJobs jobs,

        @Nullable String instanceId,
        @Nullable WorkloadRequest workload,

        @Schema(description = "In place of policies: up to 1,000 policies, each with its own options.") @Nullable
        List<SeriesRequest> series,

        @Schema(description = "Up to three names. A series has a point for each combination of those that it reads.")
        @Nullable
        List<Variation> vary,

        @Schema(
                description =
                        "The label of the series that ratios are set against, within each replication. Default: SRPT.")
        @Nullable
        String against,

        @Schema(description = "Names from /policies, or formulas such as rank(age / size). Default: alpha-clairvoyant.")
        @Nullable
        List<String> policies,

        @ArraySchema(
                schema = @Schema(format = Inputs.EXACT),
                arraySchema =
                        @Schema(
                                description =
                                        "Shorthand for varying alpha. Default, where a series needs one: 0, 0.05, … 1."))
        @Nullable
        List<String> alphas,

        @ArraySchema(
                schema = @Schema(format = Inputs.EXACT),
                arraySchema =
                        @Schema(
                                description =
                                        "Shorthand for varying load: that on each machine, to rescale the jobs to, or to use in place of the workload's."))
        @Nullable
        List<String> loads,

        @Schema(format = Inputs.EXACT, description = "Shorthand for loads with one entry.") @Nullable
        String load,

        @Schema(format = Inputs.WHOLE, description = "Default 1, or 10 for a workload.") @Nullable
        String replications,

        @Schema(description = RunChecks.ARITHMETIC) @Nullable
        String arithmetic,

        @Declared(OptionFields.InRequest.class) Map<String, String> options)
        implements JobSource {
    private static final Pattern IN_LIST = Pattern.compile("(series|vary)\\[(\\d+)]\\.(.*)");

    @Schema(
            description =
                    "A policy with options and parameters of its own, which override the sweep's and are not varied.")
    record SeriesRequest(
            @Schema(description = "A name from /policies, or a formula.")
            String policy,

            @Schema(description = "Unique. Default: the policy and its own options, such as rr quantum=2.") @Nullable
            String label,

            @Declared(OptionFields.InRequest.class) Map<String, String> options) {
        Series toSeries(Limits limits) {
            Map<String, String> fields = new HashMap<>(options);
            fields.put("policy", requireNonNullElse(Inputs.text("policy", policy), ""));
            fields.compute("label", (name, none) -> Inputs.text(name, label));
            return Series.fromFields(fields, limits);
        }
    }

    record Variation(
            @Schema(description = "load, an option that is a number, predictions.sigma or a parameter.")
            String name,

            @ArraySchema(schema = @Schema(format = Inputs.EXACT))
            List<String> values) {}

    /** Naming the lognormal model beside a varied σ fixes nothing, as that σ implies it. */
    Map<String, String> fixedOptions() {
        Map<String, String> fixed = new HashMap<>(options);
        if (vary != null
                && vary.stream().anyMatch(each -> Axis.SIGMA.equals(each.name))
                && !fixed.containsKey(Axis.SIGMA)
                && fixed.remove("predictions.model", "lognormal")) {
            fixed.remove(Options.PREDICTIONS.name());
        }
        return fixed;
    }

    private boolean listsSeries() {
        return series != null && !series.isEmpty();
    }

    /** A repeat among the policies counts once. */
    List<Series> allSeries(Limits limits) {
        Map<String, Series> named = new LinkedHashMap<>();
        Inputs.each("policies", policies, Series::of).forEach(each -> named.putIfAbsent(each.label(), each));
        if (!listsSeries()) {
            return named.isEmpty() ? List.of(Series.of(Policies.ALPHA_CLAIRVOYANT)) : List.copyOf(named.values());
        }
        if (!named.isEmpty()) {
            throw new InvalidInputException("series", "Give only one of series and policies.");
        }
        List<SeriesRequest> listed = requireNonNull(series);
        return IntStream.range(0, listed.size())
                .mapToObj(index -> InvalidInputException.at(
                        field -> "series[" + index + "]." + field,
                        () -> listed.get(index).toSeries(limits)))
                .toList();
    }

    /** The engine names a fault by its series or axis. Where a shorthand made that one, the shorthand is at fault. */
    String placeOf(String field) {
        Matcher place = IN_LIST.matcher(field);
        if (!place.matches()) {
            return field;
        }
        int index = Integer.parseInt(place.group(2));
        String rest = place.group(3);
        if (place.group(1).equals("vary")) {
            int listed = vary == null ? 0 : vary.size();
            if (index < listed) {
                return field;
            }
            if (index == listed && load != null) {
                return "load";
            }
            boolean isLoads = index == listed && loads != null && !loads.isEmpty();
            return (isLoads ? "loads" : "alphas") + rest.replaceFirst("^(name|values)", "");
        }
        if (listsSeries()) {
            return rest.matches("jobs\\[.*prediction") ? "series[" + index + "].predictions" : field;
        }
        if (!rest.equals("policy") || policies == null || policies.isEmpty()) {
            return rest;
        }
        List<String> labels =
                policies.stream().map(policy -> Series.of(policy).label()).toList();
        return "policies[" + labels.indexOf(labels.stream().distinct().toList().get(index)) + "]";
    }
}
