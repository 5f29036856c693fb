package org.flowtime.server.run;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.JobSource;
import org.flowtime.server.instance.WorkloadRequest;
import org.flowtime.server.web.Inputs;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The one validation of what a request says about its runs and its jobs. Nothing large is read or drawn here. */
@Component
public class RunChecks {
    public static final String ARITHMETIC =
            "exact, fast or auto (default): exact for up to 200 listed or imported jobs, and where rounding could change a fast run.";

    private final Instances instances;
    private final Inputs inputs;
    private final Limits limits;

    public RunChecks(Instances instances, Inputs inputs, Limits limits) {
        this.instances = instances;
        this.inputs = inputs;
        this.limits = limits;
    }

    public static Policy<?> policy(@Nullable String name) {
        return name == null ? Policies.ALPHA_CLAIRVOYANT : Policies.named(name);
    }

    /** The run beside the policy that {@code against} names, or else beside the default baseline. */
    public static RunSpec against(RunSpec run, @Nullable String against) {
        return against == null ? run : run.withBaseline(Inputs.at(own -> "against", () -> Policies.named(against)));
    }

    /** Checks every option that a request gives, whether or not a policy uses it. */
    public Options options(Map<String, String> given) {
        return Options.fromFields(given, limits);
    }

    public List<Rational> alphas(@Nullable List<String> given) {
        return Inputs.each(
                "alphas",
                given,
                text -> options(Map.of(Options.ALPHA.name(), text)).alpha());
    }

    /** {@code defaultSeed} is for a workload that names none. */
    public RequestedJobs jobs(JobSource request, long defaultSeed) {
        request.checkOneSource();
        WorkloadRequest workload = request.workload();
        String instanceId = request.instanceId();
        return new RequestedJobs(
                request.jobs(),
                instanceId == null ? null : instances.referredTo(instanceId),
                workload == null ? null : workload.toRecipe(inputs, limits, defaultSeed));
    }

    /** Drawn jobs have no short fractions to show, so {@code auto} means fast for them. */
    public RunSpec spec(RunSpec run, @Nullable String arithmetic, RequestedJobs jobs) {
        Arithmetic asked = Arithmetic.withKey(requireNonNullElse(arithmetic, Arithmetic.AUTO.key()));
        RunSpec spec = run.withArithmetic(asked == Arithmetic.AUTO && jobs.areDrawn() ? Arithmetic.FAST : asked);
        spec.check(jobs.jobCount(), limits);
        return spec;
    }

    /** A note for each of these options that none of the policies uses. Whether the seed counts depends on the jobs too. */
    public static List<String> notesOnUnused(Collection<Option<?>> given, List<Policy<?>> policies) {
        String subject = policies.size() == 1 ? policies.get(0) + " does not use " : "None of these policies uses ";
        return given.stream()
                .filter(option -> !option.equals(Options.SEED) && !option.equals(Options.MACHINES))
                .filter(option ->
                        policies.stream().noneMatch(policy -> policy.options().contains(option.name())))
                .map(option -> subject + option + ", so it was ignored.")
                .toList();
    }
}
