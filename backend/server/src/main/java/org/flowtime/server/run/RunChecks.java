package org.flowtime.server.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.policy.Parameters;
import org.flowtime.policy.Policies;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.JobSource;
import org.flowtime.server.instance.WorkloadRequest;
import org.flowtime.server.web.Inputs;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Warnings;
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

    /** The policy, with the options and parameters among these fields, beside {@code against} or the default baseline. */
    public RunSpec run(@Nullable String policy, @Nullable String against, Map<String, String> fields) {
        Parameters parameters = parameters(fields);
        RunSpec run = RunSpec.of(
                policy == null ? Policies.ALPHA_CLAIRVOYANT : Policies.named(policy, parameters), options(fields));
        return against == null
                ? run
                : run.withBaseline(
                        InvalidInputException.at(own -> "against", () -> Policies.named(against, parameters)));
    }

    /** Checks every option that a request gives, whether or not a policy uses it. */
    public Options options(Map<String, String> fields) {
        return Options.fromFields(Parameters.without(fields), limits);
    }

    public Parameters parameters(Map<String, String> fields) {
        return Parameters.fromFields(fields, limits);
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

    /** A warning for each option and parameter among these fields that the run does not use. */
    public List<Warning> unused(Map<String, String> fields, RunSpec run) {
        List<Warning> warnings =
                new ArrayList<>(Warnings.ofUnusedOptions(options(fields).given(), List.of(run)));
        warnings.addAll(Warnings.ofUnusedParameters(parameters(fields), List.of(run)));
        return warnings;
    }
}
